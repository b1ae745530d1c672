import { firstStepText, pathText } from '../../path/path-text.js';
import type { Segment } from '../../path/segment.js';

export type NameStyle = 'paths' | 'brackets';

/** Keys that cannot stand bare in brackets. They are quoted, which only `bind` undoes. */
const NEEDS_QUOTES = /[[\]]|^["']|^\*?$|\..*["'\\]|["'\\].*\./s;

/** The name of the controls for a field. */
export function controlName(path: readonly Segment[], style: NameStyle, { isList = false } = {}): string {
  if (style === 'paths') return pathText(path);
  const steps = path.map((key, at) => {
    const text = String(key);
    if (at === 0 && firstStepText(key) === key) return text;
    return NEEDS_QUOTES.test(text) ? `["${text.replace(/["\\]/g, '\\$&')}"]` : `[${text}]`;
  });
  // Of several values for one name, PHP and Rails keep only the last, unless it ends in `[]`.
  return steps.join('') + (isList ? '[]' : '');
}
