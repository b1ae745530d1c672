import { quote, shortened } from '../../basics/quote.js';
import { ValueIssue } from '../../text/value-issue.js';
import type { XmlNode } from './node.js';

export function notText({ name }: XmlNode): ValueIssue {
  return new ValueIssue(
    'invalid_type',
    `The element ${quote(name)} holds other elements, where text was expected. To get its markup, use .meta({ xml: { raw: true } }).`,
  );
}

export function noMemberFor({ name }: XmlNode): ValueIssue {
  return new ValueIssue('invalid_type', `The schema has no member for the element ${quote(name)}.`);
}

export function tooMany(nodes: readonly XmlNode[]): ValueIssue {
  return new ValueIssue(
    'ambiguous',
    `The element ${quote(nodes[0]!.name)} is there ${nodes.length} times, and the schema takes one.`,
  );
}

/** What a SOAP or XML-RPC service sends in place of its reply. */
export function isFault({ name, hasElements }: XmlNode): boolean {
  return hasElements && /^fault$|Fault$/.test(name);
}

export function faultIssue(fault: XmlNode): ValueIssue {
  return new ValueIssue(
    'no_match',
    `The element ${quote(fault.parent!.name)} holds a fault: ${quote(textsIn(fault).join(' '))}.`,
  );
}

/** What an element holds, for a message. */
export function contentsOf(node: XmlNode): string {
  const fault = node.elements.find(isFault);
  if (fault) return `a fault: ${quote(textsIn(fault).join(' '))}`;
  if (!node.hasElements && node.hasText) return `the text ${quote(node.text.trim())}`;
  if (!node.nodes) return 'nothing';
  if (!node.hasElements)
    return `only ${node.attributes
      .slice(0, 6)
      .map(({ name, text }) => `${shortened(name)}=${quote(text)}`)
      .join(' ')}`;
  return [...new Set(node.elements.map(({ name }) => name))]
    .slice(0, 6)
    .map((name) => quote(name))
    .join(', ');
}

function textsIn(node: XmlNode): string[] {
  return node.hasText ? [node.text.trim()] : node.elements.slice(0, 3).flatMap(textsIn);
}
