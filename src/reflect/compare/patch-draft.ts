import { getOrAdd } from '../../basics/get-or-add.js';
import { withoutRecords } from '../../copying/rebuilt-record.js';
import { forceMember, isEditedInPlace } from '../../copying/record-edit.js';
import { shallowCopy } from '../../copying/shallow-copy.js';
import { withItems } from '../../copying/with-content.js';
import { isCopiedWhole, isList, kindOf } from '../../kinds/kind-of.js';
import { isTrackedArray } from '../../kinds/stored.js';
import type { Segment, Segments } from '../../path/segment.js';
import { holdsStep } from '../../resolver/exists.js';
import { namesEntry } from '../../resolver/keys.js';
import { place } from '../../resolver/place.js';
import { readPath } from '../../resolver/read.js';
import { removeStep } from '../../resolver/remove.js';
import { withoutChild } from '../../resolver/remove-copy.js';
import { missingError } from '../../resolver/require.js';
import { stepError } from '../../resolver/step-error.js';
import { unfollowed } from '../../resolver/unfollowed.js';
import { checkHolder, readForWrite } from '../../resolver/write.js';
import { copyOfRecord, withChild } from '../../resolver/write-copy.js';
import { placedCopyError, readOnlyError } from '../../resolver/write-errors.js';
import { isMap, isPlainObject } from '../../values/built-ins.js';
import { classGetters, className, descriptorOf } from '../../values/classes.js';
import { type Holder, isOwnData, putData } from '../../values/holder.js';
import { isStandIn } from '../../values/runtime-objects.js';
import { DeepCopier } from '../copy/deep-copier.js';
import { isSame } from './diff.js';
import { checkBefore, conflict, type Edit } from './edit.js';
import { ItemFinder } from './item-finder.js';
import { leadsBackInto } from './leads-back.js';
import { rearranged } from './rearrange.js';

