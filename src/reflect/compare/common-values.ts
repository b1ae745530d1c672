import { pathText } from '../../path/path-text.js';
import { getOrAdd } from '../../values/get-or-add.js';
import { putData } from '../../values/holder.js';
import { childOf, type Key, keysOf, type Shape, shapeOf } from '../../values/shape.js';
import { MAX_DEPTH, tooDeep } from '../limits.js';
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
 * What all the items agree on, member by member, with `otherwise` wherever they differ. Class instances give
 * plain objects. Lists are compared item by item if they are of one length.
 *
 * @example
 * commonValues([{ size: 'M', colour: 'red' }, { size: 'M', colour: 'blue' }], { otherwise: 'No match' });
 * // { size: 'M', colour: 'No match' }
 *
 * @throws {PathError} `limit` past 1,000 levels.
 */
export function commonValues<T, Otherwise = undefined>(
  items: Iterable<T>,
  { otherwise }: { otherwise?: Otherwise } = {},
): Common<T, Otherwise> {
  const trail: Key[] = [];
  const ids = new Map<unknown, number>();
  const results = new Map<string, object>();
  const idOf = (value: unknown): number => getOrAdd(ids, value, () => ids.size);

  function merge(values: unknown[]): unknown {
    const shapes = values.map(shapeOf);
    const [kind, ...otherKinds] = new Set(
      shapes.map((shape): Shape => (shape === 'instance' ? 'record' : shape)),
    );
    if (otherKinds.length > 0) return otherwise;
    if (kind === 'leaf' || kind === 'set')
      return values.every((value) => isSame(value, values[0])) ? values[0] : otherwise;
    if (kind === 'list' && new Set(values.map((list) => (list as unknown[]).length)).size > 1)
      return otherwise;

    const id = values.map(idOf).join();
    if (results.has(id)) return results.get(id);
    const result = emptyOf(kind);
    results.set(id, result);

    const columns = new Map<Key, unknown[]>();
    for (const [at, value] of (values as object[]).entries()) {
      for (const key of keysOf(value, shapes[at]!)) {
        if (!columns.has(key)) columns.set(key, []);
        columns.get(key)!.push(childOf(value, shapes[at]!, key));
      }
    }
    for (const [key, column] of columns) {
      if (trail.length >= MAX_DEPTH) throw tooDeep('compare', pathText(trail));
      trail.push(key);
      const agreed = column.length < values.length ? otherwise : merge(column);
      trail.pop();
      if (result instanceof Map) result.set(key, agreed);
      else putData(result, key, agreed);
    }
    return result;
  }

  return merge([...items]) as Common<T, Otherwise>;
}

function emptyOf(shape: Shape | undefined): object {
  if (shape === 'list') return [];
  return shape === 'map' ? new Map() : {};
}
