import deburr from 'lodash/deburr.js';
import upperFirst from 'lodash/upperFirst.js';
import words from 'lodash/words.js';
import { quote } from '../path/path-error.js';

/** A word as names of months are looked up. */
export function foldWord(word: string): string {
  return deburr(word.toLowerCase());
}

/** `customer.firstName` as "Customer First Name". lodash's `startCase` would also strip the accents. */
export function inWords(path: string): string {
  return words(path).map(upperFirst).join(' ') || path;
}

/** Values for a message: `"a", "b" or "c"`. */
export function alternatives(values: readonly unknown[]): string {
  const texts = values
    .slice(0, 12)
    .map((value) => (typeof value === 'string' ? quote(value) : String(value)));
  if (values.length > texts.length) texts.push(`one of ${values.length - texts.length} more`);
  return texts.length > 1 ? `${texts.slice(0, -1).join(', ')} or ${texts.at(-1)}` : (texts[0] ?? 'allowed');
}
