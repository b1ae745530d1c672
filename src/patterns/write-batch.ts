import { isRemovedBySetter } from '../kinds/kind-of.js';
import type { Segment } from '../path/segment.js';
import { holdsStep } from '../resolver/exists.js';
import { fromEnd, isBuiltIn, namesEntry } from '../resolver/keys.js';
import { checkGrowth, place } from '../resolver/place.js';
import { removeStep } from '../resolver/remove.js';
import { allOrNone, logCutItems, type UndoLog } from '../resolver/undo.js';
import { readOnlyError, refuse, sharedError } from '../resolver/write-errors.js';
import { descriptorOf, isPrototype } from '../values/classes.js';
import { isPersistent, isPosition, type Keyed } from '../values/collections.js';
import type { Holder } from '../values/holder.js';

/** One place that a pattern has found. */
export interface Place {
  readonly holder: Holder;
  /** A key that no path can name, such as an object in a Map, is only described here. */
  readonly path: readonly Segment[];
  readonly key: unknown;
  readonly value: unknown;
  /** Given where the place is known to be a field of plain data that takes any write: one that is `held`, or `new`. */
  readonly field?: 'held' | 'new' | undefined;
}

/** Makes several writes, all or none. What can be foreseen is refused first, so that nothing need be undone. */
export class WriteBatch {
  count = 0;
  private pending: (() => void)[] = [];

  private constructor(private readonly undos: UndoLog) {}

  /** Runs `plan`, makes the writes that it asks for, and gives their count. */
  static run(plan: (batch: WriteBatch) => void): number {
    return allOrNone((undos) => {
      const batch = new WriteBatch(undos);
      plan(batch);
      batch.flush();
      return batch.count;
    });
  }

  set(found: Place, value: unknown): void {
    if (found.field) this.pending.push(() => this.assign(found, value));
    else this.setAny(found, value);
  }

  private assign({ holder, path, value: old, field }: Place, value: unknown): void {
    const key = path[path.length - 1]!;
    try {
      holder[key] = value;
    } catch (error) {
      // Only a proxy would refuse, or a holder that the function of `updateAll` has locked meanwhile.
      refuse(error, holder, path, path.length - 1);
    }
    this.undos.push(() =>
      field === 'held' ? Reflect.set(holder, key, old) : Reflect.deleteProperty(holder, key),
    );
  }

  private setAny({ holder, path, key, value: old }: Place, value: unknown): void {
    const at = path.length - 1;
    if (isPrototype(holder)) throw sharedError(path, at);
    if (Array.isArray(holder)) checkGrowth(holder, fromEnd(holder, path[at]!), path, at, value);
    if (!takesWrite(holder, path[at]!)) throw readOnlyError(holder, path, at);
    const write = (next: unknown): unknown =>
      key === path[at] ? place(holder, path, at, next) : (holder as Holder & Keyed).set!(key, next);
    this.pending.push(() => {
      const existed = key !== path[at] || holdsStep(holder, path[at]!);
      const length = Array.isArray(holder) && !existed ? holder.length : undefined;
      if (key === 'length') logCutItems(this.undos, holder, value);
      write(value);
      this.undos.push(() => {
        if (existed) write(old);
        else if (length === undefined) removeStep(holder, path, at);
        else if ((key as number) < length) delete holder[key as number];
        else holder.length = length;
      });
    });
  }

  remove({ holder, path, key, value }: Place): void {
    const at = path.length - 1;
    if (isPrototype(holder)) throw sharedError(path, at, 'unset');
    if (!takesRemoval(holder, path[at]!)) throw readOnlyError(holder, path, at, 'unset');
    const collection = holder as unknown as Set<unknown> & Map<unknown, unknown>;
    this.pending.push(() => {
      // Finding an item by its position would take a pass over the set each time.
      if (isPosition(holder, path[at]!)) {
        collection.delete(value);
        this.undos.push(() => collection.add(value));
      } else if (key !== path[at]) {
        collection.delete(key);
        this.undos.push(() => collection.set(key, value));
      } else {
        removeStep(holder, path, at);
        this.undos.push(() =>
          Array.isArray(holder) ? holder.splice(key as number, 0, value) : place(holder, path, at, value),
        );
      }
    });
  }

  /** Makes the writes that have been asked for so far. */
  flush(): void {
    const { pending } = this;
    this.pending = [];
    for (const write of pending) write();
    this.count += pending.length;
  }
}

function takesWrite(holder: Holder, key: Segment): boolean {
  if (isPosition(holder, key)) return false;
  if (namesEntry(holder, key)) return typeof holder.set === 'function';
  const descriptor = isBuiltIn(holder, key) ? undefined : descriptorOf(holder, fromEnd(holder, key));
  if (descriptor && !descriptor.writable) return descriptor.set !== undefined;
  return Object.hasOwn(holder, fromEnd(holder, key)) || Object.isExtensible(holder);
}

function takesRemoval(holder: Holder, key: Segment): boolean {
  if (isPosition(holder, key) || namesEntry(holder, key))
    return typeof holder.delete === 'function' && !isPersistent(holder);
  return Object.hasOwn(holder, key)
    ? descriptorOf(holder, key)!.configurable === true
    : isRemovedBySetter(holder, key);
}
