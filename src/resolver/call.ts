import type { Segment } from '../path/segment.js';
import type { Holder } from '../values/holder.js';
import { requirePath } from './require.js';
import { stepError, typeName } from './step-error.js';

/** The inherited methods that a call may end on. They only turn a value into another. */
export const CONVERSIONS: readonly Segment[] = ['toString', 'toLocaleString', 'valueOf'];

/** Calls the function at a path, with its parent as `this`. `holder` is the value before step `from`. */
export function callPath(holder: unknown, path: readonly Segment[], args: unknown[], from = 0): unknown {
  const last = path.length - 1;
  const parent = last < 0 ? undefined : requirePath(holder, path, 'call', from, last);
  const method = last < 0 ? holder : methodOf(parent, path);
  if (typeof method !== 'function') {
    throw stepError(
      'not-callable',
      'call',
      path,
      path.length,
      `is ${typeName(method)}, not a function. Read it with get.`,
    );
  }
  return Reflect.apply(method, parent, args);
}

function methodOf(parent: unknown, path: readonly Segment[]): unknown {
  const name = path.at(-1)!;
  const conversion = CONVERSIONS.includes(name) ? (parent as Holder | undefined)?.[name] : undefined;
  return conversion ?? requirePath(parent, path, 'call', path.length - 1);
}
