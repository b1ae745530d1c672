import { type Selector, selectorSegments } from '../path/path-of.js';
import { pathText } from '../path/path-text.js';
import type { CheckedPath, PathValue, PresentValue } from '../path/path-value.js';
import type { PathInput, Segment } from '../path/segment.js';
import { toSegments } from '../path/to-segments.js';
import { hasPath } from '../resolver/exists.js';
import { recallAccessor, rememberAccessor } from './accessor-cache.js';
import type { Accessor } from './accessor-type.js';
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
 */
export interface AccessorOptions {
  /** Match names in any letter case. An exact match wins; two inexact ones are `ambiguous`. */
  ignoreCase?: boolean;
}

/**
 * Compiles a path into functions that run about as fast as hand-written ones.
 *
 * @example
 * const city = accessor((o: Order) => o.customer.address.city);
 * orders.map(city.get);
 *
 * @throws {PathError} `syntax`, `wildcard` or `limit`.
 */
export function accessor<T, V>(selector: Selector<T, V>, options?: AccessorOptions): Accessor<T, V>;
export function accessor(path: PathInput, options?: AccessorOptions): Accessor;
export function accessor(path: PathInput | Selector<never>, options?: AccessorOptions): unknown {
  const ignoreCase = options?.ignoreCase === true;
  // The cache holds both kinds of accessor.
  const prefix = ignoreCase ? 'i' : 's';
  const known = typeof path === 'string' && recallAccessor(prefix + path);
  if (known) return known;

  const segments = typeof path === 'function' ? selectorSegments(path) : [...toSegments(path)];
  const text = pathText(segments);
  // Text stands for the segments unless one is a symbol, or a number that would parse as a string.
  const isCacheable =
    text.length <= MAX_CACHED_LENGTH &&
    segments.every((key) => typeof key === 'string' || key === (Number(String(key)) | 0));
  if (!isCacheable) return build(segments, text, ignoreCase);
  return recallAccessor(prefix + text) ?? rememberAccessor(prefix + text, build(segments, text, ignoreCase));
}

/**
 * Gives an `accessor` function whose paths are checked against `T`.
 *
 * @example
 * const name = accessorsFor<Order>()('customer.name'); // Accessor<Order, string>
 */
export function accessorsFor<T>(): <const P extends PathInput>(
  path: CheckedPath<T, P>,
  options?: AccessorOptions,
) => Accessor<T, PathValue<T, P>, PresentValue<T, P>> {
  return accessor as never;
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
