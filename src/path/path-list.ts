import type { Children } from './child-types.js';
import type { HasTooManyPaths } from './path-count.js';
import type { Join } from './split.js';
import type { Leaf } from './step-type.js';

/**
 * The union of the paths into `T`, to `Depth` steps. Where those would be more than the compiler can list,
 * as in `HTMLElement`, it lists the first step and takes any text after it.
 *
 * @example
 * const columns: Path<Order>[] = ['id', 'customer.name', 'lines[0].sku'];
 *
 * @see `docs/types.md`
 */
export type Path<T, Depth extends number = 5> =
  // While `T` is generic, `Known` is `unknown`. Otherwise the compiler would list the paths of its constraint, past any limit.
  [T] extends [infer Known] ? ListedPath<Known, Depth> : never;

type ListedPath<T, Depth> = unknown extends T
  ? string
  : HasTooManyPaths<T, Depth> extends true
    ? FirstSteps<Children<T>>
    : Below<T, '', [], Depth, 'brackets'> | Below<T, '', [], Depth, 'dots'>;

type Below<T, Prefix extends string, Taken extends 0[], Depth, Style> = Taken['length'] extends Depth
  ? never
  : Branches<Children<T>, Prefix, [...Taken, 0], Depth, Style>;

type Branches<Child, Prefix extends string, Taken extends 0[], Depth, Style> = Child extends [
  infer Key,
  infer V,
]
  ? Spell<Prefix, Key, Style> | Below<V, Spell<Prefix, Key, Style>, Taken, Depth, Style>
  : never;

// A path has one style throughout, since mixing them would double the list at each index. An index of a tuple keeps
// its brackets: one more literal would be one more key that a `Record<Path<T>, X>` must have.
type Spell<Prefix extends string, Key, Style> = [Style, Key, number] extends ['dots', number, Key]
  ? Join<Prefix, `${number}`>
  : Join<Prefix, Key>;

type FirstSteps<Child> = Child extends [infer Key, infer V]
  ? Join<'', Key> | ([V] extends [Leaf] ? never : `${Join<'', Key>}${`.${string}` | `[${string}]${string}`}`)
  : never;
