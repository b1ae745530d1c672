import { quote } from '../../basics/quote.js';
import { expressionTest } from '../../filter/filter-test.js';
import type { Filter } from '../../path/filter.js';
import type { Literal, Member } from '../../path/filter-expression.js';
import { Numeral } from '../../path/numeral.js';
import type { XmlNode } from './node.js';

const BOOLEANS = new Map(Object.entries({ true: true, 1: true, false: false, 0: false }));

/** The test of a filter for elements. `find` gives the nodes at a member of `@`. */
export function nodeTestOf(
  { expression }: Filter,
  find: (node: XmlNode, member: Member) => readonly XmlNode[],
  refusal: (code: string, reason: string) => Error,
): (node: XmlNode) => boolean {
  return expressionTest(expression, (member, other) => (node: XmlNode) => {
    const [found, ...namesakes] = find(node, member);
    if (!found || !other) return found;
    if (namesakes.length === 0) return valueIn(found, 'literal' in other ? other.literal : undefined);
    const reason = `the filter compares ${quote(found.name)}, and the element on line ${node.line} has several. Add an index.`;
    throw refusal('ambiguous', reason);
  });
}

/** XML has only text, so that is read as the type of what it is compared with. */
function valueIn(node: XmlNode, literal: Literal | undefined): unknown {
  if (node.isNil) return null;
  // What holds elements is there, and equals no value.
  if (node.hasElements) return Symbol();
  const text = node.text.trim();
  if (typeof literal === 'string') return text;
  return (typeof literal === 'boolean' ? BOOLEANS.get(text) : Numeral.parse(text)) ?? text;
}
