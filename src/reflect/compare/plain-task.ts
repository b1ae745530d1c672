import type { Comparer } from './comparer.js';

const PAUSED = { done: false };
const DONE = { done: true };

/**
 * The task for two arrays of one length, or the values of two plain objects with the same `keys`. These are nearly
 * all of any data, and a generator for each would slow a diff down.
 */
export class PlainTask {
  constructor(
    private readonly comparer: Comparer,
    private readonly a: unknown[],
    private readonly b: unknown[],
    private readonly keys: string[] | undefined,
    private at: number,
  ) {}

  next(): { done: boolean } {
    const { comparer, a, b, keys } = this;
    for (let { at } = this; at < a.length; at++) {
      if (!comparer.compareChild(keys ? keys[at]! : at, a[at], b[at], undefined)) continue;
      this.at = at + 1;
      return PAUSED;
    }
    return DONE;
  }
}
