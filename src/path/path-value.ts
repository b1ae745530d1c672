import type { AreOpen } from './key-types.js';
import type { Path } from './path-list.js';
import type { Segment } from './segment.js';
import type { AnyDepth, Join, Malformed, SplitPattern, Wild } from './split.js';
import type { Absent, AnyFunction, Follow, KeyedType, NextKeys, Step } from './step-type.js';

/**
 * The type that reading path `P` from `T` gives. It is `unknown` where the path is not a literal.
 *
 * @example
 * type Sku = PathValue<Order, 'lines[0].sku'>; // string | undefined
 *
 * @see `docs/types.md`
 */
export type PathValue<T, P> = Found<T, P, undefined>;

/**
 * The type that exists at path or pattern `P`: what a write takes, and what `getOrThrow` and `getAll` give.
 *
 * @example
 * type Sku = PresentValue<Order, 'lines[0].sku'>; // string
 *
 * @see `docs/types.md`
 */
export type PresentValue<T, P> = Found<T, P, never>;

// The compiler puts off a condition on a type parameter, and judges it meanwhile in two ways: with the constraint in the
// parameter's place, and by its branches. In those, what `infer` names is `unknown`, which ends the search at once.
/** The type at path `P` of `T`, with `Missing` added where a step may be absent. */
type Found<T, P, Missing> = P extends infer Known
  ? IsDynamic<Known> extends true
    ? UnknownOrMember<T, P>
    : ValueAt<T, SplitPattern<P>, Missing>
  : never;

type ValueAt<T, Segments, Missing> = T extends unknown ? ReplaceAbsent<Follow<T, Segments>, Missing> : never;

/** `unknown`, but while `P` is generic it passes for `T[P]`, provided that `P` is a key of `T`. */
type UnknownOrMember<T, P> = [P, 'known'] extends [unknown, infer State]
  ? State extends 'known'
    ? unknown
    : (T & Record<PropertyKey, unknown>)[P & PropertyKey]
  : never;

type ReplaceAbsent<V, Missing> = V extends Absent ? Missing : V;

/** Whether the steps of `P` are unknown: it is `string`, a branded string, or an array that is no tuple. */
export type IsDynamic<P> = string extends P
  ? true
  : P extends readonly Segment[]
    ? number extends P['length']
      ? true
      : false
    : P extends object
      ? true
      : false;

/**
 * The key `'generic'` inside a generic function, and `never` once `T` and `P` are known. The compiler cannot
 * decide a condition on a type parameter, but it does accept a value for `{ generic: X }[WhileGeneric<T, P>]`
 * that is an `X`. So `X` says what generic code may pass, and costs other calls nothing.
 */
export type WhileGeneric<T, P> = [T, P] extends [unknown, unknown] ? never : 'generic';

/**
 * The type of a parameter that takes a path into `T`. It is `P` if that is one. Otherwise it is the paths that
 * could go on from the last good step, which makes the compiler's error readable and gives the editor its completions.
 *
 * @example
 * const pluck = <T, const P extends string>(rows: T[], path: CheckedPath<T, P>) => rows.map((row) => get(row, path));
 *
 * @see `docs/types.md`
 */
export type CheckedPath<T, P> =
  // The last branch is never taken. `P` is inferred from it alone, and so as the whole type of the argument.
  [P] extends [unknown]
    ? NoInfer<Checked<T, P, Wild | AnyDepth> | GenericSteps<P> | GenericPath<T, P, Wild | AnyDepth>>
    : P;

/**
 * As `CheckedPath`, with wildcards and `..` allowed. The steps after a `..` are not checked.
 *
 * @example
 * const count = <T, const P extends string>(row: T, pattern: CheckedPattern<T, P>) => getAll(row, pattern).length;
 *
 * @see `docs/types.md`
 */
export type CheckedPattern<T, P> = [P] extends [unknown]
  ? NoInfer<Checked<T, P, never> | GenericSteps<P> | GenericPattern<T, P>>
  : P;

