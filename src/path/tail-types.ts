// How patterns meet the members of a type. `S` is a union of patterns, each as its segments.

import type { IsOpen, Name } from './key-types.js';
import type { AnyDepth, Wild } from './split.js';
import type { KeyedType } from './step-type.js';

/** The pattern `..*`. */
export type Anything = [AnyDepth, Wild];

export type Collection = KeyedType<never, unknown> | ReadonlySet<unknown>;

/** What is left of the patterns after a step to `Key`. An empty one is a match. */
export type Tails<S, Key> = S extends [infer First, ...infer Rest]
  ? First extends AnyDepth
    ? S | Tails<Rest, Key>
    : First extends Wild
      ? Rest
      : MayName<First, Key> extends true
        ? Rest
        : never
  : never;

/** Whether a step may lead to the member `Key`. Either may stand for many. */
type MayName<Step, Key> =
  Name<Step> extends Name<Key>
    ? true
    : Name<Key> extends Name<Step>
      ? true
      : true extends (Step extends object ? true : Key extends object ? true : false)
        ? true
        : false;

/** The first step of each pattern that is not a `..`. */
type Heads<S> = S extends [infer First, ...infer Rest]
  ? First extends AnyDepth
    ? Heads<Rest>
    : First
  : never;

/** Whether the patterns single out some entries of a list or a record, whose type has to serve for all of them. */
export type SinglesOut<T, S> = T extends readonly unknown[]
  ? [Extract<Heads<S>, number | `${number}`>] extends [never]
    ? false
    : true
  : IsPartlyNamed<keyof T, S>;

/** Whether `Key` stands for many keys, of which the patterns name only some. */
export type IsPartlyNamed<Key, S> =
  IsOpen<Key> extends true ? ([Heads<S>] extends [Wild] ? false : true) : false;

/** Shows an intersection as one object. */
export type Flat<T> = { [K in keyof T]: T[K] } & {};
