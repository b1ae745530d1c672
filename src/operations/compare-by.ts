import { getterFor } from '../accessor/getter-for.js';
import type { Selector } from '../path/path-of.js';
import type { CheckedPath, WhileGeneric } from '../path/path-value.js';
import type { PathInput } from '../path/segment.js';
import { compareSortValues, sortValueOf } from '../values/order.js';

/**
 * What to sort by, with its direction and the locale of its text.
 *
 * @example
 * const newest: SortOptions = { path: 'placed', descending: true };
 *
 * @see `docs/paths.md`
 */
export interface SortOptions<T = unknown> {
  path: PathInput | Selector<T>;
  descending?: boolean | undefined;
  locale?: string | undefined;
}

// For `{ path }`, `P` is inferred as both the object and its path.
/** What to sort by: a path, a selector, or one of these with options. */
type SortKey<T, P> =
  SortPath<T, P> | Selector<T> | (Omit<SortOptions, 'path'> & { path: SortPath<T, P> | Selector<T> });
/** A path to sort by, checked against `T`. */
type SortPath<T, P> =
  | (string extends P ? PathInput : never)
  | (P extends PathInput ? CheckedPath<T, P> : never)
  | { generic: CheckedPath<T, NoInfer<P>> }[WhileGeneric<T, P>];

/**
 * A function for `sort`. Numbers, dates and booleans go by value, and text as people sort it: "Item 2" before
 * "Item 10". Missing values come last in either direction.
 *
 * @example
 * orders.sort(compareBy('customer.name', { path: 'total', descending: true }));
 *
 * @throws {PathError} `syntax`, `wildcard` or `limit`.
 * @throws {RangeError} If the locale is not known.
 * @see `docs/paths.md`
 */
export function compareBy<T, const P extends readonly unknown[] = PathInput[]>(
  ...keys: { [At in keyof P]: SortKey<T, P[At]> }
): (a: T, b: T) => number;
export function compareBy(
  ...keys: (PathInput | Selector<unknown> | SortOptions)[]
): (a: unknown, b: unknown) => number {
  const comparers = keys.map((key) => {
    const hasOptions = typeof key === 'object' && key !== null && !Array.isArray(key);
    return comparerOf(hasOptions ? (key as SortOptions) : { path: key as PathInput });
  });
  if (comparers.length === 0) return () => 0;
  return comparers.reduceRight((breakTie, compare) => (a, b) => compare(a, b) || breakTie(a, b));
}

function comparerOf({ path, descending, locale }: SortOptions): (a: unknown, b: unknown) => number {
  const read = typeof path === 'function' ? path : getterFor(path);
  const collator = new Intl.Collator(locale, { numeric: true });
  return (a, b) => {
    const first = sortValueOf(read(a));
    const second = sortValueOf(read(b));
    if (first === undefined || second === undefined)
      return Number(first === undefined) - Number(second === undefined);
    return descending
      ? compareSortValues(second, first, collator)
      : compareSortValues(first, second, collator);
  };
}
