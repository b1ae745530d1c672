import upperFirst from 'lodash/upperFirst.js';
import words from 'lodash/words.js';
import type { Meta } from './zod.js';

/** `customer.firstName` as "Customer First Name". lodash's `startCase` would also strip the accents. */
export function inWords(path: string): string {
  return words(path).map(upperFirst).join(' ') || path;
}

export function labelOf(meta: Meta, path: string): string {
  return meta.label ?? meta.title ?? inWords(path);
}
