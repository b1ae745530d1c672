import { getOrAdd } from '../../basics/get-or-add.js';
import type { ListModel, Model } from '../../schema/model/model.js';
import { armNamed, isRun } from '../arm-names.js';
import { fold, isSameName, localName, singularsOf } from '../names.js';
import { isTextModel, xmlMetaOf } from '../xml-meta.js';
import { looksLike } from './likeness.js';
import { bestBy, isInNamespace, type Naming, namespaceFit } from './namespace-fit.js';
import type { XmlNode } from './node.js';

const GUESSING = { isExact: false };
const COUNT =
  /^(count|totalcount|(item|row|record|result)s?count|(total|num|numberof)(items|rows|records|results))$/;
/** These may also name one of several different items, as <length> does beside <width>. */
const PERHAPS_COUNT = /count$|^(total|numberof)|^(num|size|length|page|pages|pagesize|offset|limit)$/;

/** The children of a wrapper that are items of its list. */
export function itemsIn(wrapper: XmlNode, list: ListModel, isExact: boolean): readonly XmlNode[] {
  const { elements } = wrapper;
  const item = list.positions().length === 0 ? list.rest() : undefined;
  const stated = xmlMetaOf(list).item;
  const name = stated ?? xmlMetaOf(item).name;
  const named = elements.filter((child) => name && isSameName(child.name, localName(name), { isExact }));
  // The items of a tuple or a union may each have a namespace of their own.
  const hasOneModel = item !== undefined && item.type !== 'union';
  if (stated !== undefined || (name !== undefined && (named.length > 0 || isExact)))
    return hasOneModel
      ? inBestNamespace(named, { name, namespace: xmlMetaOf(item).namespace }, isExact)
      : named;
  if (!item) return elements;
  if (isRun(list))
    return elements.filter(
      (child) =>
        armNamed(item, child.name, { isExact }) || child.isNil || (!isExact && looksLike(child, item)),
    );
  if (isExact) return elements;
  const candidates = withoutCounts(elements, item);
  return hasOneModel
    ? inBestNamespace(likeliestItems(candidates, item), xmlMetaOf(item), isExact)
    : withoutRemarks(candidates, item);
}

/** Leaves out the whole numbers that say how many items there are, or which page of them this is. */
export function withoutCounts(elements: readonly XmlNode[], item: Model): readonly XmlNode[] {
  const counts = new Set(elements.filter((child) => mayBeCount(child, item)));
  // What is there twice is an item.
  if (counts.size === 0 || new Set([...counts].map(({ name }) => name)).size < counts.size) return elements;
  const others = elements.filter((child) => !counts.has(child));
  const isUniform = hasOneName(others);
  if (isUniform && others.length > 1) return others;
  const isCount = ({ name, text }: XmlNode): boolean => {
    const isPlain = COUNT.test(fold(name));
    return Number(text) === others.length ? isPlain || isUniform : isPlain && others.length > 0;
  };
  return elements.filter((child) => !(counts.has(child) && isCount(child)));
}

function mayBeCount(node: XmlNode, item: Model): boolean {
  if (node.nodes || !/^\s*\d+\s*$/.test(node.text)) return false;
  const name = fold(node.name);
  const isNamedSo = COUNT.test(name) || (PERHAPS_COUNT.test(name) && !/(ac|dis)count$/.test(name));
  return isNamedSo && !isNamedAsItem(node, item);
}

function inBestNamespace(nodes: readonly XmlNode[], naming: Naming, isExact: boolean): readonly XmlNode[] {
  if (isExact) return nodes.filter((node) => isInNamespace(node, naming));
  return bestBy(nodes, (node) => namespaceFit(node, naming));
}

/** Those named as items, else those named like one that has an item's members, else all. */
function likeliestItems(elements: readonly XmlNode[], item: Model): readonly XmlNode[] {
  const singular = elements.find(isSingularOfParent);
  // <giftLine> goes with <line>.
  if (singular)
    return elements.filter(
      ({ name }) => name === singular.name || fold(stemOf(name)).endsWith(fold(singular.name)),
    );
  const stems = stemsOfItems(elements, item);
  return stems.size === 0 ? elements : elements.filter(({ name }) => stems.has(stemOf(name)));
}

/** Among items that are objects, a plain <total> is about the list, and not in it. */
function withoutRemarks(elements: readonly XmlNode[], union: Model): readonly XmlNode[] {
  const stems = stemsOfItems(elements, union);
  if (stems.size === 0) return elements;
  return elements.filter(
    (child) => child.nodes || !child.hasText || stems.has(stemOf(child.name)) || isNamedAsItem(child, union),
  );
}

function stemsOfItems(elements: readonly XmlNode[], item: Model): Set<string> {
  const stems = new Set<string>();
  if (isTextModel(item)) return stems;
  for (const child of elements) {
    const stem = stemOf(child.name);
    if (!stems.has(stem) && looksLike(child, item)) stems.add(stem);
  }
  return stems;
}

const singularsByNode = /* @__PURE__ */ new WeakMap<XmlNode, readonly string[]>();

export function isSingularOfParent({ name, parent }: XmlNode): boolean {
  return getOrAdd(singularsByNode, parent!, () => singularsOf(parent!.name).map(fold)).includes(fold(name));
}

export function isNamedAsItem(node: XmlNode, item: Model): boolean {
  const { name } = xmlMetaOf(item);
  if (name !== undefined && isSameName(node.name, localName(name), GUESSING)) return true;
  return isSingularOfParent(node) || armNamed(item, node.name, GUESSING) !== undefined;
}

export function hasOneName(elements: readonly XmlNode[]): boolean {
  return new Set(elements.map(({ name }) => stemOf(name))).size < 2;
}

/** Some programs number their items: <I0>, <I1>. */
function stemOf(name: string): string {
  return name.replace(/\d/g, '');
}
