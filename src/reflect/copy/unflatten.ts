import { type PathError, pathError } from '../../path/path-error.js';
import type { Segment } from '../../path/segment.js';
import { toSegments } from '../../path/to-segments.js';
import { place } from '../../resolver/place.js';
import { stepError, typeName } from '../../resolver/step-error.js';
import { containerFor } from '../../resolver/write.js';
import { isPlainObject } from '../../values/built-ins.js';
import { type Holder, putData } from '../../values/holder.js';
import { shapeOf } from '../../values/shape.js';
import { detached } from './clone.js';

/**
 * Builds the object whose leaves are these entries. It undoes `flatten` exactly for JSON data.
 *
 * @example
 * unflatten({ 'lines[0].sku': 'A-1' }); // { lines: [{ sku: 'A-1' }] }
 *
 * @throws {PathError} `conflict` or `not-container` if two entries contradict each other; `syntax`; `limit`.
 */
export function unflatten<T = unknown>(record: Readonly<Record<string, unknown>>): T {
  if (shapeOf(record) !== 'record')
    throw pathError(
      'not-container',
      'unflatten',
      '',
      `expected an object of paths and values, found ${Array.isArray(record) ? 'a list' : typeName(record)}.`,
    );
  let root = Object.hasOwn(record, '') ? detached(record['']) : undefined;
  for (const text of Object.keys(record)) {
    if (text === '') continue;
    const path = toSegments(text);
    root ??= containerFor(path[0]!);
    insert(root, path, detached(record[text]));
  }
  return (root === undefined && !Object.hasOwn(record, '') ? {} : root) as T;
}

function insert(root: unknown, path: readonly Segment[], value: unknown): void {
  let holder = root as Holder;
  for (let at = 0; at < path.length; at++) {
    const key = path[at]!;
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
