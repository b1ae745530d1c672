// Counts paths without listing them. The compiler remembers the count of each type at each depth, and the count
// stops at the limit, so this is cheap where the list would never end. A count is a text of that length,
// because the compiler joins texts far faster than tuples.

import type { Children } from './child-types.js';
import type { Leaf } from './step-type.js';

type Twice<Tally extends string> = `${Tally}${Tally}`;
type TenTimes<Tally extends string> = Twice<`${Twice<Twice<Tally>>}${Tally}`>;

/** 20,000 or more. */
type TooMany = `${Twice<TenTimes<TenTimes<TenTimes<TenTimes<'|'>>>>>}${string}`;

/** Taking a union apart is quadratic, so only this many members of it count. A type that explodes does so within them. */
type MaxCounted = 64;

/** Whether listing the paths into `T`, to `Depth` steps, would stall the compiler. */
export type HasTooManyPaths<T, Depth> = Count<T, [], Depth> extends TooMany ? true : false;

type Count<T, Taken extends 0[], Depth> = Taken['length'] extends Depth
  ? ''
  : Sum<Counted<Children<T>>, [...Taken, 0], Depth, ''>;

type Sum<Values, Taken extends 0[], Depth, Tally extends string> = Tally extends TooMany
  ? Tally
  : Values extends [infer V, ...infer Rest]
    ? Count<V, Taken, Depth> extends infer Below extends string
      ? Sum<Rest, Taken, Depth, `${Tally}|${Below}`>
      : never
    : Tally;

// Leaves are taken apart from the rest, so that many of them cannot crowd out the members that lead on.
type Counted<Child> = [
  ...ValuesOf<Extract<Child, [unknown, Leaf]>>,
  ...ValuesOf<Exclude<Child, [unknown, Leaf]>>,
];

type ValuesOf<Child, Out extends unknown[] = []> = [Child] extends [never]
  ? Out
  : Out['length'] extends MaxCounted
    ? Out
    : OneOf<Child> extends infer One extends [unknown, unknown]
      ? ValuesOf<Exclude<Child, [One[0], unknown]>, [...Out, ValueAt<Child, One[0]>]>
      : Out;

/** The arms of a union share the paths under a key that they have in common. */
type ValueAt<Child, Key> = Child extends [Key, infer V] ? V : never;

/** One member of a union: the union becomes overloads, and inference takes the last. */
type OneOf<Union> = (Union extends unknown ? (overload: () => Union) => void : never) extends (
  overloads: infer Overloads,
) => void
  ? Overloads extends () => infer Last
    ? Last
    : never
  : never;