// A member of a condition on `T` is looked up in the constraint of `T`, so a literal path is checked against that.
// The same goes for `P`. `Path` is kept from a `T` that is known, whose paths would all be listed.
type GenericPath<T, P, Refused> = {
  generic:
    | keyof T
    | { generic: Path<T> }[WhileGeneric<T, T>]
    | NamingNothing<P>
    | (P extends unknown ? { generic: Checked<T, P, Refused> } : never)['generic']
    | (T extends unknown ? { generic: Checked<T, P, Refused> } : never)[WhileGeneric<T, T>];
}[WhileGeneric<T, P>];

type GenericPattern<T, P> = {
  generic: GenericPath<T, P, never> | `..${string}` | CheckedPath<T, P>;
}[WhileGeneric<T, P>];

/** `P` if no step of it is a literal, as in `[key]`. Like a `string`, it suits any target. */
type NamingNothing<P> = P extends unknown ? (false extends AreOpen<SplitPattern<P>> ? never : P) : never;

/** What a write at `P` takes. */
export type WrittenValue<T, P> =
  | PresentValue<T, P>
  | (P extends unknown ? OnConstraint<PresentValue<T, P>> : never)
  | ShadowingEntry<T, P>
  | GenericValue<T, P>;

/** What the constraint of a generic `V` takes. */
type OnConstraint<V> = (V extends unknown ? { generic: V } : never)[WhileGeneric<V, V>];

type GenericValue<T, P> = { generic: PathValue<T, P> | T[P & keyof T] }[WhileGeneric<T, P>];

/** The entry of a keyed collection that has the name of one of its methods, or is named `size`. */
type ShadowingEntry<T, P> =
  SplitPattern<P> extends [...infer Parent, infer Key] ? EntryNamed<Follow<T, Parent>, Key> : never;

type EntryNamed<T, Key> =
  T extends KeyedType<infer K, infer V>
    ? Key extends K & keyof T
      ? true extends (Key extends 'size' ? true : T[Key] extends AnyFunction ? true : false)
        ? Exclude<V, null | undefined>
        : never
      : never
    : never;

/** `P`, or what to suggest in its place. `Refused` lists the steps that are not allowed. */
type Checked<T, P, Refused> = true extends IsDynamic<P> ? P : PathInto<T, P, Refused>;

/** A list with a generic step, such as `['stock', key]`, cannot be checked. */
type GenericSteps<P> = { generic: P & readonly Segment[] }[WhileGeneric<P[keyof P & number], unknown>];

type PathInto<T, P, Refused> = [T] extends [infer Known]
  ? unknown extends Known
    ? P
    : CheckedLiteral<Known, P, Refused>
  : never;

type CheckedLiteral<T, P, Refused> = P extends ''
  ? P | Join<'', NextKeys<T>>
  : [Extract<SplitPattern<P>[number], Malformed | Refused>] extends [never]
    ?
        | (IsAbsent<Follow<T, SplitPattern<P>>> extends true
            ? Suggestions<T, SplitPattern<P>, '', Refused>
            : P)
        | IfOnConstraint<Follow<T, SplitPattern<P>>, P>
    : Suggestions<T, SplitPattern<P>, '', Refused>;

/** `P`, if it leads through a generic member, as in `Box<T>`, to a `V` that the constraint has. */
type IfOnConstraint<V, P> = (V extends Absent ? { generic: never } : { generic: P })[WhileGeneric<V, V>];

type IsAbsent<V> = unknown extends V
  ? false
  : [V] extends [never]
    ? false
    : [V] extends [Absent]
      ? true
      : false;

type Suggestions<T, Segments, Prefix extends string, Refused> = Segments extends [infer Key, ...infer Rest]
  ? (Key extends Malformed | AnyDepth | Refused ? true : IsAbsent<Step<T, Key>>) extends true
    ? [NextKeys<T>] extends [never]
      ? Prefix
      : Join<Prefix, NextKeys<T>>
    : Suggestions<Step<T, Key>, Rest, Join<Prefix, Key>, Refused>
  : Prefix;
