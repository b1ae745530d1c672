import type { Holder } from './holder.js';

/** The key of the method by which an object tells the console of Node, Bun or Deno what to print. */
export const INSPECT: unique symbol = /* @__PURE__ */ Symbol.for('nodejs.util.inspect.custom');

/** Whether an object decides for itself what its JSON or the console shows. */
export function hasCustomOutput(source: object): boolean {
  return typeof (source as Holder).toJSON === 'function' || INSPECT in source;
}
