import { quote } from '../../basics/quote.js';
import type { Segment } from '../../path/segment.js';

export function messageOfMethod(name: Segment): string {
  return `${quote(String(name))} is a method, and cannot be edited.`;
}

/** It is never empty, which to a control would mean valid. */
export function messageOfError(error: unknown): string {
  const message = typeof error === 'string' ? error : (error as Partial<Error> | null)?.message;
  return typeof message === 'string' && message !== '' ? message : 'This is not valid.';
}
