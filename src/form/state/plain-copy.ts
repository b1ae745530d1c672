import { keysOf } from '../../kinds/children.js';
import { isCopiedWhole, kindOf } from '../../kinds/kind-of.js';
import { LISTING } from '../../kinds/table.js';
import type { Segment } from '../../path/segment.js';
import { readChild } from '../../schema/model/read-data.js';
import { isPlainObject } from '../../values/built-ins.js';
import { type Holder, isOwnData, putData } from '../../values/holder.js';

/** One level of a container as plain data: an array, a Set, a Map or a plain object. */
export function plainCopy(container: object): Holder {
  if (isPlainObject(container))
    return Object.getPrototypeOf(container) ? { ...container } : copyOfFields(container);
  const kind = kindOf(container);
  let copy: object;
  if (kind === 'keyed') copy = new Map(container as Map<unknown, unknown>);
  else if (container instanceof Set) copy = new Set(container);
  else if (kind === 'array' || kind === 'list') copy = Array.from(container as unknown[]);
  else copy = recordOf(container, []);
  return copy as Holder;
}

/** What an instance holds, as a plain object: its fields, or a stored row's attributes, and the members that are named. */
export function recordOf(instance: object, names: Iterable<string>): Holder {
  const kind = kindOf(instance);
  // A getter that no one has named may be slow or throw, and its answer would go stale.
  const listed =
    kind === 'keyed' || LISTING[kind].getter === 'serves' ? keysOf(instance, kind) : Object.keys(instance);
  const record = {};
  for (const key of new Set([...listed, ...names])) {
    const member = readChild(instance, key);
    if (member !== undefined && typeof member !== 'function') putData(record, key, member);
  }
  return record;
}

/**
 * A copy of a container in which to write `key`. An instance gets here only where the schema does not describe it, as
 * with `z.instanceof`. It keeps its class if its fields are all there is to it, and else becomes plain data.
 */
export function editableCopy(container: object, key: Segment): Holder {
  if (isPlainObject(container) || Symbol.iterator in container) return plainCopy(container);
  if (isCopiedWhole(container)) return plainCopy(container);
  const members = keysOf(container, 'instance') as string[];
  // A setter might write to an object that the copy shares with its source.
  const mayShare = key in container && !isOwnData(container, key) && Object.values(container).some(isObject);
  if (mayShare) return recordOf(container, members);
  const copy = copyOfFields(container);
  try {
    recordOf(copy, members);
    return copy;
  } catch {
    // Its getters read private state, which the copy lacks.
    return recordOf(container, members);
  }
}

/** An object of the same class with the same fields. It has none of the private state. */
export function copyOfFields(object: object): Holder {
  return Object.setPrototypeOf({ ...object }, Object.getPrototypeOf(object));
}

function isObject(value: unknown): boolean {
  return Object(value) === value;
}

/** The children of plain data, each with its key or its position. */
export function entriesOf(data: unknown): [key: string | number, child: unknown][] {
  if (data instanceof Map) return [...data];
  if (Array.isArray(data) || data instanceof Set) return [...[...data].entries()];
  return typeof data === 'object' && data !== null ? Object.entries(data) : [];
}
