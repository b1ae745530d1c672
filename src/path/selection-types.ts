// The results of patterns/selection.ts, for the compiler.

import type { Drop, DropSome } from './drop-type.js';
import type { Keep, KeepSome } from './keep-type.js';
import type { AreOpen } from './key-types.js';
import type { CheckedPattern, IsDynamic } from './path-value.js';
import type { SplitPattern } from './split.js';
import type { Anything } from './tail-types.js';

/** A list of patterns, each checked against `T`. The `''` keeps its items literals while `T` is generic. */
export type CheckedPatterns<T, P extends readonly unknown[]> = {
  readonly [At in keyof P]: CheckedPattern<T, P[At]> | '';
};

/**
 * What `pick` gives. It is exact for literal patterns. Otherwise, each member that it may lack is optional.
 *
 * @example
 * type Summary = Picked<Order, ['id', 'lines[*].sku']>; // { id: number; lines: { sku: string }[] }
 *
 * @see `docs/types.md`
 */
export type Picked<T, P extends readonly unknown[]> =
  AreLiterals<P> extends true
    ? Keep<T, SplitPattern<P[number]>>
    : [Possible<P[number]>] extends [infer S]
      ? KeepSome<T, Exclude<Certain<P>, []>, OrAnything<S>>
      : never;

/**
 * What `omit` gives. It is exact for literal patterns. Otherwise, each member that they may match is optional.
 *
 * @example
 * type PublicUser = Omitted<User, ['..password']>;
 *
 * @see `docs/types.md`
 */
export type Omitted<T, P extends readonly unknown[]> =
  AreLiterals<P> extends true
    ? Drop<T, SplitPattern<P[number]>>
    : [Possible<P[number]>] extends [infer S]
      ? DropSome<T, OrAnything<S>>
      : never;

/** Whether the type says just which patterns the list holds. */
type AreLiterals<P> = P extends readonly []
  ? true
  : P extends readonly [infer First, ...infer Rest]
    ? IsLiteral<First> extends true
      ? AreLiterals<Rest>
      : false
    : false;

type IsLiteral<P> = true extends IsDynamic<P> | IsUnion<P> | AreOpen<SplitPattern<P>> ? false : true;
type IsUnion<T, Whole = T> = T extends unknown ? ([Whole] extends [T] ? false : true) : never;

/** The patterns that the list is sure to hold. */
type Certain<P> = P extends readonly [infer First, ...infer Rest]
  ? (IsLiteral<First> extends true ? SplitPattern<First> : never) | Certain<Rest>
  : never;

/** The patterns that `P` may be. Text of which nothing is known may match anything. */
type Possible<P> = P extends unknown ? (IsDynamic<P> extends true ? Anything : SplitPattern<P>) : never;

/** While the patterns are generic, what `infer` makes of them is `unknown`. */
type OrAnything<S> = unknown extends S ? Anything : S;