/** A target under `patch`. Each container is copied the first time that something in it changes. */
export class PatchDraft {
  private root: unknown;
  /** Our own copies, and what each is a copy of. */
  private readonly originals = new Map<object, object>();
  /** Our own copies of stored records, and their parts that are changed where they stand. */
  private readonly recordParts = new Set<unknown>();
  /** For an instance of the target, which of its getters merely follow its fields. */
  private readonly derivedGetters = new Map<object, Map<Segment, boolean>>();
  private readonly derivedEdits: Edit[] = [];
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
      checkBefore(first, this.root);
      this.root = first.change.after;
    }
  }

  finish(): unknown {
    for (const { change, path } of this.derivedEdits) {
      if (change.op === 'replace' && isSame(readPath(this.root, path), change.before))
        throw readOnlyError(Object(readPath(this.root, path.slice(0, -1))), path, path.length - 1, 'patch');
    }
    if (this.root === this.target)
      return kindOf(this.root) === 'leaf' ? this.root : this.own(this.root as Holder, [], 0);
    if (!leadsBackInto(this.target, new Set(this.originals.values()))) return this.root;
    return new DeepCopier({ verb: 'patch', replaced: this.originals }).copyWhole(this.root);
  }

  /** `written` is the edits' path, with the steps before `at` as the target has them. */
  private descend(value: unknown, first: Edit, run: Iterable<Edit>, written: Segments, at: number): unknown {
    const isLast = at === written.length - 1;
    let holder = value as Holder;
    // JSON data may have an own `__proto__`, which `putData` keeps apart from the prototype.
    if (!(isPlainObject(holder) && (isLast || Object.hasOwn(holder, written[at]!))))
      checkHolder(holder, written, at, 'patch');
    if (isLast && isRearrangement(first) && isList(holder)) return this.rearrange(holder, written, run);
    const key = this.finder.keyIn(holder, first, at);
    const path = key === written[at] ? written : written.with(at, key);
    if (this.isDerived(holder, key)) {
      this.derivedEdits.push({ change: first.change, path });
      return holder;
    }
    if (isCopiedWhole(holder)) holder = this.own(holder, path, at);
    if (isLast) return this.editMember(holder, { change: first.change, path });
    if (!holdsStep(holder, key)) throw missingError(holder, path, at, 'patch');
    const child = readForWrite(holder, key);
    if (this.recordParts.has(holder) && isEditedInPlace(holder, key, child)) this.recordParts.add(child);
    const next = this.descend(child, first, run, path, at + 1);
    const isDone = next === child && (!this.recordParts.has(holder) || this.recordParts.has(child));
    return isDone ? holder : this.put(holder, path, at, child, next);
  }

  private editMember(holder: Holder, edit: Edit): Holder {
    const { change, path } = edit;
    const at = path.length - 1;
    const key = path[at]!;
    const isHole = Array.isArray(holder) && typeof key === 'number' && key >= 0 && key < holder.length;
    const exists = isHole || holdsStep(holder, key);
    const current = readForWrite(holder, key);
    if (change.op === 'move') throw conflict(edit, 'is not in a list, so it cannot move.');
    if (change.op === 'add' && exists && !isInheritedDefault(holder, key))
      throw conflict(edit, 'is there already.');
    if (change.op !== 'add' && !exists) throw missingError(holder, path, at, 'patch');
    if (change.op !== 'add') checkBefore(edit, current);
    if (change.op !== 'remove')
      return this.put(holder, path, at, current, this.insertable(holder, key, change.after));
    if (this.recordParts.has(holder) && !Array.isArray(holder))
      return this.put(holder, path, at, current, undefined);
    if (!isCopiedOnce(holder)) return this.adopt(withoutChild(holder, path, at) as Holder, holder);
    const copy = this.own(holder, path, at);
    removeStep(copy, path, at);
    return copy;
  }

  private rearrange(list: Iterable<unknown> & Holder, path: Segments, edits: Iterable<Edit>): unknown {
    const items = rearranged(list, edits, this.finder, (value) => this.insertable(list, 0, value));
    if (!Array.isArray(list)) {
      try {
        return this.adopt(withItems(list, items), list);
      } catch (error) {
        throw placedCopyError(error, 'patch', path, path.length - 1);
      }
    }
    const copy = this.own(list, path, path.length - 1) as unknown as unknown[];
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
      const isTaken = this.forceApart(holder, path, at, next) && !isAltered(readForWrite(holder, key), next);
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
    if (!isCopiedOnce(holder)) return this.adopt(withChild(holder, path, at, child, next) as Holder, holder);
    const copy = this.own(holder, path, at);
    if (isPlainObject(copy)) putData(copy, key, next);
    else place(copy, path, at, next);
    return copy;
  }

  /** Writes to our copy of a record, unless that shows in the record itself. */
  private forceApart(copy: Holder, path: Segments, at: number, value: unknown): boolean {
    const key = path[at]!;
    const source = this.originals.get(copy) as Holder | undefined;
    if (!source) return forceMember(copy, key, value);
    try {
      const write = (): Holder | undefined => (forceMember(copy, key, value) ? copy : undefined);
      return unfollowed(source, [key], readForWrite(source, key), write) !== undefined;
    } catch (error) {
      throw placedCopyError(error, 'patch', path, at);
    }
  }

  private own(holder: Holder, path: Segments, at: number): Holder {
    if (this.originals.has(holder) || this.recordParts.has(holder)) return holder;
    if (isCopiedWhole(holder)) {
      const record = this.adopt(copyOfRecord(holder, 'patch', path, at), holder);
      if (isCopiedWhole(record)) this.recordParts.add(record);
      return record;
    }
    try {
      return this.adopt(shallowCopy(holder), holder);
    } catch (error) {
      throw placedCopyError(error, 'patch', path, at);
    }
  }

  private adopt<T extends object>(copy: T, source: T): T {
    if (copy !== source) this.originals.set(copy, this.originals.get(source) ?? source);
    return copy;
  }

  /** A diff lists a class's getters after its fields. One that has no setter, or has followed them, needs no write. */
  private isDerived(holder: Holder, key: Segment): boolean {
    if (
      Array.isArray(holder) ||
      isPlainObject(holder) ||
      !classGetters(holder).includes(key as string) ||
      namesEntry(holder, key)
    )
      return false;
    if (!descriptorOf(Object.getPrototypeOf(holder), key)!.set) return true;
    const original = (this.originals.get(holder) ?? holder) as Holder;
    const verdicts = getOrAdd(this.derivedGetters, original, () => new Map());
    return getOrAdd(verdicts, key, () => holder !== original && !isSame(holder[key], original[key]));
  }
}

export function isRearrangement({ change, path }: Edit): boolean {
  return change.op !== 'replace' && typeof path.at(-1) === 'number';
}

/** Whether writing to a holder's copy runs no code of its class, so that one copy serves for all edits. */
function isCopiedOnce(holder: object): boolean {
  if (Array.isArray(holder) || kindOf(holder) === 'record') return true;
  return isMap(holder) && (className(holder) === 'Map' || isStandIn(holder));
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
