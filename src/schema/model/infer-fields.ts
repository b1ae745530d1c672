import { pathError } from '../../path/path-error.js';
import { appendSegment } from '../../path/path-text.js';
import { type Segment, WILDCARD } from '../../path/segment.js';
import { MAX_DEPTH, RepeatMeter, tooDeep, tooManyPaths } from '../../reflect/limits.js';
import { inWords } from '../../text/in-words.js';
import { childOf, keysOf, shapeOf } from '../../values/shape.js';
import { type Field, MAX_FIELDS } from './fields.js';
import type { Kind } from './model.js';

const VERB = 'infer the fields at';

/** What has been met at one path, in all the rows. */
class PathTally {
  readonly children = new Map<Segment, PathTally>();
  kind: Kind | undefined;
  /** How often the path held something, and how often it was there at all. */
  filled = 0;
  seen = 0;
  isCircular = false;

  constructor(readonly path: string) {}
}

/**
 * Lists the leaves that the rows hold, in the order they first appear. Items of a list are `[*]`.
 *
 * @example
 * inferFields([{ id: 1, lines: [{ sku: 'A-1' }] }]).map((field) => field.path); // ['id', 'lines[*].sku']
 *
 * @throws {PathError} `limit` past 100,000 fields or 1,000 levels. What a getter throws passes through.
 */
export function inferFields(rows: Iterable<unknown>): Field[] {
  const root = new PathTally('');
  const ancestors: unknown[] = [];
  const meter = new RepeatMeter();
  let pathCount = 0;

  function childAt(parent: PathTally, key: Segment): PathTally {
    const known = parent.children.get(key);
    if (known) return known;
    pathCount++;
    if (pathCount > MAX_FIELDS)
      throw pathError(
        'limit',
        VERB,
        parent.path,
        `the rows have over ${MAX_FIELDS}. Name the columns instead.`,
      );
    const child = new PathTally(appendSegment(parent.path, key));
    parent.children.set(key, child);
    return child;
  }

  function observe(value: unknown, at: PathTally): void {
    at.seen++;
    if (value == null) return;
    at.filled++;
    const shape = shapeOf(value);
    if (shape === 'leaf') {
      const kind = kindOf(value);
      at.kind = (at.kind ?? kind) === kind ? kind : 'unknown';
    } else if (ancestors.includes(value)) {
      at.isCircular = true;
    } else {
      ancestors.push(value);
      if (ancestors.length > MAX_DEPTH) throw tooDeep(VERB, at.path);
      const items = shape === 'set' ? [...(value as Set<unknown>)] : (value as object);
      const keys = keysOf(value as object, shape);
      const isAllowed = meter.allows(value as object, keys.length);
      if (!isAllowed && at !== root) throw tooManyPaths(VERB, at.path);
      // A row that is itself a list is a row of cells.
      const isList = (shape === 'list' || shape === 'set') && at !== root;
      if (isList) childAt(at, WILDCARD);
      for (const key of keys) {
        const child = childOf(items, shape, key);
        if (typeof child !== 'function') observe(child, childAt(at, isList ? WILDCARD : key));
      }
      ancestors.pop();
    }
  }

  for (const row of rows) observe(row, root);
  const found: Field[] = [];
  collect(root, root.seen, found);
  return found;
}

/** `chances` is how often the path could have held something: once a row, or below a list once an item. */
function collect(at: PathTally, chances: number, found: Field[]): void {
  const { path, kind, children } = at;
  const isEmpty = children.size === 0 && !at.isCircular && path !== '';
  if (kind !== undefined || isEmpty) {
    const required = at.filled > 0 && at.filled === chances;
    found.push({
      path,
      label: inWords(path),
      kind: kind && children.size === 0 ? kind : 'unknown',
      required,
      meta: {},
    });
  }
  for (const [key, child] of children) collect(child, key === WILDCARD ? child.seen : chances, found);
}

function kindOf(value: unknown): Kind {
  const type = typeof value;
  if (type === 'string' || type === 'number' || type === 'bigint' || type === 'boolean') return type;
  return value instanceof Date ? 'date' : 'unknown';
}
