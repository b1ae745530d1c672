import { withoutRecords } from '../../copying/rebuilt-record.js';
import { forceMember, isEditedInPlace } from '../../copying/record-edit.js';
import { withItems } from '../../copying/with-content.js';
import { kindOf } from '../../kinds/kind-of.js';
import { isTrackedArray } from '../../kinds/stored.js';
import { LISTING } from '../../kinds/table.js';
import type { Segment, Segments } from '../../path/segment.js';
import { namesEntry } from '../../resolver/keys.js';
import { place } from '../../resolver/place.js';
import { removeStep } from '../../resolver/remove.js';
import { withoutChild } from '../../resolver/remove-copy.js';
import { missingError } from '../../resolver/require.js';
import { stepError } from '../../resolver/step-error.js';
import { unfollowed } from '../../resolver/unfollowed.js';
import { checkHolder, readForWrite } from '../../resolver/write.js';
import { withChild } from '../../resolver/write-copy.js';
import { placedCopyError } from '../../resolver/write-errors.js';
import { isMap, isPlainObject } from '../../values/built-ins.js';
import { descriptorOf } from '../../values/classes.js';
import { type Holder, isOwnData, putData } from '../../values/holder.js';
import { DeepCopier } from '../copy/deep-copier.js';
import { Backlog } from './backlog.js';
import { DerivedGetters } from './derived-getters.js';
import { checkBefore, conflict, type Edit } from './edit.js';
import { ItemFinder } from './item-finder.js';
import { leadsBackInto } from './leads-back.js';
import { PatchCopies } from './patch-copies.js';
import { rearranged, splice, suitsSplicing } from './rearrange.js';

/** A target under `patch`. Each container is copied the first time that something in it changes. */
export class PatchDraft {
  private root: unknown;
  private readonly copies = new PatchCopies();
  private readonly recordParts = this.copies.recordParts;
  private readonly backlog = new Backlog(this.copies, this.put.bind(this));
  private readonly getters = new DerivedGetters(this.copies);
  private readonly finder = new ItemFinder();

  constructor(private readonly target: unknown) {
    this.root = target;
  }

  /** Applies an edit. `run` gives it and those after it that rearrange the same list, if they can be applied at once. */
  apply(first: Edit, run: Iterable<Edit>): void {
    if (first.path.length > 0) {
      this.root = this.descend(this.root, first, run, first.path, 0);
    } else {
      if (first.change.op !== 'replace') throw conflict(first, 'can only be replaced.');
      checkBefore(first, this.backlog.settled(this.root));
      this.root = first.change.after;
    }
  }

  finish(): unknown {
    this.root = this.backlog.settled(this.root);
    this.getters.check(this.root);
    if (this.root === this.target)
      return kindOf(this.root) === 'leaf' ? this.root : this.copies.own(this.root as Holder, [], 0);
    if (!leadsBackInto(this.target, new Set(this.copies.originals.values()))) return this.root;
    return new DeepCopier({ verb: 'patch', replaced: this.copies.originals }).copyWhole(this.root);
  }

  /** `written` is the edits' path, with the steps before `at` as the target has them. */
  private descend(value: unknown, first: Edit, run: Iterable<Edit>, written: Segments, at: number): unknown {
    const isLast = at === written.length - 1;
    let holder = value as Holder;
    // JSON data may have an own `__proto__`, which `putData` keeps apart from the prototype.
    if (!(isPlainObject(holder) && (isLast || Object.hasOwn(holder, written[at]!))))
      checkHolder(holder, written, at, 'patch');
    const { backlog, copies } = this;
    const standIn = backlog.standIn(holder, written, at);
    if (standIn) {
      this.descend(standIn, first, run, written, at);
      return holder;
    }
    if (backlog.hasDraft(holder) || (isLast && mayShiftItems(holder, first)))
      holder = backlog.settled(holder);
    if (isLast && isRearrangement(first) && LISTING[copies.kindOf(holder)].holds === 'items')
      return this.rearrange(holder as Holder & Iterable<unknown>, written, run);
    const key = this.finder.keyIn(holder, first, at);
    const path = key === written[at] ? written : written.with(at, key);
    if (this.getters.isUntried(holder, key)) holder = backlog.settled(holder);
    if (this.getters.isDerived(holder, key)) {
      this.getters.skipped.push({ change: first.change, path });
      return holder;
    }
    if (copies.isCopiedWhole(holder)) holder = copies.own(holder, path, at);
    if (isLast) return this.editMember(holder, { change: first.change, path });
    if (!copies.holds(holder, key)) throw missingError(holder, path, at, 'patch');
    const child = readForWrite(holder, key);
    if (this.recordParts.has(holder) && isEditedInPlace(holder, key, child)) this.recordParts.add(child);
    const next = this.descend(child, first, run, path, at + 1);
    const isDone = next === child && (!this.recordParts.has(holder) || this.recordParts.has(child));
    if (!isDone) holder = this.put(holder, path, at, child, next);
    backlog.track(holder, path, at, next);
    return holder;
  }

