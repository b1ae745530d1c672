import { firstStepText, stepText } from './path-text.js';
import type { Segment } from './segment.js';

const REMEMBERED_KEYS = 4096;

/** A small walk meets most keys once, so remembering them would cost more than it saves. */
const UNREMEMBERED_STEPS = 100;

/** `appendSegment` for a walk, in which the same few keys come up again and again. */
export class StepTexts {
  private texts: Map<Segment, string> | undefined = undefined;
  private steps = 0;

  append(path: string, key: Segment): string {
    if (path === '') return firstStepText(key);
    if (this.steps < UNREMEMBERED_STEPS) {
      this.steps++;
      return path + stepText(key);
    }
    this.texts ??= new Map();
    let text = this.texts.get(key);
    if (text === undefined) {
      text = stepText(key);
      if (this.texts.size < REMEMBERED_KEYS) this.texts.set(key, text);
    }
    return path + text;
  }
}
