import { type Selector, selectorSegments } from '../path/path-of.js';
import { pathText } from '../path/path-text.js';
import type { CheckedPath, PathValue, PresentValue } from '../path/path-value.js';
import type { PathInput, Segment } from '../path/segment.js';
import { toSegments } from '../path/to-segments.js';
import { hasPath } from '../resolver/exists.js';
import type { Accessor } from './accessor-type.js';
import { type Counted, cacheIn, type UseCounter } from './cache.js';
import { caselessFunctions } from './caseless.js';
import { compileCopier } from './copier.js';
import type { Getter, Invoker, Setter } from './engine.js';
import { compileGetter } from './getter.js';
import { compileInvoker } from './invoker.js';
import { MAX_CACHED_LENGTH, USES_UNTIL_HOT } from './limits.js';
import { compileSetter } from './setter.js';
import { compileTester } from './tester.js';

/**
 * The options of `accessor`.
 *
 * @example
 * const options: AccessorOptions = { ignoreCase: true };
 *
 * @see `docs/accessors.md`
 */
export interface AccessorOptions {
  /** Match names in any letter case. An exact match wins; two inexact ones are `ambiguous`. */
  ignoreCase?: boolean | undefined;
}

/**
 * Compiles a path into functions that run about as fast as hand-written ones.
 *
 * @example
 * const city = accessor((o: Order) => o.customer.address.city);
 * orders.map(city.get);
 *
 * @throws {PathError} `syntax`, `wildcard` or `limit`.
 * @see `docs/accessors.md`
 */
export function accessor<T, V>(selector: Selector<T, V>, options?: AccessorOptions): Accessor<T, V>;
export function accessor(path: PathInput, options?: AccessorOptions): Accessor;
export function accessor(path: PathInput | Selector<never>, options?: AccessorOptions): unknown {
  const ignoreCase = options?.ignoreCase === true;
  const { entries, countUse } = ignoreCase ? caseless : exact;
  const known = entries.get(path);
  if (known) return countUse(known.key, known).accessor;

  const segments = typeof path === 'function' ? selectorSegments(path) : [...toSegments(path)];
  const text = pathText(segments);
  // Text stands for the segments unless one is a symbol, or a number that would parse as a string.
  const isCacheable =
    text.length <= MAX_CACHED_LENGTH &&
    segments.every((key) => typeof key === 'string' || key === (Number(String(key)) | 0));
  return isCacheable ? countUse(text).accessor : build(segments, text, ignoreCase);
}

/**
 * Gives an `accessor` function whose paths are checked against `T`.
 *
 * @example
 * const name = accessorsFor<Order>()('customer.name'); // Accessor<Order, string>
 *
 * @throws {PathError} From the function that it gives, as `accessor` does.
 * @see `docs/accessors.md`
 */
export function accessorsFor<T>(): <const P extends PathInput>(
  path: CheckedPath<T, P>,
  options?: AccessorOptions,
) => Accessor<T, PathValue<T, P>, PresentValue<T, P>> {
  return accessor as never;
}

interface AccessorCache {
  entries: Map<unknown, Counted<string> & { accessor: Accessor }>;
  countUse: UseCounter<string, Counted<string> & { accessor: Accessor }>;
}

const exact = /* @__PURE__ */ accessorCache({ ignoreCase: false });
const caseless = /* @__PURE__ */ accessorCache({ ignoreCase: true });

/** An accessor is compiled when it is made, so each one is admitted, and is hot as soon as it is asked for again. */
function accessorCache({ ignoreCase }: Required<AccessorOptions>): AccessorCache {
  const entries: AccessorCache['entries'] = new Map();
  const make = (key: string) => ({
    key,
    uses: 0,
    isHot: false,
    accessor: build(toSegments(key), key, ignoreCase),
  });
  return { entries, countUse: cacheIn(entries, make, /* isEager */ true) };
}

export function forgetAccessors(): void {
  exact.entries.clear();
  caseless.entries.clear();
}

function build(segments: readonly Segment[], path: string, ignoreCase: boolean): Accessor {
  if (ignoreCase && segments.length > 0)
    return Object.freeze({ path, ...caselessFunctions(segments) }) as Accessor;
  // Most accessors only ever get and set, so the rest is compiled when it is needed.
  let copier: Setter | undefined;
  let invoker: Invoker | undefined;
  let tester: Getter | undefined;
  let tests = 0;
  return Object.freeze({
    path,
    get: compileGetter(segments),
    set: compileSetter(segments),
    setIn(target: unknown, value: unknown) {
      copier ??= compileCopier(segments);
      return copier(target, value);
    },
    has(target: unknown) {
      if (tester) return tester(target);
      tests++;
      if (tests > USES_UNTIL_HOT) tester = compileTester(segments);
      return hasPath(target, segments);
    },
    invoke(target: unknown, ...args: unknown[]) {
      invoker ??= compileInvoker(segments);
      return invoker(target, args);
    },
  }) as Accessor;
}
