import { convertLeaf } from '../../schema/bind/convert-leaf.js';
import type { Model, UnionModel } from '../../schema/model/model.js';
import { armFor } from '../../schema/model/model-at.js';
import { NEUTRAL } from '../../text/conventions.js';
import { armsNamed } from '../arm-names.js';
import { localName, XSI } from '../names.js';
import { membersFor } from './members.js';
import { bestBy, namespaceFit } from './namespace-fit.js';
import type { XmlNode } from './node.js';

export interface ChosenArm {
  readonly arm: Model | undefined;
  /** The tag's text or value, which may be one that no arm has. */
  readonly tag: unknown;
  /** The attribute or the child that gave it. */
  readonly source: XmlNode | undefined;
}

/**
 * The arm of a tagged union that an element is in. The first of these to name one decides: the tag's own node, the
 * arm's stated name, a node that is named like the tag, `xsi:type`, and the element's name as a value of the tag.
 */
export function chooseArm(node: XmlNode, union: UnionModel, isExact: boolean): ChosenArm {
  const { key, model } = union.tag()!;
  const chosenBy = (source: XmlNode | undefined): ChosenArm | undefined => {
    if (!source) return undefined;
    const tag = source.namespace === XSI ? localName(source.text.trim()) : source.text;
    const arm = armFor(union, convertLeaf(model, tag, NEUTRAL));
    if (arm || source.namespace !== XSI) return { arm, tag, source };
    return { arm: armFor(union, source.text), tag: source.text, source };
  };
  const tagNode = (isStated: boolean): XmlNode | undefined =>
    node.nodes?.find((child) => membersFor(union).match(child, isStated)?.member.key === key);

  const byOwnNode = chosenBy(tagNode(true));
  if (byOwnNode?.arm) return byOwnNode;
  const [name] = bestBy(armsNamed(union, node.name, { isExact }), (known) => namespaceFit(node, known));
  const byName = name?.tag && { arm: name.arm, tag: name.tag.value, source: undefined };
  if (byName && name.isStated) return byName;
  const byNode =
    byOwnNode ??
    chosenBy(tagNode(isExact)) ??
    chosenBy(node.xsi?.find((attribute) => attribute.name === 'type'));
  if (byNode?.arm) return byNode;
  return byName ?? byNode ?? { arm: armFor(union, undefined), tag: undefined, source: undefined };
}
