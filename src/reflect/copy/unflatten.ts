import { type PathError, pathError } from '../../path/path-error.js';
import type { Segment } from '../../path/segment.js';
import { toSegments } from '../../path/to-segments.js';
import { fromEnd } from '../../resolver/keys.js';
import { place } from '../../resolver/place.js';
import { stepError, typeName } from '../../resolver/step-error.js';
import { containerFor } from '../../resolver/write.js';
import { isPlainObject } from '../../values/built-ins.js';
import { type Holder, putData } from '../../values/holder.js';
import { clone } from './clone.js';

/**
 * Builds the object whose leaves are these entries. It undoes `flatten` exactly for JSON data.
 *
 * @example
 * unflatten({ 'lines[0].sku': 'A-1' }); // { lines: [{ sku: 'A-1' }] }
 *
 * @throws {PathError} `conflict` or `not-container` if two entries contradict each other; `syntax`; `limit`.
 * @see `docs/reflection.md`
 */
export function unflatten<T = unknown>(record: Readonly<Record<string, unknown>>): T {
  if (!isPlainObject(record))
    throw pathError(
      'not-container',
      'unflatten',
      '',
      `expected an object of paths and values, found ${Array.isArray(record) ? 'a list' : typeName(record)}.`,
    );
  const texts = Object.keys(record);
  try {
    return build(record, texts) as T;
  } catch (error) {
    // An entry that holds an object may have come after one for a member of it. Parents first, the order is no matter.
    try {
      return build(
        record,
        texts.toSorted((a, b) => toSegments(a).length - toSegments(b).length),
      ) as T;
    } catch {
      throw error;
    }
  }
}

function build(record: Readonly<Record<string, unknown>>, texts: readonly string[]): unknown {
  const hasRoot = Object.hasOwn(record, '');
  let root = hasRoot ? detached(record['']) : undefined;
  for (const text of texts) {
    if (text === '') continue;
    const path = toSegments(text);
    root ??= containerFor(path[0]!);
    insert(root, path, detached(record[text]));
  }
  return root === undefined && !hasRoot ? {} : root;
}

/** Arrays and plain objects are copied, so that filling them leaves the caller's alone. */
function detached(value: unknown): unknown {
  const isFillable = (inner: unknown): boolean => Array.isArray(inner) || isPlainObject(inner);
  if (!isFillable(value)) return value;
  return Array.isArray(value) && value.length === 0
    ? []
    : clone(value, { isLeaf: (inner) => !isFillable(inner) });
}

function insert(root: unknown, path: readonly Segment[], value: unknown): void {
  let holder = root as Holder;
  for (let at = 0; at < path.length; at++) {
    const key = fromEnd(holder, path[at]!);
    const isList = Array.isArray(holder);
    if (!isList && !isPlainObject(holder))
      throw contradiction('not-container', path, at, `is ${typeName(holder)}`);
    if (isList && typeof key !== 'number') throw contradiction('conflict', path, at, 'is a list');
    let child = Object.hasOwn(holder, key) ? holder[key] : undefined;
    const isLast = at === path.length - 1;
    if (isLast && child !== undefined) throw contradiction('conflict', path, at + 1, 'has a value');
    if (child == null) {
      child = isLast ? value : containerFor(path[at + 1]!);
      if (isList) place(holder, path, at, child);
      else putData(holder, key, child);
    }
    holder = child as Holder;
  }
}

function contradiction(
  code: 'conflict' | 'not-container',
  path: readonly Segment[],
  depth: number,
  state: string,
): PathError {
  return stepError(code, 'unflatten', path, depth, `${state} by another entry. Remove one of the two.`);
}
