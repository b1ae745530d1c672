import upperFirst from 'lodash/upperFirst.js';
import words from 'lodash/words.js';

/** `customer.firstName` as "Customer First Name". lodash's `startCase` would also strip the accents. */
export function inWords(path: string): string {
  return words(path).map(upperFirst).join(' ') || path;
}
