import { isKeptElement, type Kept, type KeptAttribute, type KeptContent, type KeptElement } from '../kept.js';
import { prefixOf } from '../names.js';
import type { XmlNode } from './node.js';
import type { Uses } from './uses.js';

const DECLARATION = /^\ufeff?<\?xml\s[^>]*>/;
/** A prefix in a name, or in a value such as that of `xsi:type`. */
const PREFIX = /(?<=^|[<>\s"'/])[^<>\s"'/:=]+(?=:)/g;

/** What the `unknown` member of an element's object gets. */
export function keptFrom(node: XmlNode, source: string, uses: Uses, locale: string | undefined): Kept {
  const { textMember, arm } = uses.of(node)!;
  const own = { ...markupOf(node, source, uses), ...(textMember && { textMember }), ...(arm && { arm }) };
  const element = {
    ...own,
    id: node.innerStart,
    namespaces: { ...borrowedBy(own, node), ...node.declared },
    ...(locale && { locale }),
  };
  const isRoot = !node.parent!.parent;
  if (!isRoot) return [element];
  return [
    element,
    source
      .slice(0, node.startIn(source))
      .replace(DECLARATION, '')
      .replace(/^\ufeff/, ''),
    source.slice(node.end),
  ];
}

function markupOf(node: XmlNode, source: string, uses: Uses): KeptElement {
  const attributes = node.attributesWithXsi
    .sort((a, b) => a.innerStart - b.innerStart)
    .map((attribute) => keptAttribute(attribute, uses));
  const content: KeptContent[] = [];
  let from = node.innerStart;
  for (const child of node.elements) {
    const start = child.startIn(source);
    if (start > from) content.push(source.slice(from, start));
    content.push(keptChild(child, source, uses) ?? { unknown: source.slice(start, child.end) });
    from = child.end;
  }
  const last = source.slice(from, node.innerEndIn(source));
  // Empty text tells <a></a> from <a/>.
  if (last !== '' || (content.length === 0 && !node.isSelfClosing)) content.push(last);
  return { name: node.fullName, ...(attributes.length > 0 && { attributes }), content };
}

function keptAttribute(attribute: XmlNode, uses: Uses): KeptAttribute {
  const member = uses.of(attribute)?.member;
  return { name: attribute.fullName, value: attribute.text, ...(member !== undefined && { member }) };
}

function keptChild(child: XmlNode, source: string, uses: Uses): KeptElement | undefined {
  const { keepsItself, ...reading } = uses.of(child) ?? {};
  if (!reading.role) return undefined;
  const markup = keepsItself ? { name: child.fullName, id: child.innerStart } : markupOf(child, source, uses);
  return { ...markup, ...reading, ...(child.declared && { namespaces: { ...child.declared } }) };
}

/** The default namespace, and those of the prefixes that the markup takes from around the element. */
function borrowedBy(element: KeptElement, node: XmlNode): Record<string, string> {
  const prefixes = new Set<string>();
  addPrefixes(element, prefixes);
  const borrowed = [...prefixes]
    .map((prefix) => [prefix, node.resolve(prefix)])
    .filter(([prefix, uri]) => prefix && uri);
  return Object.fromEntries([['', node.resolve('') ?? ''], ...borrowed]);
}

function addPrefixes({ name, attributes = [], content = [] }: KeptElement, prefixes: Set<string>): void {
  const addFrom = (text: string): void => {
    for (const prefix of text.match(PREFIX) ?? []) prefixes.add(prefix);
  };
  prefixes.add(prefixOf(name));
  for (const attribute of attributes) addFrom(`${attribute.name} ${attribute.value}`);
  for (const piece of content) {
    if (isKeptElement(piece)) addPrefixes(piece, prefixes);
    else addFrom(typeof piece === 'string' ? piece : piece.unknown);
  }
}
