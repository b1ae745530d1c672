import type { ValueOptions } from '../../kinds/inspector.js';
import { isListable } from '../../kinds/keyed.js';
import { kindOf } from '../../kinds/kind-of.js';
import { isValueObject } from '../../kinds/leaf.js';
import { LISTING } from '../../kinds/table.js';
import { firstStepText } from '../../path/path-text.js';
import { leafText } from '../../text/value-text.js';
import { bytesOf } from '../../values/built-ins.js';
import { className } from '../../values/classes.js';
import { sizeOf } from '../../values/collections.js';
import type { Holder } from '../../values/holder.js';
import { Traversal, type WalkNode } from './traversal.js';

/**
 * The options of `dump`.
 *
 * @example
 * const options: DumpOptions = { maxDepth: 2 };
 *
 * @see `docs/reflection.md`
 */
export interface DumpOptions extends ValueOptions {
  /** The deepest level to print. The target is level 0. */
  maxDepth?: number | undefined;
}

/**
 * Any value as an indented tree. An object met again is named by its first path, and not printed twice.
 *
 * @example
 * console.log(dump(order, { maxDepth: 2 }));
 *
 * @throws {PathError} `limit` past 1,000 levels.
 * @see `docs/reflection.md`
 */
export function dump(target: unknown, { maxDepth = Infinity, isLeaf, getters }: DumpOptions = {}): string {
  const lines: string[] = [];
  const printed = new Map<unknown, WalkNode>();
  const traversal = new Traversal(target, { verb: 'dump', maxDepth, isLeaf, getters });
  for (let node = traversal.next(); node; node = traversal.next()) {
    const first = node.isLeaf ? undefined : printed.get(node.value);
    let text = 'error' in node ? `[Threw ${summary(node.error)}]` : summary(node.value);
    // Nearer the top, `maxDepth` cuts less off, so the object is worth printing again.
    if (first && (first.depth <= node.depth || maxDepth === Infinity)) {
      text = `[${node.circular ? 'Circular' : 'Same as'} ${oneLine(first.path) || '(root)'}]`;
      traversal.skip(node);
    } else if (!node.isLeaf) {
      if (node.depth < maxDepth) printed.set(node.value, node);
      else text += ' …';
    }
    const label = node.key === undefined ? '' : `${oneLine(firstStepText(node.key))}: `;
    lines.push('  '.repeat(node.depth) + label + text);
  }
  return lines.join('\n');
}

function summary(value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(value);
  if (typeof value === 'number') return String(value);
  if (typeof value === 'bigint') return `${value}n`;
  if (typeof value === 'function') return `[Function ${oneLine(value.name) || '(anonymous)'}]`;
  if (typeof value !== 'object' || value === null) return oneLine(String(value));
  const name = className(value);
  const kind = kindOf(value);
  if (kind === 'record') return name;
  const bytes = bytesOf(value);
  if (bytes) return `${name}(${bytes.length} bytes)`;
  if (LISTING[kind].holds === 'items' || isListable(value))
    return `${name}(${sizeOf(value as unknown as Holder) ?? [...(value as Iterable<unknown>)].length})`;
  const text = kind === 'leaf' ? leafText(value) : undefined;
  if (text === undefined) return name;
  return isValueObject(value) ? `${oneLine(text)} (${name})` : oneLine(text);
}

/** Keeps a key or a message from forging a line of the tree, or a terminal command. */
function oneLine(text: string): string {
  if (!/\p{Cc}/u.test(text)) return text;
  return text.replace(/\p{Cc}/gu, (control) => JSON.stringify(control).slice(1, -1));
}
