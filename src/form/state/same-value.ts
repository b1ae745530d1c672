import { isSameData } from '../../kinds/same-data.js';
import { isSame } from '../../reflect/compare/diff.js';

/** Whether `changes` would list nothing. It is asked on each keystroke, so it stops at the first difference. */
export function isSameValue(a: unknown, b: unknown): boolean {
  return isSameData(a, b, isSame);
}
