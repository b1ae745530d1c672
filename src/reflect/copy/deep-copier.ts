import { getOrAdd } from '../../basics/get-or-add.js';
import { copyByMethod, isAlwaysShared } from '../../copying/clone-method.js';
import { copyItems } from '../../copying/copy-array.js';
import { CopyError } from '../../copying/copy-error.js';
import { copyByFields, shallowCopy } from '../../copying/shallow-copy.js';
import { StateCopier } from '../../copying/state-copier.js';
import { contentsOf, keysOf } from '../../kinds/children.js';
import type { ValueOptions } from '../../kinds/inspector.js';
import { isListable } from '../../kinds/keyed.js';
import type { ValueKind } from '../../kinds/rules.js';
import { COPYING } from '../../kinds/table.js';
import { MAX_DEPTH, tooDeep, Walk } from '../../kinds/walk.js';
import { appendSegment, pathText } from '../../path/path-text.js';
import type { Segment } from '../../path/segment.js';
import { FieldCopier, plainFieldsOf } from '../../patterns/field-copier.js';
import { placedCopyError } from '../../resolver/write-errors.js';
import { isError } from '../../values/built-ins.js';
import { isPersistent } from '../../values/collections.js';
import { type Holder, putData } from '../../values/holder.js';
import type { IgnoreFilter } from '../ignore.js';
import type { ChildCopier, PrimitiveMapper, Task } from './child-copier.js';
import { copyStoredRecord } from './copy-stored-record.js';
import { fillCollection } from './fill-collection.js';
import { fillInstance } from './fill-instance.js';
import { fillArray, fillRecord } from './fill-plain.js';

interface Settings extends ValueOptions {
  verb: string;
  /** Gives what stands in the copy for a leaf. With it, a shared object is copied once for each path to it. */
  mapLeaf?: (value: unknown, path: string) => unknown;
  /** For objects that replace others: below one, a reference to what it replaced means the object itself. */
  replaced?: ReadonlyMap<object, object>;
}

type Filter = IgnoreFilter | undefined;

/** A deep copy that keeps classes, cycles and shared references. It goes by paths, and leaves machinery to `StateCopier`. */
export class DeepCopier implements ChildCopier {
  /** How many leaves have been mapped to something else, or members left out. */
  changes = 0;
  readonly inspector: Walk;
  readonly maps: boolean;
  readonly fields = new FieldCopier((value, filter) => this.copy(value, filter));
  private readonly copies = new Map<object, object>();
  /** Copies with something left out, which only a place with the same filter may share. */
  private readonly filteredCopies = new Map<IgnoreFilter, Map<object, object>>();
  /** Ancestors that `copies` does not list. */
  private readonly otherAncestors = new Map<object, object>();
  private readonly trail: Segment[] = [];
  private readonly where = (): string => pathText(this.trail);
  /** The containers that are being copied, outermost first. */
  private readonly tasks: Task[] = [];
  private reuses = 0;

  constructor(private readonly settings: Settings) {
    this.inspector = new Walk(settings.verb, settings);
    this.maps = settings.mapLeaf !== undefined;
  }

  copyWhole(value: unknown, filter?: Filter): unknown {
    try {
      return this.copy(value, filter);
    } catch (error) {
      throw placedCopyError(error, this.settings.verb, this.trail, this.trail.length);
    }
  }

  refuseDeeper(): void {
    if (this.trail.length >= MAX_DEPTH) throw tooDeep(this.settings.verb, pathText(this.trail));
  }

  mapperOfPrimitives(): PrimitiveMapper | undefined {
    const { mapLeaf } = this.settings;
    if (!mapLeaf) return undefined;
    const path = this.where();
    return (key, value) => {
      this.refuseDeeper();
      const mapped = mapLeaf(value, appendSegment(path, key));
      if (!Object.is(mapped, value)) this.changes++;
      return mapped;
    };
  }

  /** `isShared` is whether the copy may be reached by other paths too, which it may not if it is to be edited. */
  stateCopier({ isShared }: { isShared: boolean }): StateCopier {
    const shares = this.settings.isLeaf && ((value: object): boolean => this.inspector.isStatedLeaf(value));
    return new StateCopier(isShared ? this.copies : new Map(), { shares });
  }

  private copy(value: unknown, filter: Filter): unknown {
    const { tasks, trail } = this;
    const outerTasks = tasks.length;
    const outerSteps = trail.length;
    let copy = this.begin(value, filter);
    while (tasks.length > outerTasks) {
      // The trail has a step for each task but the first.
      if (trail.length - outerSteps === tasks.length - outerTasks) trail.pop();
      const next = tasks[tasks.length - 1]!.next(copy);
      if (next.done) {
        tasks.pop();
        copy = next.value;
        continue;
      }
      const step = next.value;
      this.refuseDeeper();
      trail.push(step.key);
      if ('task' in step) tasks.push(step.task);
      else copy = this.begin(step.value, step.filter);
    }
    return copy;
  }

