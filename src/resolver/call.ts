import type { Segment } from '../path/segment.js';
import { isMap } from '../values/built-ins.js';
import { hasEntry } from '../values/collections.js';
import type { Holder } from '../values/holder.js';
import { isMember } from './keys.js';
import { requirePath } from './require.js';
import { stepError, typeName } from './step-error.js';

/** The inherited methods that a call may end on. They only turn a value into another. */
export const CONVERSIONS: readonly Segment[] = ['toString', 'toLocaleString', 'valueOf'];

/** Calls the function at a path, with its parent as `this`. `holder` is the value before step `from`. */
export function callPath(holder: unknown, path: readonly Segment[], args: unknown[], from = 0): unknown {
  const last = path.length - 1;
  const parent = last < 0 ? undefined : requirePath(holder, path, 'call', from, last);
  return callMethod(last < 0 ? holder : methodOf(parent, path), parent, path, args);
}

/** Calls what a path has led to. */
export function callMethod(
  method: unknown,
  parent: unknown,
  path: readonly Segment[],
  args: unknown[],
): unknown {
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
  const holder = parent as Holder | undefined;
  const conversion = CONVERSIONS.includes(name) ? holder?.[name] : undefined;
  if (conversion != null) return conversion;
  const isShadowed =
    holder != null && typeof name === 'string' && hasEntry(holder, name) && isMember(holder, name);
  if (!isShadowed) return requirePath(parent, path, 'call', path.length - 1);
  // An entry does not hide a collection's method from a call, unless a Map holds a function under that name.
  const entry = holder.get(name);
  return isMap(holder) && typeof entry === 'function' ? entry : holder[name];
}
