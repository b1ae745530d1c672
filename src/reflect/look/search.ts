import type { ValueOptions } from '../../kinds/inspector.js';
import { isList } from '../../kinds/kind-of.js';
import { leafText, valueText } from '../../text/value-text.js';
import { isPlainObject, isRegExp } from '../../values/built-ins.js';
import { statedOptions } from '../../values/stated-options.js';
import { Traversal } from './traversal.js';

type Predicate = (value: unknown, path: string) => unknown;
type Query = string | number | bigint | RegExp | Predicate;

/**
 * The paths of the leaves that match. Text matches any part of a leaf, in any letter case. A number matches
 * that number, or text that spells it.
 *
 * @example
 * search(order, 'oslo'); // ['customer.address.city']
 *
 * @throws {PathError} `limit`.
 * @see `docs/reflection.md`
 */
export function search(target: unknown, query: Query): string[];
/** The paths of the leaves that match. The options say what counts as a leaf. */
export function search(target: unknown, query: Query, options?: ValueOptions): string[];
export function search(target: unknown, query: Query, options?: ValueOptions): string[] {
  const { isLeaf, getters } = statedOptions(options, target);
  const matches = toPredicate(query);
  const paths: string[] = [];
  const traversal = new Traversal(target, { verb: 'search', isMetered: true, isLeaf, getters });
  for (let node = traversal.next(); node; node = traversal.next()) {
    if (node.isLeaf && !('error' in node) && matches(node.value, node.path)) paths.push(node.path);
  }
  return paths;
}

function toPredicate(query: Query): Predicate {
  if (typeof query === 'function') return query;
  const wanted = String(query).toLowerCase();
  let accepts = (text: string): boolean => text === wanted;
  if (typeof query === 'string') accepts = (text) => text.toLowerCase().includes(wanted);
  // Unlike `test`, `search` does not depend on where a global pattern last stopped.
  if (isRegExp(query)) accepts = (text) => text.search(query) >= 0;
  return (value) => {
    const text = textIn(value);
    return text !== undefined && accepts(text);
  };
}

function textIn(leaf: unknown): string | undefined {
  if (leaf == null || typeof leaf === 'function') return undefined;
  if (typeof leaf !== 'object') return valueText(leaf);
  // An empty container has no text. What the caller has made a leaf may have one.
  return isList(leaf) || isPlainObject(leaf) ? undefined : leafText(leaf);
}
