import { getOrAdd } from '../../basics/get-or-add.js';
import { withoutRecords } from '../../copying/rebuilt-record.js';
import { Inspector, type ValueOptions } from '../../kinds/inspector.js';
import { isCopiedWhole } from '../../kinds/kind-of.js';
import { LISTING } from '../../kinds/table.js';
import { MAX_DEPTH, tooDeep } from '../../kinds/walk.js';
import { pathText } from '../../path/path-text.js';
import type { PathInput, Segments } from '../../path/segment.js';
import { toSegments } from '../../path/to-segments.js';
import { hasPath } from '../../resolver/exists.js';
import { locateIgnoringCase } from '../../resolver/ignore-case.js';
import { readPath } from '../../resolver/read.js';
import { requirePath } from '../../resolver/require.js';
import { isPlainObject } from '../../values/built-ins.js';
import type { Holder } from '../../values/holder.js';
import {
  type ChildFilter,
  IGNORED,
  type IgnoreFilter,
  ignoresKey,
  narrowFilterFor,
  toFilter,
} from '../ignore.js';
import { offeredNames, targetNames } from './copied-names.js';
import { DeepCopier } from './deep-copier.js';
import { copyFields } from './plain-properties.js';
import { writeAll } from './write-all.js';

/**
 * The options of `copyProperties`.
 *
 * @example
 * const options: CopyOptions = { ignoreCase: true, skipNullish: true };
 *
 * @see `docs/reflection.md`
 */
export interface CopyOptions extends ValueOptions {
  /** Renames, as `{ pathInTarget: pathInSource }`. */
  map?: Readonly<Record<string, PathInput>> | undefined;
  /** Patterns of paths in the target not to copy. */
  ignore?: readonly PathInput[] | undefined;
  /** Match the source's names in any letter case. */
  ignoreCase?: boolean | undefined;
  /** Leave a member as it is where the source has `null` or `undefined`. */
  skipNullish?: boolean | undefined;
  /** Fill the objects that the target has, which so keep their classes, and give it its own copy of the others. */
  deep?: boolean | undefined;
}

/**
 * Sets each writable member of the target to the source's member of the same name, and returns the target.
 * If a setter throws, the members written so far get their old values back.
 *
 * @example
 * copyProperties(dto, new Customer(), { map: { name: 'fullName' }, skipNullish: true });
 *
 * @throws {PathError} `missing` for a name in `map` that is not there; `ambiguous`; what `set` throws.
 * @see `docs/reflection.md`
 */
export function copyProperties<T extends object>(source: unknown, target: T, options: CopyOptions = {}): T {
  if (onlyAssigns(options) && copyFields(source, target as Holder, options.skipNullish)) return target;
  const plan = new CopyPlan(options);
  const filter = toFilter(options.ignore);
  const renames = Object.entries(options.map ?? {}).map(([to, from]): [Segments, Segments] => [
    toSegments(to),
    plan.spelled(source, toSegments(from)),
  ]);
  plan.addMembers(
    source,
    target,
    [],
    filter,
    renames.map(([to]) => to),
  );
  for (const [to, from] of renames) {
    if (!hasPath(target, to.slice(0, 1))) requirePath(target, to, 'set');
    // A `[?…]` step tests what is copied there. On the way, failing that, it tests what the target holds.
    const valueAt = (path: Segments): unknown =>
      path.length === to.length ? readPath(source, from) : (readPath(source, path) ?? readPath(target, path));
    const inner = narrowAlong(filter, to, valueAt);
    if (inner === IGNORED) continue;
    // A parent that is null makes the value absent; any other gap is likely a typo.
    const mayBeAbsent = options.skipNullish || hasNullParent(source, from);
    plan.add(mayBeAbsent ? readPath(source, from) : requirePath(source, from), target, to, inner, []);
  }
  writeAll(target, plan.writes);
  return target;
}

function onlyAssigns({ map, ignore, ignoreCase, deep, isLeaf, getters }: CopyOptions): boolean {
  return !map && !ignore && !ignoreCase && !deep && isLeaf === undefined && getters === undefined;
}

/** The writes that a copy comes to, gathered before any is made. */
class CopyPlan {
  readonly writes: [Segments, unknown][] = [];
  private readonly inspector: Inspector;
  /** The target's objects that are being filled, outermost first. */
  private readonly filling: object[] = [];
  /** For each object of the target, the sources that have filled it, and under which filters. */
  private readonly filled = new Map<object, Map<unknown, Set<IgnoreFilter | undefined>>>();