  private editMember(holder: Holder, edit: Edit): Holder {
    const { change, path } = edit;
    const at = path.length - 1;
    const key = path[at]!;
    const isHole = Array.isArray(holder) && typeof key === 'number' && key >= 0 && key < holder.length;
    const exists = isHole || this.copies.holds(holder, key);
    const current = readForWrite(holder, key);
    if (change.op === 'move') throw conflict(edit, 'is not in a list, so it cannot move.');
    if (change.op === 'add' && exists && !isInheritedDefault(holder, key))
      throw conflict(edit, 'is there already.');
    if (change.op !== 'add' && !exists) throw missingError(holder, path, at, 'patch');
    if (change.op !== 'add') checkBefore(edit, this.backlog.settled(current));
    if (change.op !== 'remove')
      return this.put(holder, path, at, current, this.insertable(holder, key, change.after));
    if (this.recordParts.has(holder) && !Array.isArray(holder))
      return this.put(holder, path, at, current, undefined);
    if (!this.copies.isCopiedOnce(holder, key)) {
      const settled = this.backlog.settled(holder);
      return this.copies.adopt(withoutChild(settled, path, at) as Holder, settled);
    }
    const copy = this.copies.own(holder, path, at);
    removeStep(copy, path, at);
    return copy;
  }

  private rearrange(list: Iterable<unknown> & Holder, path: Segments, run: Iterable<Edit>): unknown {
    const edits = [...run];
    const insertable = (value: unknown): unknown => this.insertable(list, 0, value);
    const isCopy = this.copies.originals.has(list);
    if (Array.isArray(list) && !this.recordParts.has(list) && suitsSplicing(list, edits, isCopy)) {
      const copy = this.copies.own(list, path, path.length - 1) as unknown as unknown[];
      splice(copy, edits, this.finder, insertable);
      return copy;
    }
    const items = rearranged(list, edits, this.finder, insertable);
    if (!Array.isArray(list)) {
      try {
        return this.copies.adopt(withItems(list, items), list);
      } catch (error) {
        throw placedCopyError(error, 'patch', path, path.length - 1);
      }
    }
    const copy = this.copies.own(list, path, path.length - 1) as unknown as unknown[];
    // Through its methods, since a record's list may be watching them.
    copy.splice(0);
    for (const item of items) copy.push(item);
    return copy;
  }

  /** A record would adopt a part of the record that the diff was made to. */
  private insertable(holder: Holder, key: Segment, value: unknown): unknown {
    const isWatched = Array.isArray(holder) ? isTrackedArray(holder) : !isOwnData(holder, key);
    return isWatched && this.recordParts.has(holder) ? withoutRecords(value) : value;
  }

  private put(holder: Holder, path: Segments, at: number, child: unknown, next: unknown): Holder {
    const key = path[at]!;
    if (this.recordParts.has(holder) && !Array.isArray(holder)) {
      // A setter that hashes, or a getter that scales, would leave something else than the change says.
      const isTaken =
        this.forceApart(holder, path, at, this.backlog.settled(next)) &&
        !isAltered(readForWrite(holder, key), next);
      if (!isTaken)
        throw stepError(
          'read-only',
          'patch',
          path,
          at + 1,
          "does not take that value as it is. Patch the record's toJSON().",
        );
      return holder;
    }
    if (!this.copies.isCopiedOnce(holder, key)) {
      const value = this.backlog.settled(next);
      const settled = this.backlog.settled(holder);
      return this.copies.adopt(withChild(settled, path, at, child, value) as Holder, settled);
    }
    const copy = this.copies.own(holder, path, at);
    if (isPlainObject(copy)) putData(copy, key, next);
    else place(copy, path, at, next);
    return copy;
  }

  /** Writes to our copy of a record, unless that shows in the record itself. */
  private forceApart(copy: Holder, path: Segments, at: number, value: unknown): boolean {
    const key = path[at]!;
    const source = this.copies.originals.get(copy) as Holder | undefined;
    if (!source) return forceMember(copy, key, value);
    try {
      const write = (): Holder | undefined => (forceMember(copy, key, value) ? copy : undefined);
      return unfollowed(source, [key], readForWrite(source, key), write) !== undefined;
    } catch (error) {
      throw placedCopyError(error, 'patch', path, at);
    }
  }
}

export function isRearrangement({ change, path }: Edit): boolean {
  return change.op !== 'replace' && typeof path.at(-1) === 'number';
}

/** Whether an edit that ends in this holder may give its other children new places. */
function mayShiftItems(holder: Holder, edit: Edit): boolean {
  if (Array.isArray(holder)) return edit.change.op !== 'replace' || typeof edit.path.at(-1) !== 'number';
  return isRearrangement(edit) && !isMap(holder) && Symbol.iterator in holder;
}

/** A value of another type has only been cast, as the text of a date is. */
function isAltered(held: unknown, written: unknown): boolean {
  return typeof held === typeof written && typeof held !== 'object' && !Object.is(held, written);
}

/** A generated class may keep the defaults of its fields on its prototype. */
function isInheritedDefault(holder: Holder, key: Segment): boolean {
  const descriptor =
    Object.hasOwn(holder, key) || namesEntry(holder, key) ? undefined : descriptorOf(holder, key);
  return descriptor?.writable === true && typeof descriptor.value !== 'function';
}
