import { pathText } from '../../path/path-text.js';
import type { Segment } from '../../path/segment.js';
import { uncopyableError } from '../../resolver/write-errors.js';
import { isSpellable } from '../../values/children.js';
import { classGetters, descriptorOf } from '../../values/classes.js';
import type { Holder } from '../../values/holder.js';
import { lostPrivateState } from '../../values/private-state.js';
import { hasCloneMethod, shallowCopy } from '../../values/shallow-copy.js';
import { isCopyableLeaf, keysOf, type Shape, shapeOf } from '../../values/shape.js';
import { filterKey, IGNORED, type IgnoreFilter, narrowFilter } from '../ignore.js';
import { MAX_DEPTH, RepeatMeter, tooDeep, tooManyPaths } from '../limits.js';

interface Settings {
  verb: string;
  /** Gives what stands in the copy for a leaf. With it, a shared object is copied once for each path to it. */
  mapLeaf?: (value: unknown, path: string) => unknown;
  /** For objects that replace others: below one, a reference to what it replaced means the object itself. */
  replaced?: ReadonlyMap<object, object>;
}

/** A deep copy that keeps classes, cycles and shared references. */
export class DeepCopier {
  private readonly copies = new Map<object, object>();
  /** Copies with something left out, which only a place with the same filter may share. */
  private readonly filteredCopies = new Map<string, Map<object, object>>();
  /** Ancestors that `copies` does not list. */
  private readonly otherAncestors = new Map<object, object>();
  private readonly trail: Segment[] = [];
  private readonly meter = new RepeatMeter();
  private reuses = 0;

  constructor(private readonly settings: Settings) {}

  copy(value: unknown, filter?: IgnoreFilter): unknown {
    const { mapLeaf, replaced, verb } = this.settings;
    if (typeof value !== 'object' || value === null)
      return mapLeaf ? mapLeaf(value, pathText(this.trail)) : value;
    const shape = !mapLeaf && value instanceof Map ? 'map' : shapeOf(value);
    if (shape === 'leaf' && mapLeaf) return mapLeaf(value, pathText(this.trail));
    if (shape === 'leaf' && !isCopyableLeaf(value)) return value;

    const copies = filter ? this.copiesFor(filter) : this.copies;
    const known = (this.otherAncestors.size > 0 && this.otherAncestors.get(value)) || copies.get(value);
    if (known) {
      this.reuses++;
      return known;
    }
    const copy = shallowCopy(value);
    if (copy === value) return copy;
    copies.set(value, copy);
    if (shape === 'leaf') return copy;
    if (mapLeaf && !this.meter.allows(value, keysOf(value, shape).length))
      throw tooManyPaths(verb, pathText(this.trail));

    const alias = filter ? value : replaced?.get(value);
    const { reuses } = this;
    if (alias) this.otherAncestors.set(alias, copy);
    this.fill(value as Holder, copy, shape, filter);
    if (alias) this.otherAncestors.delete(alias);
    // What lies on a cycle stays shared, or the copy would have no end.
    if (mapLeaf && reuses === this.reuses) copies.delete(value);
    return copy;
  }

  private fill(source: Holder, copy: Holder, shape: Shape, filter: IgnoreFilter | undefined): void {
    if (shape === 'record') this.fillFields(source, copy, filter);
    else if (shape === 'list')
      this.fillList(source as unknown as unknown[], copy as unknown as unknown[], filter);
    else if (shape === 'instance') this.fillInstance(source, copy, filter);
    else {
      this.fillCollection(
        source as unknown as Map<unknown, unknown>,
        copy as unknown as Map<unknown, unknown>,
        filter,
      );
      this.fillInstance(source, copy, filter);
    }
  }

  private fillFields(source: Holder, copy: Holder, filter: IgnoreFilter | undefined): void {
    const isTouched = filter !== undefined || this.settings.mapLeaf !== undefined;
    for (const key of Object.keys(copy)) {
      const value = copy[key];
      if (isTouched || typeof value === 'object') this.fillField(source, copy, key, value, filter);
      else if (this.trail.length >= MAX_DEPTH) throw tooDeep(this.settings.verb, pathText(this.trail));
    }
    if (this.settings.mapLeaf) return;
    for (const key of Object.getOwnPropertySymbols(copy))
      this.fillField(source, copy, key, copy[key], filter);
  }

  private fillField(
    source: Holder,
    copy: Holder,
    key: Segment,
    value: unknown,
    filter: IgnoreFilter | undefined,
  ): void {
    const inner = narrowFilter(filter, source, key);
    if (inner === IGNORED) delete copy[key];
    else copy[key] = this.child(key, value, inner);
  }

  private fillList(source: unknown[], copy: unknown[], filter: IgnoreFilter | undefined): void {
    let dropped = 0;
    source.forEach((item, at) => {
      const inner = narrowFilter(filter, source, at);
      if (inner === IGNORED) dropped++;
      else copy[at - dropped] = this.child(at, item, inner);
    });
    if (dropped > 0) copy.length -= dropped;
  }

  private fillCollection(
    source: Map<unknown, unknown> | Set<unknown>,
    copy: Map<unknown, unknown> | Set<unknown>,
    filter: IgnoreFilter | undefined,
  ): void {
    copy.clear();
    let position = 0;
    for (const [key, value] of source.entries()) {
      const step = copy instanceof Map && isSpellable(key) ? key : position++;
      const inner = narrowFilter(filter, source, step);
      if (inner === IGNORED) continue;
      if (copy instanceof Set) copy.add(this.child(step, value, inner));
      else copy.set(key === step ? key : this.child(step, key, undefined), this.child(step, value, inner));
    }
  }

  private fillInstance(source: Holder, copy: Holder, filter: IgnoreFilter | undefined): void {
    const { mapLeaf, verb } = this.settings;
    const isSelfCopied = hasCloneMethod(source);
    for (const key of mapLeaf ? Object.keys(copy) : Reflect.ownKeys(copy)) {
      const { value, writable } = Object.getOwnPropertyDescriptor(copy, key)!;
      // What the class's own clone() has copied is left as it made it.
      const isDone = isSelfCopied && !mapLeaf && !filter && value !== source[key];
      if (writable && !isDone) this.fillField(source, copy, key, value, filter);
    }
    if (!isSelfCopied && lostPrivateState(copy)) throw uncopyableError(verb, this.trail, this.trail.length);
    if (!mapLeaf) return;
    // A member behind a setter is mapped too, unless mapping its backing field has changed it already.
    for (const key of classGetters(copy).filter((name) => descriptorOf(copy, name)?.set)) {
      const value = copy[key];
      if (!Object.is(value, source[key])) continue;
      const mapped = this.child(key, value, undefined);
      if (!Object.is(mapped, value)) copy[key] = mapped;
    }
  }

  private child(key: Segment, value: unknown, filter: IgnoreFilter | undefined): unknown {
    if (this.trail.length >= MAX_DEPTH) throw tooDeep(this.settings.verb, pathText(this.trail));
    this.trail.push(key);
    const copy = this.copy(value, filter);
    this.trail.pop();
    return copy;
  }

  private copiesFor(filter: IgnoreFilter): Map<object, object> {
    const key = filterKey(filter);
    if (!this.filteredCopies.has(key)) this.filteredCopies.set(key, new Map());
    return this.filteredCopies.get(key)!;
  }
}
