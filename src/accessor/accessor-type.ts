import type { ArgumentsOf, ResultOf } from '../path/call-types.js';

/**
 * The compiled functions of one path, which reads `V` from a `T` and writes `W`. None of them needs `this`.
 *
 * @example
 * const city: Accessor<Order, string> = accessorsFor<Order>()('customer.address.city');
 *
 * @see `docs/accessors.md`
 */
export interface Accessor<T = unknown, V = unknown, W = V> {
  readonly path: string;
  readonly get: (target: T) => V;
  readonly set: <Target extends T>(target: Target, value: W) => Target;
  readonly setIn: <Target extends T>(target: Target, value: W) => Target;
  readonly has: (target: T) => boolean;
  readonly invoke: <A extends ArgumentsOf<W>>(target: T, ...args: A) => ResultOf<W, A>;
}
