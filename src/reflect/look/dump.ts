import { firstStepText } from '../../path/path-text.js';
import { valueText } from '../../text/value-text.js';
import { className } from '../../values/classes.js';
import { shapeOf } from '../../values/shape.js';
import { Traversal, type WalkNode } from './traversal.js';

/**
 * Any value as an indented tree. An object met again is named by its first path, and not printed twice.
 *
 * @example
 * console.log(dump(order, { maxDepth: 2 }));
 *
 * @throws {PathError} `limit` past 1,000 levels.
 */
export function dump(target: unknown, { maxDepth = Infinity }: { maxDepth?: number } = {}): string {
  const lines: string[] = [];
  const printed = new Map<unknown, WalkNode>();
  const traversal = new Traversal(target, { verb: 'dump', maxDepth });
  for (let node = traversal.next(); node; node = traversal.next()) {
    const first = printed.get(node.value);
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
  if (typeof value === 'bigint') return `${value}n`;
  if (typeof value === 'function') return `[Function ${oneLine(value.name) || '(anonymous)'}]`;
  if (typeof value !== 'object' || value === null) return oneLine(String(value));
  const name = className(value);
  if (value instanceof Map || value instanceof Set) return `${name}(${value.size})`;
  if (Array.isArray(value)) return `${name}(${value.length})`;
  if (ArrayBuffer.isView(value) || value instanceof ArrayBuffer) return `${name}(${value.byteLength} bytes)`;
  const hasText = shapeOf(value) === 'leaf' && value.toString !== Object.prototype.toString;
  return hasText ? oneLine(valueText(value)) : name;
}

/** Keeps a key or a message from forging a line of the tree, or a terminal command. */
function oneLine(text: string): string {
  return text.replace(/\p{Cc}/gu, (control) => JSON.stringify(control).slice(1, -1));
}
