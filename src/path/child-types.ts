import type { TupleIndex } from './key-types.js';
import type { Leaf } from './step-type.js';

/** A `[key, value]` for each step that `Path` lists below `T`. */
export type Children<T> = T extends Leaf
  ? never
  : T extends readonly unknown[]
    ? number extends T['length']
      ? [number, T[number]] | ['length', number]
      : Members<T, keyof T & `${number}`>
    : T extends ReadonlyMap<infer K, infer V>
      ? [K, V]
      : T extends ReadonlySet<infer V>
        ? [number, V]
        : Members<T, keyof T>;

type Members<T, Key extends keyof T> = Key extends string | number
  ? [[TupleIndex<Key>] extends [never] ? Key : TupleIndex<Key>, T[Key]]
  : never;
