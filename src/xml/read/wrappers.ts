import type { ListModel, Model } from '../../schema/model/model.js';
import { localName, xmlMetaOf } from '../names.js';
import { membersFor } from './members.js';
import type { XmlNode } from './parse.js';

// XML does not say whether <lines> is a list or one item of it. The schema, held against its content, does.

/** Whether an element named after a list holds its items. `namesakes` is how many there are, with itself. */
export function isWrapper(node: XmlNode, list: ListModel, namesakes: number): boolean {
  const isOnly = namesakes === 1;
  const item = list.positions()[0] ?? list.rest();
  if (!item || (node.hasText && !node.hasElements)) return false;
  if (xmlMetaOf(list).item !== undefined) return true;
  // `xsi:nil="false"` is how a lone item says that it is one.
  if (node.isNil !== undefined) return node.isNil && isOnly && (list.isNullable || !item.isNullable);
  if (isText(item)) return node.hasElements || isOnly;
  if (!isOnly) return false;
  const { elements } = node;
  if (item.type === 'list') return elements.every((child) => !child.hasText);
  if (item.type === 'leaf') return new Set(elements.map(({ name }) => name)).size < 2;
  if (!looksLikeItem(node, item)) return true;
  return (
    elements.length > 0 &&
    elements.every((child) => looksLikeItem(child, item) && !fillsMember(child, node, item))
  );
}

export function itemsIn(wrapper: XmlNode, list: ListModel): XmlNode[] {
  const name = localName(xmlMetaOf(list).item ?? '').toLowerCase();
  const { elements } = wrapper;
  const named = name === '' ? [] : elements.filter((child) => child.name.toLowerCase() === name);
  if (named.length > 0) return named;
  // Among items that are objects, a plain <total> is about the list, and not in it.
  const item = list.rest();
  const itemNames = new Set(
    item && !isText(item)
      ? elements.filter((child) => looksLikeItem(child, item)).map((child) => child.name)
      : [],
  );
  return itemNames.size === 0
    ? elements
    : elements.filter((child) => child.nodes || !child.hasText || itemNames.has(child.name));
}

export function isText(model: Model): boolean {
  return model.type === 'union'
    ? model.arms.every(isText)
    : model.type === 'leaf' && model.kind !== 'unknown';
}

function looksLikeItem(node: XmlNode, item: Model): boolean {
  if (node.type !== undefined) return true;
  return node.nodes?.some((child) => memberModelFor(child, node, item) !== undefined) ?? false;
}

function fillsMember(child: XmlNode, parent: XmlNode, item: Model): boolean {
  const model = memberModelFor(child, parent, item);
  return model !== undefined && (!isText(model) || child.hasText || !child.nodes);
}

function memberModelFor(child: XmlNode, parent: XmlNode, item: Model): Model | undefined {
  return (
    membersFor(item).match(child, parent)?.member.model ?? (item.type === 'object' ? item.rest() : undefined)
  );
}
