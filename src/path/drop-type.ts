import type { IsOpen } from './key-types.js';
import type { KeyedType, Leaf } from './step-type.js';
import type { Anything, Collection, Flat, IsPartlyNamed, SinglesOut, Tails } from './tail-types.js';

/** `T` without what the patterns `S` match. */
export type Drop<T, S> = [S] extends [never]
  ? T
  : unknown extends T
    ? T
    : T extends Leaf
      ? T
      : true extends SinglesOut<T, S> | (T extends Collection ? true : false)
        ? DropSome<T, S>
        : T extends readonly (infer V)[]
          ? Drop<V, Tails<S, number>>[]
          : {
              [K in keyof T as IsPartlyNamed<K, S> extends true
                ? K
                : [] extends Tails<S, K>
                  ? never
                  : K]: IsPartlyNamed<K, S> extends true
                ? DropSome<T[K], Tails<S, K>>
                : Drop<T[K], Tails<S, K>>;
            };

/** As `Drop`, for patterns that may or may not apply. What they match is optional, except in a record, which may lack any entry. */
export type DropSome<T, S> = [Exclude<S, []>] extends [never]
  ? T
  : unknown extends T
    ? T
    : T extends Leaf | KeyedType<never, Leaf>
      ? T
      : T extends ReadonlyMap<infer K, infer V>
        ? Map<K, DropSome<V, Tails<S, K>>>
        : T extends ReadonlySet<infer V>
          ? Set<DropSome<V, Tails<S, number>>>
          : T extends readonly (infer V)[]
            ? DropSome<V, Tails<S, number>>[]
            : Anything extends S
              ? { [K in keyof T]?: DropSome<T[K], Anything> }
              : Flat<
                  { [K in keyof T as MayGo<S, K> extends true ? never : K]: DropSome<T[K], Tails<S, K>> } & {
                    [K in keyof T as MayGo<S, K> extends true ? K : never]?: DropSome<T[K], Tails<S, K>>;
                  }
                >;

type MayGo<S, Key> = IsOpen<Key> extends true ? false : [] extends Tails<S, Key> ? true : false;
