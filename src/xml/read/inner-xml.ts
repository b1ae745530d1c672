import { escapeAttributeText } from '../escape.js';
import { prefixOf, XSI } from '../names.js';
import type { XmlNode } from './node.js';

/** The markup inside an element, as it was written. A child that uses a prefix from outside gets its declaration. */
export function innerXml(node: XmlNode, source: string): string {
  let markup = '';
  let from = node.innerStart;
  for (const child of node.elements) {
    const borrowed = new Map<string, string>();
    findBorrowed(child, [], borrowed);
    // Markup without a prefix is taken to be in the namespace of the element that it is put in.
    if (borrowed.get('') === node.namespace || !borrowed.get('')) borrowed.delete('');
    const afterName = child.startIn(source) + 1 + child.fullName.length;
    markup += source.slice(from, afterName);
    for (const [prefix, namespace] of borrowed)
      markup += ` xmlns${prefix && ':'}${prefix}="${escapeAttributeText(namespace)}"`;
    from = afterName;
  }
  return markup + source.slice(from, node.innerEndIn(source));
}

/** `around` is what the elements between the top of the markup and this node declare. */
function findBorrowed(
  node: XmlNode,
  around: readonly Readonly<Record<string, string>>[],
  borrowed: Map<string, string>,
): void {
  const scopes = node.declared ? [...around, node.declared] : around;
  const borrow = (prefix: string): void => {
    const namespace = scopes.some((declared) => prefix in declared) ? undefined : node.resolve(prefix);
    if (namespace !== undefined && prefix !== 'xml') borrowed.set(prefix, namespace);
  };
  if (node.prefix || !node.isAttribute) borrow(node.prefix);
  if (node.namespace === XSI && node.name === 'type' && node.text.includes(':'))
    borrow(prefixOf(node.text.trim()));
  for (const child of [...(node.xsi ?? []), ...(node.nodes ?? [])]) findBorrowed(child, scopes, borrowed);
}
