import { escapeAttributeText } from '../escape.js';
import type { XmlNode } from './node.js';

/** The markup inside an element, as it was written. A child that uses a prefix from outside gets its declaration. */
export function innerXml(node: XmlNode, source: string): string {
  let markup = '';
  let from = node.innerStart;
  for (const child of node.elements) {
    const borrowed = new Map<string, string>();
    findBorrowed(child, [], borrowed);
    const afterName = child.startIn(source) + 1 + child.fullName.length;
    markup += source.slice(from, afterName);
    for (const [prefix, namespace] of borrowed)
      markup += ` xmlns:${prefix}="${escapeAttributeText(namespace)}"`;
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
  const { prefix } = node;
  if (prefix && prefix !== 'xml' && !scopes.some((declared) => prefix in declared))
    borrowed.set(prefix, node.namespace);
  for (const child of [...(node.xsi ?? []), ...(node.nodes ?? [])]) findBorrowed(child, scopes, borrowed);
}
