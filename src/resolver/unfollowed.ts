import { CopyError } from '../copying/copy-error.js';
import type { Segments } from '../path/segment.js';
import type { Holder } from '../values/holder.js';
import { namesEntry } from './keys.js';
import { readPath } from './read.js';
import { removePath } from './remove.js';
import { writePath } from './write.js';

/**
 * Gives the copy that `write` makes by running a setter or a collection's method. Such code may keep its value outside the
 * object altogether, which nothing shows until it has run. `old` is what the source held at `steps`.
 *
 * @throws {CopyError} If the source has changed too. It then has its old value back.
 */
export function unfollowed<T>(source: object, steps: Segments, old: unknown, write: () => T): T {
  const copy = write();
  if (Object.getPrototypeOf(source) === Map.prototype) return copy;
  const now = readPath(source, steps);
  // A getter that builds a new object each time differs from itself, so the source is compared with the copy too.
  if (Object.is(now, old) || !Object.is(now, readPath(copy, steps))) return copy;
  const isNewEntry = old === undefined && steps.length === 1 && namesEntry(source as Holder, steps[0]!);
  if (isNewEntry) removePath(source, steps);
  else writePath(source, steps, old);
  throw new CopyError('state that lies outside it');
}
