import { valueText } from '../../text/value-text.js';
import { hasSearchText } from '../../values/feature-kinds.js';
import { RepeatMeter } from '../limits.js';
import { Traversal } from './traversal.js';

type Predicate = (value: unknown, path: string) => unknown;

/**
 * The paths of the leaves that match. Text matches any part of a leaf, in any letter case. A number matches
 * that number, or text that spells it.
 *
 * @example
 * search(order, 'oslo'); // ['customer.address.city']
 *
 * @throws {PathError} `limit`.
 */
export function search(target: unknown, query: string | number | bigint | RegExp | Predicate): string[] {
  const matches = toPredicate(query);
  const paths: string[] = [];
  const traversal = new Traversal(target, { verb: 'search', meter: new RepeatMeter() });
  for (let node = traversal.next(); node; node = traversal.next()) {
    if (node.isLeaf && !('error' in node) && matches(node.value, node.path)) paths.push(node.path);
  }
  return paths;
}

function toPredicate(query: string | number | bigint | RegExp | Predicate): Predicate {
  if (typeof query === 'function') return query;
  const wanted = String(query).toLowerCase();
  let accepts = (text: string): boolean => text === wanted;
  if (typeof query === 'string') accepts = (text) => text.toLowerCase().includes(wanted);
  // Unlike `test`, `search` does not depend on where a global pattern last stopped.
  if (query instanceof RegExp) accepts = (text) => text.search(query) >= 0;
  return (value) => hasSearchText(value) && accepts(valueText(value));
}
