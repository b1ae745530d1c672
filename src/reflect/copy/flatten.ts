import { isPlainObject } from '../../values/built-ins.js';
import { RepeatMeter } from '../limits.js';
import { Traversal } from '../look/traversal.js';
import { detached } from './clone.js';

/**
 * One entry for each leaf, under its path. Empty lists and objects are leaves, and so is a circular reference.
 *
 * @example
 * flatten({ lines: [{ sku: 'A-1' }], tags: [] }); // { 'lines[0].sku': 'A-1', tags: [] }
 *
 * @throws {PathError} `limit`. What a getter throws passes through.
 */
export function flatten(target: unknown): Record<string, unknown> {
  // Without a prototype while it fills, a key such as `__proto__` is only a key, and each write is cheaper.
  const record: Record<string, unknown> = Object.create(null);
  const traversal = new Traversal(target, { verb: 'flatten', meter: new RepeatMeter() });
  for (let node = traversal.next(); node; node = traversal.next()) {
    if ('error' in node) throw node.error;
    const { path, depth, circular } = node;
    if (!(circular || node.isLeaf) || (depth === 0 && isPlainObject(node.value))) continue;
    record[path] = circular ? node.value : detached(node.value);
  }
  return Object.setPrototypeOf(record, Object.prototype);
}
