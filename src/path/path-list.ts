import type { Join } from './split.js';
import type { AnyFunction, TupleIndex } from './step-type.js';

/**
 * The union of the paths into `T`, to `Depth` steps. It grows fast with the depth of a recursive type,
 * which is why no function here uses it: they check the one path that was written.
 *
 * @example
 * const columns: Path<Order>[] = ['id', 'customer.name', 'lines[0].sku'];
 */
export type Path<T, Depth extends number = 5> = unknown extends T ? string : Below<T, '', [], Depth>;

type Leaf = string | number | bigint | boolean | symbol | null | undefined | Date | RegExp | AnyFunction;

type Below<T, Prefix extends string, Taken extends 0[], Depth> = Taken['length'] extends Depth
  ? never
  : T extends Leaf
    ? never
    : T extends readonly unknown[]
      ? number extends T['length']
        ? Branch<T[number], Prefix, number, Taken, Depth> | Join<Prefix, 'length'>
        : Members<T, Prefix, keyof T & `${number}`, Taken, Depth>
      : T extends ReadonlyMap<infer K, infer V>
        ? Branch<V, Prefix, K, Taken, Depth>
        : T extends ReadonlySet<infer V>
          ? Branch<V, Prefix, number, Taken, Depth>
          : Members<T, Prefix, keyof T, Taken, Depth>;

type Members<T, Prefix extends string, Key extends keyof T, Taken extends 0[], Depth> = Key extends unknown
  ? Branch<T[Key], Prefix, [TupleIndex<Key>] extends [never] ? Key : TupleIndex<Key>, Taken, Depth>
  : never;

type Branch<V, Prefix extends string, Key, Taken extends 0[], Depth> =
  Join<Prefix, Key> | Below<V, Join<Prefix, Key>, [...Taken, 0], Depth>;
