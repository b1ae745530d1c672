import { getOrAdd } from '../../basics/get-or-add.js';
import { shallowCopy } from '../../copying/shallow-copy.js';
import { kindOf } from '../../kinds/kind-of.js';
import type { ValueKind } from '../../kinds/rules.js';
import { COPYING } from '../../kinds/table.js';
import type { Segment, Segments } from '../../path/segment.js';
import { hasStep, holdsStep } from '../../resolver/exists.js';
import { namesEntry } from '../../resolver/keys.js';
import { copyOfRecord } from '../../resolver/write-copy.js';
import { placedCopyError } from '../../resolver/write-errors.js';
import { isMap, isPlainObject } from '../../values/built-ins.js';
import { className, descriptorOf } from '../../values/classes.js';
import { isPosition } from '../../values/collections.js';
import type { Holder } from '../../values/holder.js';
import { isStandIn } from '../../values/runtime-objects.js';

/** The copies that one `patch` has made, which it may change where they stand. */
export class PatchCopies {
  /** What each is a copy of. */
  readonly originals = new Map<object, object>();
  /** The copies of stored records, and their parts that are changed where they stand. */
  readonly recordParts = new Set<unknown>();
  private readonly kinds = new WeakMap<object, ValueKind>();

  /** Asked once of each holder, since the answer may take a look at all that it holds. */
  kindOf(holder: object): ValueKind {
    if (Array.isArray(holder) || isPlainObject(holder)) return kindOf(holder);
    return getOrAdd(this.kinds, holder, () => kindOf(holder));
  }

  isCopiedWhole(holder: object): boolean {
    return COPYING[this.kindOf(holder)] === 'whole';
  }

  /** As `holdsStep`, with the kind known. */
  holds(holder: Holder, key: Segment): boolean {
    return namesEntry(holder, key) || this.isCopiedWhole(holder)
      ? holdsStep(holder, key)
      : hasStep(holder, key);
  }

  /** Whether a write under `key` runs no code of the holder's class, so that one copy serves for all such. */
  isCopiedOnce(holder: Holder, key: Segment): boolean {
    if (Array.isArray(holder) || this.kindOf(holder) === 'record') return true;
    if (isMap(holder) && (className(holder) === 'Map' || isStandIn(holder))) return true;
    if (!this.originals.has(holder) || isPosition(holder, key) || namesEntry(holder, key)) return false;
    const descriptor = descriptorOf(holder, key);
    return !descriptor || descriptor.writable === true;
  }

  own(holder: Holder, path: Segments, at: number): Holder {
    if (this.originals.has(holder) || this.recordParts.has(holder)) return holder;
    if (this.isCopiedWhole(holder)) {
      const record = this.adopt(copyOfRecord(holder, 'patch', path, at), holder);
      if (this.isCopiedWhole(record)) this.recordParts.add(record);
      return record;
    }
    try {
      return this.adopt(shallowCopy(holder), holder);
    } catch (error) {
      throw placedCopyError(error, 'patch', path, at);
    }
  }

  adopt<T extends object>(copy: T, source: T): T {
    if (copy === source) return copy;
    this.originals.set(copy, this.originals.get(source) ?? source);
    this.originals.delete(source);
    const kind = this.kinds.get(source);
    if (kind && COPYING[kind] === 'content') this.kinds.set(copy, kind);
    return copy;
  }
}
