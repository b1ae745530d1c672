import deburr from 'lodash/deburr.js';

/** A word as names of months are looked up. */
export function foldWord(word: string): string {
  return deburr(word.toLowerCase());
}
