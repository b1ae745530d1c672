import { heldIndexes, isSparse, namedKeys } from '../../values/arrays.js';
import { defineMember, type Holder, isOwnData } from '../../values/holder.js';
import { IGNORED, type IgnoreFilter, narrowFilterFor } from '../ignore.js';
import { type ChildCopier, fillField, type Task } from './child-copier.js';

type Filter = IgnoreFilter | undefined;

/** Makes the shallow copy of a plain object deep. */
export function* fillRecord(copier: ChildCopier, source: Holder, copy: Holder, filter: Filter): Task<void> {
  const mapPrimitive = copier.mapperOfPrimitives();
  const keys = Object.keys(copy);
  for (let at = 0; at < keys.length; at++) {
    const key = keys[at]!;
    const value = copy[key];
    if (filter) yield* fillField(copier, source, copy, key, value, filter);
    else if (typeof value === 'object' || typeof value === 'function')
      copy[key] = yield { key, value, filter };
    else if (mapPrimitive) copy[key] = mapPrimitive(key, value);
    else copier.refuseDeeper();
  }
  if (copier.maps) return;
  for (const key of Object.getOwnPropertySymbols(copy))
    yield* fillField(copier, source, copy, key, copy[key], filter);
}

/** Makes the shallow copy of an array deep. The items after one that is left out move up. */
export function* fillArray(
  copier: ChildCopier,
  source: unknown[],
  copy: unknown[],
  filter: Filter,
): Task<void> {
  const held = isSparse(source) ? heldIndexes(source) : undefined;
  const { length } = held ?? source;
  let dropped = 0;
  for (let position = 0; position < length; position++) {
    const at = held ? held[position]! : position;
    if (!(at in source)) continue;
    const item = source[at];
    const inner = narrowFilterFor(filter, source, at, item);
    if (inner === IGNORED) dropped++;
    else copy[at - dropped] = yield { key: at, value: item, filter: inner };
    // A hole that moves here must not show what was here.
    if (dropped > 0) Reflect.deleteProperty(copy, at);
  }
  if (dropped > 0) copy.length -= dropped;
  copier.changes += dropped;
  for (const key of namedKeys(source)) {
    // A subclass's shell has its members already, and keeps an accessor as one.
    if (!Object.hasOwn(copy, key)) defineMember(copy, key, Reflect.get(source, key));
    if (isOwnData(copy, key))
      yield* fillField(copier, source, copy as unknown as Holder, key, Reflect.get(copy, key), filter);
  }
}
