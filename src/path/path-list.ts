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
 */
export type Path<T, Depth extends number = 5> = unknown extends T
  ? string
  : HasTooManyPaths<T, Depth> extends true
    ? FirstSteps<Children<T>>
    : Below<T, '', [], Depth>;

type Below<T, Prefix extends string, Taken extends 0[], Depth> = Taken['length'] extends Depth
  ? never
  : Branches<Children<T>, Prefix, [...Taken, 0], Depth>;

type Branches<Child, Prefix extends string, Taken extends 0[], Depth> = Child extends [infer Key, infer V]
  ? Join<Prefix, Key> | Below<V, Join<Prefix, Key>, Taken, Depth>
  : never;

type FirstSteps<Child> = Child extends [infer Key, infer V]
  ? Join<'', Key> | ([V] extends [Leaf] ? never : `${Join<'', Key>}${`.${string}` | `[${string}]${string}`}`)
  : never;
