import type { Segments } from '../../path/segment.js';
import { checkHolder } from '../../resolver/write.js';
import { ABSENT } from '../../schema/bind/input-node.js';
import { readChild, readData } from '../../schema/model/read-data.js';
import { isPlainObject } from '../../values/built-ins.js';
import { type Holder, putData } from '../../values/holder.js';
import { removePlain, writePlain } from './write-plain.js';

/** A form's values. A container is copied for a write only if someone may have seen it since its last copy. */
export class Draft {
  #current: unknown;
  #unseen = new WeakSet<object>();

  /** The values, to look at and let go of: the next write may change them. */
  get live(): unknown {
    return this.#current;
  }

  /** The value at a path, which never changes from here on. */
  snapshot(path: Segments): unknown {
    const value = readData(this.#current, path);
    if (typeof value === 'object' && value !== null && !(value instanceof Date)) this.#unseen = new WeakSet();
    return value;
  }

  replace(values: unknown): void {
    if (values === this.#current) return;
    this.#current = values;
    this.#unseen = new WeakSet();
  }

  /** Writes a member, or removes it for `ABSENT`. It declines, with `false`, unless plain data leads all the way there. */
  write(path: Segments, value: unknown): boolean {
    const holder = plainHolderOf(this.#current, path);
    if (!holder) return false;
    const isRemoval = value === ABSENT;
    if (isRemoval && Array.isArray(holder)) return false;
    if (this.#unseen.has(holder)) {
      checkHolder(holder, path, path.length - 1);
      if (isRemoval) delete holder[path.at(-1)!];
      else putData(holder, path.at(-1)!, value);
      return true;
    }
    this.#current = isRemoval ? removePlain(this.#current, path) : writePlain(this.#current, path, value);
    const copy = plainHolderOf(this.#current, path)!;
    if (copy !== holder) this.#unseen.add(copy);
    return true;
  }
}

/** What holds the last step of a path, if each step is in a plain object or is an item that an array has. */
function plainHolderOf(values: unknown, path: Segments): Holder | undefined {
  let holder: Holder | undefined;
  let next = values;
  for (const key of path) {
    const isItem = Array.isArray(next) && typeof key === 'number' && key >= 0 && key < next.length;
    if (!isItem && !isPlainObject(next)) return undefined;
    holder = next as Holder;
    next = readChild(holder, key);
  }
  return holder;
}
