// The results of resolver/selection.ts, for the compiler. `S` is a union of patterns, each as its segments.

import type { CheckedPattern, IsDynamic } from './path-value.js';
import type { AnyDepth, SplitPattern, Wild } from './split.js';
import type { IsOpen, KeyedType, Leaf } from './step-type.js';

/** A list of patterns, each checked against `T`. The `''` keeps its items literals while `T` is generic. */
export type CheckedPatterns<T, P extends readonly unknown[]> = {
  readonly [At in keyof P]: CheckedPattern<T, P[At]> | '';
};

/**
 * What `pick` gives. It is exact for literal patterns, and has every member optional where they do not say.
 *
 * @example
 * type Summary = Picked<Order, ['id', 'lines[*].sku']>; // { id: number; lines: { sku: string }[] }
 */
export type Picked<T, P extends readonly unknown[]> =
  AreLiterals<P> extends true ? Keep<T, SplitPattern<P[number]>> : DeepPartial<T>;

/**
 * What `omit` gives. It is exact for literal patterns, and has every member optional where they do not say.
 *
 * @example
 * type PublicUser = Omitted<User, ['..password']>;
 */
export type Omitted<T, P extends readonly unknown[]> =
  AreLiterals<P> extends true ? Drop<T, SplitPattern<P[number]>> : DeepPartial<T>;

/** Whether the type says just which patterns the list holds. */
type AreLiterals<P> = P extends readonly []
  ? true
  : P extends readonly [infer First, ...infer Rest]
    ? true extends IsDynamic<First> | IsUnion<First> | IsVague<SplitPattern<First>[number]>
      ? false
      : AreLiterals<Rest>
    : false;

type IsUnion<T, Whole = T> = T extends unknown ? ([Whole] extends [T] ? false : true) : never;
type IsVague<Key> = Key extends PropertyKey ? IsOpen<Key> : false;

type Collection = KeyedType<never, unknown> | ReadonlySet<unknown>;

type DeepPartial<T> = unknown extends T
  ? T
  : T extends Leaf | KeyedType<never, Leaf>
    ? T
    : T extends ReadonlyMap<infer K, infer V>
      ? Map<K, DeepPartial<V>>
      : T extends ReadonlySet<infer V>
        ? Set<DeepPartial<V>>
        : T extends readonly (infer V)[]
          ? DeepPartial<V>[]
          : { [K in keyof T]?: DeepPartial<T[K]> };

/** What is left of the patterns after a step to `Key`. An empty one is a match. */
type Tails<S, Key> = S extends [infer First, ...infer Rest]
  ? First extends AnyDepth
    ? S | Tails<Rest, Key>
    : First extends Wild
      ? Rest
      : Name<First> extends Name<Key>
        ? Rest
        : never
  : never;

type Name<Key> = Key extends number ? `${Key}` : Key;

/** The first step of each pattern that is not a `..`. */
type Heads<S> = S extends [infer First, ...infer Rest]
  ? First extends AnyDepth
    ? Heads<Rest>
    : First
  : never;

/** Whether the patterns single out some entries of a list or a record, whose type has to serve for all of them. */
type SinglesOut<T, S> = T extends readonly unknown[]
  ? [Extract<Heads<S>, number | `${number}`>] extends [never]
    ? false
    : true
  : IsOpen<keyof T> extends true
    ? [Heads<S>] extends [Wild]
      ? false
      : true
    : false;

type Keep<T, S> = unknown extends T
  ? T
  : [] extends S
    ? T
    : T extends Leaf
      ? T
      : true extends
            | SinglesOut<T, S>
            | (T extends Collection ? true : S extends [AnyDepth, ...unknown[]] ? true : false)
        ? DeepPartial<T>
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
      : First extends keyof V
        ? {} extends Pick<V, First>
          ? false
          : Finds<V[First], Rest>
        : false
  : true;

/** Shows an intersection as one object. */
type Flat<T> = { [K in keyof T]: T[K] } & {};

type Drop<T, S> = [S] extends [never]
  ? T
  : unknown extends T
    ? T
    : T extends Leaf
      ? T
      : true extends SinglesOut<T, S> | (T extends Collection ? true : false)
        ? DeepPartial<T>
        : T extends readonly (infer V)[]
          ? Drop<V, Tails<S, number>>[]
          : { [K in keyof T as [] extends Tails<S, K> ? never : K]: Drop<T[K], Tails<S, K>> };
