import type { Segment } from './segment.js';
import type { Join, Malformed, Split, Wild } from './split.js';
import type { Absent, Follow, NextKeys, Step } from './step-type.js';

/**
 * The type that reading path `P` from `T` gives. It is `unknown` where the path is not a literal.
 *
 * @example
 * type Sku = PathValue<Order, 'lines[0].sku'>; // string | undefined
 */
export type PathValue<T, P> = Found<T, P> extends infer V ? (V extends Absent ? undefined : V) : never;

/** The type that exists at `P`: what a write takes, and what `getOrThrow` and `getAll` give. */
export type PresentValue<T, P> = Found<T, P> extends infer V ? (V extends Absent ? never : V) : never;

type Found<T, P> = P extends unknown ? (IsDynamic<P> extends true ? unknown : Follow<T, Split<P>>) : never;

export type IsDynamic<P> = string extends P
  ? true
  : P extends readonly Segment[]
    ? number extends P['length']
      ? true
      : false
    : false;

/**
 * `P` if it is a path into `T`. Otherwise the paths that could go on from its last good step, which makes
 * the compiler's error readable and gives the editor its completions. `Refused` lists steps that are not allowed.
 */
export type CheckedPath<T, P, Refused = Wild> =
  // `P & null` is `never`, but naming `P` outside a condition is what makes an array literal infer as a tuple.
  (P & null) | (true extends IsDynamic<P> ? P : unknown extends T ? P : Checked<T, P, Refused>);

type Checked<T, P, Refused> = P extends ''
  ? P | Join<'', NextKeys<T>>
  : IsPath<T, Split<P>, Refused> extends true
    ? P
    : Suggestions<T, Split<P>, '', Refused>;

/** As `CheckedPath`, with wildcards allowed. */
export type CheckedPattern<T, P> = CheckedPath<T, P, never>;

type IsPath<T, Segments extends unknown[], Refused> = [
  Extract<Segments[number], Malformed | Refused>,
] extends [never]
  ? IsAbsent<Follow<T, Segments>> extends true
    ? false
    : true
  : false;

type IsAbsent<V> = unknown extends V
  ? false
  : [V] extends [never]
    ? false
    : [V] extends [Absent]
      ? true
      : false;

type Suggestions<T, Segments, Prefix extends string, Refused> = Segments extends [infer Key, ...infer Rest]
  ? (Key extends Malformed | Refused ? true : IsAbsent<Step<T, Key>>) extends true
    ? [NextKeys<T>] extends [never]
      ? Prefix
      : Join<Prefix, NextKeys<T>>
    : Suggestions<Step<T, Key>, Rest, Join<Prefix, Key>, Refused>
  : Prefix;
