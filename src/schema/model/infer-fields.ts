import { contentsOf } from '../../kinds/children.js';
import { ENDLESS } from '../../kinds/endless.js';
import { exportedKeys } from '../../kinds/exported-keys.js';
import { type ValueOptions } from '../../kinds/inspector.js';
import type { ValueKind } from '../../kinds/rules.js';
import { LISTING } from '../../kinds/table.js';
import { Walk } from '../../kinds/walk.js';
import { pathError } from '../../path/path-error.js';
import { appendSegment } from '../../path/path-text.js';
import { type Segment, WILDCARD } from '../../path/segment.js';
import { inWords } from '../../text/in-words.js';
import { isDate } from '../../values/built-ins.js';
import { statedOptions } from '../../values/stated-options.js';
import { MAX_FIELDS } from './field-walk.js';
import type { Field } from './fields.js';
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
 * @see `docs/schemas.md`
 */
export function inferFields(rows: Iterable<unknown>): Field[];
/** Lists the leaves that the rows hold. The options say what counts as a leaf. */
export function inferFields(rows: Iterable<unknown>, options?: ValueOptions): Field[];
export function inferFields(rows: Iterable<unknown>, options?: ValueOptions): Field[] {
  const root = new PathTally('');
  const walk = new Walk(VERB, statedOptions(options, rows));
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
    const kind = walk.kindOf(value);
    if (kind === 'leaf') observeLeaf(value, at);
    else if (walk.isInside(value)) at.isCircular = true;
    else observeContainer(value, kind, at);
  }

  function observeContainer(container: object, kind: ValueKind, at: PathTally): void {
    const contents = contentsOf(container, kind);
    const all = walk.keysOf(contents, kind);
    const keys = kind === 'instance' ? exportedKeys(container, all) : all;
    // If its JSON shares no name with it, that JSON is its one field.
    if (keys.length === 0 && all.length > 0) return observeLeaf(container, at);
    walk.enter(container, at.path);
    // The same row may well be given many times.
    if (at === root) walk.tally(container, keys.length);
    else walk.count(container, keys.length, at.path);
    // A row that is itself a list is a row of cells.
    const hasItems = LISTING[kind].holds === 'items' && at !== root;
    if (hasItems) childAt(at, WILDCARD);
    for (const key of keys) {
      const child = walk.childOf(contents, kind, key);
      if (typeof child !== 'function' && child !== ENDLESS)
        observe(child, childAt(at, hasItems ? WILDCARD : key));
    }
    walk.leave();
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

function observeLeaf(value: unknown, at: PathTally): void {
  const kind = fieldKindOf(value);
  at.kind = (at.kind ?? kind) === kind ? kind : 'unknown';
}

function fieldKindOf(value: unknown): Kind {
  const type = typeof value;
  if (type === 'string' || type === 'number' || type === 'bigint' || type === 'boolean') return type;
  return isDate(value) ? 'date' : 'unknown';
}