  /** Gives the copy of a leaf. For a container it adds a task, which will give the copy. */
  private begin(value: unknown, filter: Filter): unknown {
    const kind = this.inspector.kindOf(value);
    const isShared =
      kind !== 'record' && typeof value === 'object' && value !== null && isAlwaysShared(value);
    if (kind !== 'leaf' && !isShared) return this.beginContainer(value as object, kind, filter);
    const { mapLeaf } = this.settings;
    const mapped = mapLeaf ? mapLeaf(value, pathText(this.trail)) : value;
    if (!Object.is(mapped, value)) {
      this.changes++;
      return mapped;
    }
    if (typeof value !== 'object' || value === null || this.inspector.isStatedLeaf(value)) return value;
    if (isShared && filter && this.fields.search.reaches(value, filter))
      throw new CopyError('a member to leave out, in state that is shared', 'Ignore it whole.');
    if (isShared) return value;
    // An error and a Map with objects as keys are leaves whose parts `ignore` can still name.
    if (!mapLeaf && isListable(value)) return this.beginContainer(value, 'keyed', filter);
    if (!mapLeaf && isError(value)) return this.beginContainer(value, 'instance', filter);
    if (filter && this.fields.search.reaches(value, filter))
      return this.beginContainer(value, 'instance', filter);
    return this.stateCopier({ isShared: true }).copy(value);
  }

  private beginContainer(source: object, kind: ValueKind, filter: Filter): object | undefined {
    const copies = filter ? getOrAdd(this.filteredCopies, filter, () => new Map()) : this.copies;
    const known = (this.otherAncestors.size > 0 && this.otherAncestors.get(source)) || copies.get(source);
    if (known) {
      this.reuses++;
      return known;
    }
    if (this.maps) this.inspector.count(source, keysOf(contentsOf(source, kind), kind).length, this.where);
    this.tasks.push(this.taskOf(source, kind, filter, copies));
    return undefined;
  }

  private taskOf(source: object, kind: ValueKind, filter: Filter, copies: Map<object, object>): Task {
    const copying = COPYING[kind];
    if (copying === 'whole') return copyStoredRecord(this, source, filter);
    // Such a collection cannot be made before its content is. A cycle through it closes at some other object.
    if (copying === 'content' && isPersistent(source)) return fillCollection(this, source, undefined, filter);
    return this.copyIntoShell(source, kind, filter, copies);
  }

  private *copyIntoShell(source: object, kind: ValueKind, filter: Filter, copies: Map<object, object>): Task {
    const isSpoilt = kind === 'instance' && filter !== undefined && this.fields.wouldSpoil(source, filter);
    if (isSpoilt && this.fields.search.staysWhole(source, filter)) return this.copy(source, undefined);
    const byMethod = COPYING[kind] === 'spread' || isSpoilt ? undefined : copyByMethod(source);
    const copy = isSpoilt ? plainFieldsOf(source) : (byMethod ?? this.shellOf(source, kind));
    copies.set(source, copy);
    if (byMethod) copies.set(copy, copy);
    const alias = filter ? source : this.settings.replaced?.get(source);
    const { reuses } = this;
    if (alias) this.otherAncestors.set(alias, copy);
    if (kind === 'record') yield* fillRecord(this, source as Holder, copy, filter);
    else if (kind === 'array')
      yield* fillArray(this, source as unknown[], copy as unknown as unknown[], filter);
    else if (kind === 'instance')
      yield* fillInstance(this, source as Holder, copy, { filter, isByMethod: byMethod !== undefined });
    else yield* fillCollection(this, source, copy, filter);
    if (alias) this.otherAncestors.delete(alias);
    // What lies on a cycle stays shared, or the copy would have no end.
    if (this.maps && reuses === this.reuses) copies.delete(source);
    return copy;
  }

  private shellOf(source: object, kind: ValueKind): Holder {
    if (COPYING[kind] !== 'spread') return copyByFields(source);
    if (kind === 'array' && Object.getPrototypeOf(source) === Array.prototype)
      return copyItems(source as unknown[]) as unknown as Holder;
    if (kind === 'array' || this.inspector.seesGetters) return shallowCopy(source);
    const copy = Object.create(Object.getPrototypeOf(source));
    for (const key of this.inspector.keysOf(source, kind)) putData(copy, key, (source as Holder)[key]);
    return copy;
  }
}
