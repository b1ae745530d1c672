// Estimates the number of paths without listing them. The compiler remembers the count of each type at each depth, and the count
// stops at the limit, so this is cheap where the list would never end. A count is a text of that length,
// because the compiler joins texts far faster than tuples.

import type { Children } from './child-types.js';
import type { Leaf } from './step-type.js';

type Twice<Tally extends string> = `${Tally}${Tally}`;
type TenTimes<Tally extends string> = Twice<`${Twice<Twice<Tally>>}${Tally}`>;

/** 20,000 or more. */
type TooMany = `${Limit}${string}`;
type Limit = Twice<TenTimes<TenTimes<TenTimes<TenTimes<'|'>>>>>;

/** Taking a union apart is quadratic, so only this many batches of eight keys count. A type that explodes does so within them. */
type MaxBatches = 4;

/** Whether listing the paths into `T`, to `Depth` steps, would stall the compiler. */
export type HasTooManyPaths<T, Depth> = Count<T, [], Depth> extends TooMany ? true : false;

type Count<T, Taken extends 0[], Depth> = Taken['length'] extends Depth
  ? ''
  : true extends IsDeepDom<T, Taken, Depth>
    ? Limit
    : Sum<
        Branches<Children<T>>,
        ListOf<KeyOf<Branches<Children<T>>>>,
        [...Taken, 0],
        Depth,
        LeafTally<ListOf<Initial<KeyOf<Children<T>>>>>
      >;

/** Three steps from a DOM node or a window are always too many, and even counting them takes seconds. */
type IsDeepDom<T, Taken extends 0[], Depth> = unknown extends T
  ? false
  : T extends { ownerDocument: unknown; nodeType: number } | { window: unknown; document: unknown }
    ? Depth extends [...Taken, 0]['length'] | [...Taken, 0, 0]['length']
      ? false
      : true
    : false;

type Sum<Child, Keys, Taken extends 0[], Depth, Tally extends string> = Tally extends TooMany
  ? Tally
  : Keys extends [infer Key, ...infer Rest]
    ? Count<ValueAt<Child, Key>, Taken, Depth> extends infer Below extends string
      ? Sum<Child, Rest, Taken, Depth, `${Tally}|${Below}`>
      : never
    : Tally;

/** The arms of a union share the paths under a key that they have in common. */
type ValueAt<Child, Key> = Child extends [Key, infer V] ? V : never;

type KeyOf<Child> = Child extends [infer Key, unknown] ? Key : never;
type Branches<Child> = Child extends [infer Key extends string | number, infer V]
  ? V extends Leaf
    ? never
    : [Key, V]
  : never;

// Counting hundreds of leaves in each type of the DOM takes too long, so they are reckoned as two for each initial.
type Initial<Key> = Key extends `${infer First}${string}` ? First : never;
type LeafTally<Initials> = Initials extends [unknown, ...infer Rest] ? `||${LeafTally<Rest>}` : '';

type ListOf<Keys, Out extends unknown[] = [], Batches extends 0[] = []> = [Keys] extends [never]
  ? Out
  : Batches['length'] extends MaxBatches
    ? Out
    : EightOf<Keys> extends infer Batch extends unknown[]
      ? ListOf<Exclude<Keys, Batch[number]>, [...Out, ...Distinct<Batch>], [...Batches, 0]>
      : Out;

/** The union becomes overloads, and inference takes the last eight. Of fewer, it repeats the first. */
type EightOf<Union> = (Union extends unknown ? (overload: () => Union) => void : never) extends (
  overloads: infer Overloads,
) => void
  ? Overloads extends {
      (): infer A;
      (): infer B;
      (): infer C;
      (): infer D;
      (): infer E;
      (): infer F;
      (): infer G;
      (): infer H;
    }
    ? [A, B, C, D, E, F, G, H]
    : []
  : [];

type Distinct<List> = List extends [infer First, ...infer Rest]
  ? First extends Rest[number]
    ? Distinct<Rest>
    : List
  : [];
