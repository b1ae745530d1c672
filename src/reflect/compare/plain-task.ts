import type { Holder } from '../../values/holder.js';
import type { Comparer } from './comparer.js';

const PAUSED = { done: false };
const DONE = { done: true };

/**
 * The task for two plain objects with the same `keys`, or two arrays of one length. These are nearly all of any
 * data, and a generator for each would slow a diff down.
 */
export class PlainTask {
  private at = 0;

  constructor(
    private readonly comparer: Comparer,
    private readonly a: Holder,
    private readonly b: Holder,
    private readonly keys: string[] | undefined,
  ) {}

  next(): { done: boolean } {
    const { comparer, a, b, keys } = this;
    if (keys) {
      while (this.at < keys.length) {
        const key = keys[this.at++]!;
        if (comparer.compareChild(key, a[key], b[key], undefined)) return PAUSED;
      }
    } else {
      while (this.at < (a.length as number)) {
        const index = this.at++;
        if (comparer.compareChild(index, a[index], b[index], undefined)) return PAUSED;
      }
    }
    return DONE;
  }
}
