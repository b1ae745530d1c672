import { firstStepText, stepText } from './path-text.js';
import type { Segment } from './segment.js';

const REMEMBERED_KEYS = 4096;

/** `appendSegment` for a walk, in which the same few keys come up again and again. */
export class StepTexts {
  private readonly texts = new Map<Segment, string>();

  append(path: string, key: Segment): string {
    if (path === '') return firstStepText(key);
    let text = this.texts.get(key);
    if (text === undefined) {
      text = stepText(key);
      if (this.texts.size < REMEMBERED_KEYS) this.texts.set(key, text);
    }
    return path + text;
  }
}
