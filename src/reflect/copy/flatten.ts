import { contentsOf } from '../../kinds/children.js';
import { ENDLESS } from '../../kinds/endless.js';
import { type ValueOptions } from '../../kinds/inspector.js';
import type { ValueKind } from '../../kinds/rules.js';
import { LISTING } from '../../kinds/table.js';
import { Walk } from '../../kinds/walk.js';
import { StepTexts } from '../../path/step-texts.js';
import { statedOptions } from '../../values/stated-options.js';

/**
 * The options of `flatten`.
 *
 * @example
 * const options: FlattenOptions = { keepLists: true };
 *
 * @see `docs/reflection.md`
 */
export interface FlattenOptions extends ValueOptions {
  /** The most steps in a path. What lies at that depth is one entry, whatever it holds. */
  maxDepth?: number | undefined;
  /** Make each list one entry. */
  keepLists?: boolean | undefined;
}

/**
 * One entry for each leaf, under its path. Empty lists and objects are leaves, and so is a circular reference.
 *
 * @example
 * flatten({ lines: [{ sku: 'A-1' }], tags: [] }); // { 'lines[0].sku': 'A-1', tags: [] }
 *
 * @throws {PathError} `limit`. What a getter throws passes through.
 * @see `docs/reflection.md`
 */
export function flatten(target: unknown): Record<string, unknown>;
/** One entry for each leaf, under its path. The options say what counts as a leaf. */
export function flatten(target: unknown, options?: FlattenOptions): Record<string, unknown>;
export function flatten(target: unknown, given?: FlattenOptions): Record<string, unknown> {
  const options = statedOptions(given, target);
  const { maxDepth = Infinity, keepLists } = options;
  const walk = new Walk('flatten', options);
  const stepTexts = new StepTexts();
  // Without a prototype while it fills, a key such as `__proto__` is only a key, and each write is cheaper.
  const record: Record<string, unknown> = Object.create(null);

  // A `Traversal` would make a node for each leaf, which is what keeps it behind the fastest peers.
  function add(value: unknown, path: string): void {
    const kind = walk.kindOf(value);
    const isKept = walk.depth >= maxDepth || (keepLists && LISTING[kind].holds === 'items');
    if (kind === 'leaf' || isKept || walk.isInside(value)) record[path] = value;
    else addChildren(value as object, kind, path);
  }

  function addChildren(container: object, kind: ValueKind, path: string): void {
    const contents = contentsOf(container, kind);
    const keys = walk.keysOf(contents, kind);
    if (keys.length === 0) return addEmpty(container, kind, path);
    walk.enter(container, path);
    walk.count(container, keys.length, path);
    for (const key of keys) {
      const child = walk.childOf(contents, kind, key);
      if (child === ENDLESS) continue;
      if (typeof child === 'object') add(child, stepTexts.append(path, key));
      else record[stepTexts.append(path, key)] = child;
    }
    walk.leave();
  }

  /** Plain ones are made anew, so that filling them later leaves the target alone. */
  function addEmpty(container: object, kind: ValueKind, path: string): void {
    if (kind === 'array') record[path] = [];
    else if (kind !== 'record') record[path] = container;
    else if (path !== '') record[path] = Object.create(Object.getPrototypeOf(container));
  }

  add(target, '');
  return Object.setPrototypeOf(record, Object.prototype);
}
