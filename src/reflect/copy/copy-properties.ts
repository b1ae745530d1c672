import { get, getOrThrow } from '../../operations/read.js';
import type { PathInput, Segment } from '../../path/segment.js';
import { toSegments } from '../../path/to-segments.js';
import { hasPath } from '../../resolver/exists.js';
import { locateIgnoringCase } from '../../resolver/ignore-case.js';
import { readPath } from '../../resolver/read.js';
import { requirePath } from '../../resolver/require.js';
import { descriptorOf } from '../../values/classes.js';
import type { Holder } from '../../values/holder.js';
import { IGNORED, narrowFilter, toFilter } from '../ignore.js';
import { members } from '../look/members.js';
import { DeepCopier } from './deep-copier.js';
import { writeAll } from './write-all.js';

export interface CopyOptions {
  /** Renames, as `{ pathInTarget: pathInSource }`. */
  map?: Readonly<Record<string, PathInput>>;
  /** Patterns of paths in the target not to copy. */
  ignore?: readonly PathInput[];
  /** Match the source's names in any letter case. */
  ignoreCase?: boolean;
  /** Leave a member as it is where the source has `null` or `undefined`. */
  skipNullish?: boolean;
}

type Path = readonly Segment[];

/**
 * Sets each writable member of the target to the source's member of the same name, and returns the target.
 * If a setter throws, the members written so far get their old values back.
 *
 * @example
 * copyProperties(dto, new Customer(), { map: { name: 'fullName' }, skipNullish: true });
 *
 * @throws {PathError} `missing` for a name in `map` that is not there; `ambiguous`; what `set` throws.
 */
export function copyProperties<T extends object>(source: unknown, target: T, options: CopyOptions = {}): T {
  const { map = {}, ignoreCase, skipNullish } = options;
  const filter = toFilter(options.ignore);
  const spelled = (path: Path): Path =>
    ignoreCase && path.length > 0 ? locateIgnoringCase(source, path, 'read').path : path;
  const renames = Object.entries(map).map(([to, from]): [Path, Path] => [
    toSegments(to),
    spelled(toSegments(from)),
  ]);

  const writes: [Path, unknown][] = [];
  const addWrite = (to: Path, read: () => unknown): void => {
    const inner = to.reduce(
      (outer, key) => (outer === IGNORED ? outer : narrowFilter(outer, undefined, key)),
      filter,
    );
    if (inner === IGNORED) return;
    const value = read();
    if (value == null && skipNullish) return;
    writes.push([to, inner ? new DeepCopier({ verb: 'copy' }).copy(value, inner) : value]);
  };

  for (const name of writableNames(target)) {
    if (renames.some(([to]) => to.length === 1 && to[0] === name)) continue;
    const from = spelled([name]);
    if (hasPath(source, from) && !isMethod(source, from[0]!)) addWrite([name], () => readPath(source, from));
  }
  for (const [to, from] of renames) {
    if (!hasPath(target, to.slice(0, 1))) requirePath(target, to, 'set');
    // A parent that is null makes the value absent; any other gap is likely a typo.
    addWrite(to, () =>
      skipNullish || hasNullParent(source, from) ? get(source, from) : getOrThrow(source, from),
    );
  }
  writeAll(target, writes);
  return target;
}

function writableNames(target: object): Segment[] {
  if (target instanceof Map) return [...target.keys()].filter((key) => typeof key === 'string');
  return members(target)
    .filter(({ canWrite, name }) => canWrite && name !== '__proto__')
    .map(({ name }) => name);
}

function isMethod(source: unknown, name: Segment): boolean {
  return (
    !Object.hasOwn(source as Holder, name) &&
    !(source instanceof Map && source.has(name)) &&
    typeof descriptorOf(source as Holder, name)?.value === 'function'
  );
}

function hasNullParent(source: unknown, path: Path): boolean {
  return path.some(
    (_, at) => at > 0 && hasPath(source, path.slice(0, at)) && readPath(source, path.slice(0, at)) == null,
  );
}
