import { getOrAdd } from '../../basics/get-or-add.js';
import { contentsOf } from '../../kinds/children.js';
import { ENDLESS } from '../../kinds/endless.js';
import { Inspector, type ValueOptions } from '../../kinds/inspector.js';
import { isUnordered } from '../../kinds/list.js';
import type { Key, ValueKind } from '../../kinds/rules.js';
import { LISTING } from '../../kinds/table.js';
import { MAX_DEPTH, tooDeep } from '../../kinds/walk.js';
import { pathText } from '../../path/path-text.js';
import { putData } from '../../values/holder.js';
import { isSame } from './diff.js';

/** `T`, with `Otherwise` allowed in place of any value. */
export type Common<T, Otherwise> = T extends
  | Date
  | RegExp
  | ReadonlySet<unknown>
  | ((...args: never) => unknown)
  ? T
  : T extends ReadonlyMap<infer K, infer V>
    ? Map<K, Common<V, Otherwise> | Otherwise>
    : T extends object
      ? { [K in keyof T]: Common<T[K], Otherwise> | Otherwise }
      : T | Otherwise;

/**
 * The options of `commonValues`.
 *
 * @example
 * const options: CommonValuesOptions<string> = { otherwise: 'mixed' };
 *
 * @see `docs/reflection.md`
 */
export interface CommonValuesOptions<Otherwise = undefined> extends ValueOptions {
  otherwise?: Otherwise | undefined;
}

/**
 * What all the items agree on, member by member, with `otherwise` wherever they differ. Class instances give
 * plain objects. Lists are compared item by item if they are of one length.
 *
 * @example
 * commonValues([{ size: 'M', colour: 'red' }, { size: 'M', colour: 'blue' }], { otherwise: 'No match' });
 * // { size: 'M', colour: 'No match' }
 *
 * @throws {PathError} `limit` past 1,000 levels.
 * @see `docs/reflection.md`
 */
export function commonValues<T, Otherwise = undefined>(
  items: Iterable<T>,
  { otherwise, isLeaf, getters }: CommonValuesOptions<Otherwise> = {},
): Common<T, Otherwise> {
  const inspector = new Inspector({ isLeaf, getters });
  const trail: Key[] = [];
  const ids = new Map<unknown, number>();
  const results = new Map<string, object>();
  const idOf = (value: unknown): number => getOrAdd(ids, value, () => ids.size);

  function merge(values: unknown[]): unknown {
    if (typeof values[0] !== 'object') return agreedLeaf(values);
    const kinds = values.map((value) => inspector.kindOf(value));
    const kind = mergedKindOf(kinds[0]!, values[0]);
    if (kinds.some((own, at) => mergedKindOf(own, values[at]) !== kind)) return otherwise;
    if (kind === 'leaf') return agreedLeaf(values);
    const contents = values.map((value, at) => contentsOf(value as object, kinds[at]!));
    const lists = contents as unknown[][];
    if (kind === 'array' && lists.some(({ length }) => length !== lists[0]!.length)) return otherwise;

    const id = values.map(idOf).join();
    if (results.has(id)) return results.get(id);
    const result = emptyOf(kind);
    results.set(id, result);

    const depth = inspector.ancestors.length;
    for (const value of oneOfEachClass(values, kinds)) inspector.ancestors.push(value);
    const columns = new Map<Key, unknown[]>();
    contents.forEach((content, at) => {
      for (const key of inspector.keysOf(content, kinds[at]!)) {
        const child = inspector.childOf(content, kinds[at]!, key);
        if (child !== ENDLESS) getOrAdd(columns, key, () => []).push(child);
      }
    });
    for (const [key, column] of columns) {
      if (trail.length >= MAX_DEPTH) throw tooDeep('compare', pathText(trail));
      trail.push(key);
      const agreed = column.length < values.length ? otherwise : merge(column);
      trail.pop();
      if (result instanceof Map) result.set(key, agreed);
      else putData(result, key, agreed);
    }
    inspector.ancestors.length = depth;
    return result;
  }

  function agreedLeaf(values: unknown[]): unknown {
    return values.every((value) => isSame(value, values[0])) ? values[0] : otherwise;
  }

  const all = [...items];
  return (all.length > 0 ? merge(all) : {}) as Common<T, Otherwise>;
}

/** That is enough to tell an endless getter by. */
function oneOfEachClass(values: unknown[], kinds: ValueKind[]): Iterable<unknown> {
  if (kinds.every((kind) => kind === 'record')) return [];
  return new Map(values.map((value) => [Object.getPrototypeOf(value), value])).values();
}

/** The kind of the result. A set has no places to compare, so it is one value. */
function mergedKindOf(kind: ValueKind, value: unknown): ValueKind {
  if (LISTING[kind].holds === 'members') return 'record';
  if (kind !== 'list') return kind;
  return isUnordered(value as object) ? 'leaf' : 'array';
}

function emptyOf(kind: ValueKind): object {
  if (kind === 'array') return [];
  return kind === 'keyed' ? new Map() : {};
}
