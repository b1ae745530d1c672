import type { ListModel, Model } from '../../schema/model/model.js';
import { hasWrapper, marksEmptyList, takesEmptyTagForList } from '../list-forms.js';
import { isPlural } from '../names.js';
import { isTextModel, xmlMetaOf } from '../xml-meta.js';
import { hasOneName, isNamedAsItem, isSingularOfParent, withoutCounts } from './items.js';
import { fillsMember, lacksMember, looksLike } from './likeness.js';
import { membersFor } from './members.js';
import type { XmlNode } from './node.js';

// XML does not say whether <lines> is a list or one item of it. The schema says so, or else the content and the name.

interface Situation {
  /** Whether the element has no namesake. */
  readonly isOnly: boolean;
  /** Whether it has the list's `xml.name`, which says that it is an item. Only the plainest wrapper overrules that. */
  readonly isStated: boolean;
  readonly isExact: boolean;
}

/** Whether an element that is named after a list holds its items. */
export function isWrapper(node: XmlNode, list: ListModel, situation: Situation): boolean {
  const { isOnly, isExact } = situation;
  const item = list.positions()[0] ?? list.rest();
  if (!item || (node.hasText && !node.hasElements)) return false;
  if (xmlMetaOf(list).item !== undefined || (isExact && hasWrapper(list))) return true;
  // `xsi:nil="false"` is how a lone item says that it is one.
  if (node.isNil !== undefined)
    return node.isNil && isOnly && !node.nodes && (list.isNullable || !item.isNullable);
  if (node.isEmpty) return isOnly && isEmptyList(node, list, item, situation);
  if (isOnly && (list.isNullable || hasWrapper(list)) && holdsLoneNull(node, item)) return true;
  if (isExact || xmlMetaOf(list).raw || xmlMetaOf(item).raw) return false;
  if (!node.hasElements) return isOnly && isEmptyListWithAttributes(node, item, situation);
  if (holdsNamedItem(node, item, situation)) return true;
  if (node.hasText) return false;
  if (isTextModel(item)) return wrapsText(node, item, situation);
  if (!isOnly) return false;
  return isGroup(item) ? wrapsGroups(node, item, situation) : wrapsAnything(node, item, situation);
}

function isEmptyList(node: XmlNode, list: ListModel, item: Model, { isStated, isExact }: Situation): boolean {
  if (isExact) return node.isSelfClosing && marksEmptyList(list);
  if (!isStated || hasWrapper(list)) return true;
  if (node.isSelfClosing) return takesEmptyTagForList(list);
  return isPlural(node.name) && (node.text !== '' || !mayBeEmpty(node, item));
}

/** One nil element would be a null list, so a list of one null is written with a wrapper. */
function holdsLoneNull({ nodes = [] }: XmlNode, item: Model): boolean {
  return (
    nodes.length === 1 && nodes[0]!.isNil === true && !fillsMember(nodes[0]!, item) && !xmlMetaOf(item).raw
  );
}

function mayBeEmpty(node: XmlNode, item: Model): boolean {
  if (item.type === 'leaf') return item.kind === 'string' || item.kind === 'unknown';
  return item.type !== 'object' || !lacksMember(node, item);
}

function isEmptyListWithAttributes(node: XmlNode, item: Model, { isStated }: Situation): boolean {
  if (looksLike(node, item)) return false;
  const saysSo = node.attributes.some(({ name, text }) =>
    /^((count|size|length|total)\w*=0|type=array)$/i.test(`${name}=${text}`),
  );
  return saysSo || (isPlural(node.name) && !(isStated && item.type === 'object' && mayBeEmpty(node, item)));
}

/** Whether a child is called what an item would be, as <line> is in <lines>, and is no member of one. */
function holdsNamedItem(node: XmlNode, item: Model, { isOnly }: Situation): boolean {
  if (isTextModel(item)) return node.elements.some(isSingularOfParent);
  if (!isGroup(item)) return isOnly && node.elements.some(isSingularOfParent);
  if (looksLike(node, item))
    return node.elements.some(
      (child) => looksLike(child, item) && !fillsMember(child, item) && isSingularOfParent(child),
    );
  return node.elements.some(
    (child) => child.name !== node.name && !fillsMember(child, item) && isNamedAsItem(child, item),
  );
}

function wrapsText(node: XmlNode, item: Model, { isStated }: Situation): boolean {
  const isUniform = hasOneName(withoutCounts(node.elements, item));
  return isStated ? isUniform && isPlural(node.name) : isUniform || isPlural(node.name);
}

function wrapsGroups(node: XmlNode, item: Model, { isStated }: Situation): boolean {
  const { elements } = node;
  const likeItems = elements.filter((child) => looksLike(child, item));
  const isNamedAsGroup = isPlural(node.name);
  if (looksLike(node, item)) {
    if (likeItems.length < elements.length) return false;
    // <body> fails as an <outline>, although it holds what one may hold.
    const [first] = elements as [XmlNode];
    if (!isStated && first.name !== node.name && lacksMember(node, item) && !lacksMember(first, item))
      return true;
    if (elements.some((child) => fillsMember(child, item))) return false;
    const isRecord = membersFor(item).all.length === 0;
    return isRecord || (isNamedAsGroup && !isStated);
  }
  if (likeItems.length === 0) return isNamedAsGroup && !isStated;
  if (isNamedAsGroup) return true;
  return isStated
    ? likeItems.length > 1 && lacksMember(node, item)
    : hasOneName(elements) || lacksMember(node, item);
}

/** For items that are lists, or of any shape. */
function wrapsAnything(node: XmlNode, item: Model, { isStated }: Situation): boolean {
  const { elements } = node;
  if (isStated && !isPlural(node.name)) return false;
  if (item.type === 'list') return elements.every((child) => !child.hasText);
  return hasOneName(elements) && (elements.length > 1 || isPlural(node.name));
}

function isGroup(item: Model): boolean {
  return item.type === 'object' || item.type === 'union';
}
