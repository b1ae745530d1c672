import { getOrAdd } from '../../basics/get-or-add.js';
import { prefixOf } from '../names.js';
import type { XmlNode } from './node.js';

export const FOREIGN = 0;
/** Neither the expected namespace nor plainly another. */
const POSSIBLE = 1;
export const EXPECTED = 2;

/** What a schema says of where a node belongs. */
export interface Naming {
  readonly name?: string | undefined;
  readonly namespace?: string | undefined;
}

/** How well a node's namespace suits a name: the stated one, else the one with its prefix, else that of its parent. */
export function namespaceFit(node: XmlNode, { name = '', namespace }: Naming): number {
  if (namespace !== undefined) return node.namespace === namespace ? EXPECTED : FOREIGN;
  const usual = node.isAttribute ? '' : node.parent!.namespace;
  const prefix = prefixOf(name);
  if (prefix) {
    if (node.prefix === prefix || node.namespace === meaningOf(prefix, node)) return EXPECTED;
    return node.namespace !== usual && isSpelled(node, { withPrefix: true }) ? POSSIBLE : FOREIGN;
  }
  if (node.namespace === usual) return EXPECTED;
  return isSpelled(node, { withPrefix: false }) ? POSSIBLE : FOREIGN;
}

const spellingsOfChildren = /* @__PURE__ */ new WeakMap<XmlNode, ReadonlyMap<boolean, ReadonlySet<string>>>();

/** Whether a node's namespace is written that way, by it or by a sibling. So all the elements of one namespace fit alike. */
function isSpelled(node: XmlNode, { withPrefix }: { withPrefix: boolean }): boolean {
  if ((node.prefix !== '') === withPrefix) return true;
  if (node.isAttribute) return false;
  const spellings = getOrAdd(spellingsOfChildren, node.parent!, () => {
    const found = new Map<boolean, Set<string>>();
    for (const { prefix, namespace } of node.parent!.elements)
      getOrAdd(found, prefix !== '', () => new Set()).add(namespace);
    return found;
  });
  return spellings.get(withPrefix)?.has(node.namespace) === true;
}

/** Whether the document uses a name's prefix for another namespace than the node's. */
export function contradictsPrefix(node: XmlNode, { name = '', namespace }: Naming): boolean {
  const prefix = namespace === undefined ? prefixOf(name) : '';
  const meant = prefix ? meaningOf(prefix, node) : undefined;
  return meant !== undefined && meant !== node.namespace;
}

const prefixesOfChildren = /* @__PURE__ */ new WeakMap<XmlNode, ReadonlyMap<string, string>>();

/** The namespace of a prefix at a node, or else at one of its siblings. */
function meaningOf(prefix: string, node: XmlNode): string | undefined {
  const parent = node.parent!;
  const ofSiblings = (): ReadonlyMap<string, string> =>
    new Map(parent.nodes?.map((sibling) => [sibling.prefix, sibling.namespace]));
  return node.resolve(prefix) ?? getOrAdd(prefixesOfChildren, parent, ofSiblings).get(prefix);
}

/** Whether an exact reading takes a node's namespace. Under a prefixed parent, a child may go without a prefix. */
export function isInNamespace(node: XmlNode, naming: Naming): boolean {
  const fit = namespaceFit(node, naming);
  return fit === EXPECTED || (fit === POSSIBLE && !prefixOf(naming.name ?? '') && node.parent!.prefix !== '');
}

/** Whether a node's namespace may be another version of the stated one. It is not, where the document has both. */
export function mayBeOtherVersion(node: XmlNode, { name = '', namespace }: Naming): boolean {
  const standsInItsPlace =
    node.namespace === node.parent!.namespace || (node.prefix !== '' && node.prefix === prefixOf(name));
  return standsInItsPlace && !isDeclaredAt(node, namespace!);
}

const namespacesIn = /* @__PURE__ */ new WeakMap<object, ReadonlySet<string>>();

function isDeclaredAt(node: XmlNode | undefined, namespace: string): boolean {
  if (!node) return false;
  const { declared } = node;
  const isHere =
    declared && getOrAdd(namespacesIn, declared, () => new Set(Object.values(declared))).has(namespace);
  return isHere || isDeclaredAt(node.parent, namespace);
}

/** Those with the highest rank. */
export function bestBy<T>(all: readonly T[], rank: (one: T) => number): readonly T[] {
  if (all.length < 2) return all;
  const top = all.reduce((highest, one) => Math.max(highest, rank(one)), -Infinity);
  return all.filter((one) => rank(one) === top);
}
