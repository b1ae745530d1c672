import type { Spelling } from './key-types.js';
import type { AnyDepth, Wild } from './split.js';
import type { KeyedType, Leaf } from './step-type.js';
import type { Collection, Flat, SinglesOut, Tails } from './tail-types.js';

/** `T` with only what the patterns `S` match. */
export type Keep<T, S> = unknown extends T
  ? T
  : [] extends S
    ? T
    : T extends Leaf
      ? T
      : true extends
            | SinglesOut<T, S>
            | (T extends Collection ? true : S extends [AnyDepth, ...unknown[]] ? true : false)
        ? KeepSome<T, never, S>
        : T extends readonly (infer V)[]
          ? KeepItem<V, Tails<S, number>>[]
          : Flat<
              {
                [K in keyof T as true extends Finds<T[K], Tails<S, K>> ? K : never]: Keep<T[K], Tails<S, K>>;
              } & {
                [K in keyof T as MayFind<T[K], Tails<S, K>> extends true ? K : never]?: KeepItem<
                  T[K],
                  Tails<S, K>
                >;
              }
            >;

// A leaf, null included, has nothing below it to pick, and is left out.
type KeepItem<V, S> = [] extends S ? V : V extends Leaf ? undefined : Keep<V, S>;

type MayFind<V, S> = [S] extends [never] ? false : true extends Finds<V, S> ? false : true;

/** Whether a pattern puts something in the copy, whichever value of type `V` it meets. */
type Finds<V, S> = S extends [infer First, ...infer Rest]
  ? [V] extends [readonly unknown[]]
    ? First extends Wild
      ? true
      : false
    : [V] extends [Leaf]
      ? false
      : FindsBelow<V, KeyNamed<V, First> & keyof V, Rest>
  : true;

// A number passes for an enum's member of that value, but TypeScript 5.9 finds nothing in their intersection.
type KeyNamed<V, Step> = [Step & keyof V] extends [never] ? Spelling<keyof V, Step> : Step;

type FindsBelow<V, Key extends keyof V, Rest> = {} extends Pick<V, Key> ? false : Finds<V[Key], Rest>;

/** As `Keep`, for the patterns `Sure` and any of those in `S`. What `Sure` does not find is optional. */
export type KeepSome<T, Sure, S> = unknown extends T
  ? T
  : true extends ([] extends Sure ? true : IsOnlyMatch<S>)
    ? T
    : T extends Leaf | KeyedType<never, Leaf>
      ? T
      : T extends ReadonlyMap<infer K, infer V>
        ? Map<K, KeepSome<V, never, Tails<S, K>>>
        : T extends ReadonlySet<infer V>
          ? Set<KeepSome<V, never, Tails<S, number>>>
          : T extends readonly (infer V)[]
            ? KeepSome<V, never, Tails<S, number>>[]
            : [Sure] extends [never]
              ? { [K in keyof T]?: KeepSome<T[K], never, Tails<S, K>> }
              : Flat<
                  {
                    [K in keyof T as true extends Finds<T[K], Tails<Sure, K>> ? K : never]: KeepSome<
                      T[K],
                      Tails<Sure, K>,
                      Tails<S, K>
                    >;
                  } & {
                    [K in keyof T as true extends Finds<T[K], Tails<Sure, K>> ? never : K]?: KeepSome<
                      T[K],
                      never,
                      Tails<S, K>
                    >;
                  }
                >;

type IsOnlyMatch<S> = [S] extends [never] ? false : [S] extends [[]] ? true : false;