  constructor(private readonly options: CopyOptions) {
    this.inspector = new Inspector(options);
  }

  spelled(source: unknown, path: Segments): Segments {
    return this.options.ignoreCase && path.length > 0 ? locateIgnoringCase(source, path, 'read').path : path;
  }

  /** `holder` is the target's object at `path`. `renamed` are the paths that `map` fills instead. */
  addMembers(
    source: unknown,
    holder: object,
    path: Segments,
    filter: IgnoreFilter | undefined,
    renamed: readonly Segments[],
  ): void {
    const renamedHere = renamed.filter(
      (other) => other.length > path.length && pathText(other.slice(0, path.length)) === pathText(path),
    );
    const mayRepeat = this.options.deep && renamedHere.length === 0;
    if (mayRepeat && !this.isFirstVisit(source, holder, filter)) return;
    if (this.filling.length >= MAX_DEPTH) throw tooDeep('copy', pathText(path));
    this.filling.push(holder);
    const isOffered = offeredNames(source, holder, this.inspector);
    for (const { name, canWrite } of targetNames(holder)) {
      const to = [...path, name];
      if (
        ignoresKey(filter, undefined, name) ||
        renamedHere.some((other) => pathText(other) === pathText(to))
      )
        continue;
      if (!canWrite && !this.options.deep) continue;
      const [from] = this.spelled(source, [name]) as [string];
      if (!isOffered(from)) continue;
      const value = readPath(source, [from]);
      const inner = narrowFilterFor(filter, undefined, name, value);
      if (inner === IGNORED) continue;
      if (canWrite || this.isFillable(value, readPath(holder, [name])))
        this.add(value, this.filling[0]!, to, inner, renamedHere);
    }
    this.filling.pop();
  }

  add(
    value: unknown,
    target: object,
    to: Segments,
    filter: IgnoreFilter | undefined,
    renamed: readonly Segments[],
  ): void {
    const { deep, skipNullish, isLeaf, getters } = this.options;
    if (value == null && skipNullish) return;
    const current = deep ? readPath(target, to) : undefined;
    if (this.filling.includes(current as object)) return;
    if (typeof value !== 'object') {
      this.writes.push([to, value]);
      return;
    }
    if (this.isFillable(value, current)) {
      const isFromMap = this.filling.length === 0;
      if (isFromMap) this.filling.push(target);
      this.addMembers(value, current as object, to, filter, renamed);
      if (isFromMap) this.filling.pop();
      return;
    }
    // A record would adopt the parts of another, or share a JSON column with it.
    const isForRecord = isCopiedWhole(readPath(target, to.slice(0, -1)));
    const data = isForRecord ? withoutRecords(value) : value;
    const needsCopy = deep || filter !== undefined || isForRecord;
    this.writes.push([
      to,
      needsCopy ? new DeepCopier({ verb: 'copy', isLeaf, getters }).copyWhole(data, filter) : data,
    ]);
  }

  /** Objects that are shared are filled once, however many paths lead to them. */
  private isFirstVisit(source: unknown, holder: object, filter: IgnoreFilter | undefined): boolean {
    const sources = getOrAdd(this.filled, holder, () => new Map<unknown, Set<IgnoreFilter | undefined>>());
    const filters = getOrAdd(sources, source, () => new Set());
    if (filters.has(filter)) return false;
    filters.add(filter);
    return true;
  }

  /** An empty plain object has no members to go by, so it is replaced. */
  private isFillable(value: unknown, current: unknown): boolean {
    const isObject = (side: unknown): boolean => LISTING[this.inspector.kindOf(side)].holds === 'members';
    if (!isObject(current) || !isObject(value) || value === current) return false;
    return !isPlainObject(current) || Object.keys(current).length > 0;
  }
}

function narrowAlong(
  filter: IgnoreFilter | undefined,
  path: Segments,
  valueAt: (path: Segments) => unknown,
): ChildFilter {
  return path.reduce<ChildFilter>((outer, key, at) => {
    if (outer === IGNORED) return outer;
    return narrowFilterFor(
      outer,
      undefined,
      key,
      outer?.hasFilter ? valueAt(path.slice(0, at + 1)) : undefined,
    );
  }, filter);
}

function hasNullParent(source: unknown, path: Segments): boolean {
  return path.some(
    (_, at) => at > 0 && hasPath(source, path.slice(0, at)) && readPath(source, path.slice(0, at)) == null,
  );
}
