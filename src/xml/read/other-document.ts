import { quote } from '../../basics/quote.js';
import { FileError } from '../../io/file-error.js';
import type { ListModel, Model } from '../../schema/model/model.js';
import { DECLARATION, isPlural, isSameName, localName } from '../names.js';
import { isTextModel, xmlMetaOf } from '../xml-meta.js';
import { contentsOf, isFault } from './element-issues.js';
import { hasOneName, isNamedAsItem, itemsIn } from './items.js';
import { membersFor } from './members.js';
import type { XmlNode } from './node.js';
import { textMemberOf } from './own-text.js';

const NO_MEMBERS = /* @__PURE__ */ new Map<string, never>();

function isErrorName(name: string): boolean {
  return /^(error|fault|exception)(response|report|message)?$|^html$/i.test(name);
}

/** As `<error code="403"/>` is. The attributes of any other empty root, such as its version, are no sign of one. */
function isErrorInAttributes({ name, nodes, hasElements }: XmlNode): boolean {
  if (!nodes || hasElements) return false;
  return isErrorName(name) || /(Error|Fault|Exception|[-_]error)$/.test(name);
}

/** Refuses a document that is not the one that the schema describes, lest it be read as an empty success. */
export function checkRoot(root: XmlNode, model: Model, source: string, isExact: boolean): void {
  const { name, namespace } = xmlMetaOf(model);
  if (isExact && namespace !== undefined && root.namespace !== namespace)
    throw new FileError(
      'no_match',
      `The root element is in the namespace ${quote(root.namespace)}, and the schema expects ${quote(namespace)}.`,
    );
  if (name !== undefined && root.name === localName(name)) return;
  if (name !== undefined && !isSameName(root.name, localName(name), { isExact })) {
    if (!isExact && wasRenamed(root, model, source)) return;
    throw new FileError(
      'no_match',
      `The root element is ${quote(root.name)}, and the schema expects ${quote(localName(name))}. It holds ${contentsOf(root)}.`,
    );
  }
  const hasContent = root.hasElements || root.hasText || isErrorInAttributes(root);
  if (hasContent && !takesSomething(root, model, isExact))
    throw new FileError(
      'no_match',
      `Nothing in the root element ${quote(root.name)} matches the schema: it holds ${contentsOf(root)}. The schema must describe the root element, or the one that the option "at" names.`,
    );
}

/** Refuses what `at` has found in a document that reports an error, unless the schema is there to read that. */
export function checkFound(root: XmlNode, found: readonly XmlNode[], model: Model, isExact: boolean): void {
  if (!reportsError(root) || found.some((node) => node.isEmpty || takesSomething(node, model, isExact)))
    return;
  const holder = faultHolderIn(root) ?? root;
  throw new FileError(
    'no_match',
    `Nothing matches the schema: the element ${quote(holder.name)} holds ${contentsOf(holder)}.`,
  );
}

export function reportsError(root: XmlNode): boolean {
  return isErrorName(root.name) || isErrorInAttributes(root) || faultHolderIn(root) !== undefined;
}

/** A fault stands in the root, or in a SOAP body. */
export function faultHolderIn(root: XmlNode): XmlNode | undefined {
  return [root, ...root.elements.filter(({ name }) => name === 'Body')].find((node) =>
    node.elements.some(isFault),
  );
}

/** Whether `toXml` may have written this with its `root` option: it begins so, and holds nothing that the schema lacks. */
function wasRenamed(root: XmlNode, model: Model, source: string): boolean {
  if (!source.startsWith(DECLARATION) || isErrorName(root.name)) return false;
  const isExact = true;
  if (model.type === 'list') {
    const name = localName(xmlMetaOf(model).item ?? 'item');
    const item = model.rest();
    return root.elements.every((child) => child.name === name || !item || isNamedAsItem(child, item));
  }
  if (model.type === 'leaf') return !root.hasElements;
  const members = membersFor(model);
  const isRecord = model.type === 'object' && model.rest() !== undefined;
  return (
    isRecord ||
    (root.nodes ?? []).every(
      (node) => members.match(node, isExact) ?? members.match(node, !isExact)?.by === 'own',
    )
  );
}

function takesSomething(node: XmlNode, model: Model, isExact: boolean): boolean {
  if (model.type === 'list')
    return node.hasElements ? takesItems(node, model, isExact) : !isErrorInAttributes(node);
  if (model.type === 'leaf') return true;
  if (model.type === 'union')
    return model.tag() !== undefined || model.arms.some((arm) => takesSomething(node, arm, isExact));
  const members = membersFor(model);
  const keeps = members.keepsAll || (members.keeper && !isErrorName(node.name) && !isFault(node));
  if (keeps || (model.rest() && node.nodes)) return true;
  const matches = (child: XmlNode): boolean => members.match(child, isExact) !== undefined;
  if (node.nodes?.some(matches) || node.xsi?.some(matches) || members.text?.placement.raw) return true;
  return node.hasText && textMemberOf(node, model, NO_MEMBERS, isExact) !== undefined;
}

function takesItems(root: XmlNode, list: ListModel, isExact: boolean): boolean {
  const items = itemsIn(root, list, isExact);
  const item = list.rest();
  if (items.length === 0) return false;
  if (!item || list.positions().length > 0) return true;
  if (items.some((child) => child.name === (xmlMetaOf(list).item ?? 'item') || isNamedAsItem(child, item)))
    return true;
  if (isErrorName(root.name)) return false;
  if (isTextModel(item)) return hasOneName(items) || isPlural(root.name);
  return items.every((child) => child.isEmpty) || items.some((child) => takesSomething(child, item, isExact));
}
