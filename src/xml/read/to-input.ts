import { quote } from '../../path/path-error.js';
import { convertLeaf } from '../../schema/bind/convert-leaf.js';
import { InputNode } from '../../schema/bind/input-node.js';
import { isRequired, type ListModel, type Model, type UnionModel } from '../../schema/model/model.js';
import { armFor } from '../../schema/model/model-at.js';
import { defOf } from '../../schema/zod.js';
import { NEUTRAL } from '../../text/conventions.js';
import { ValueIssue } from '../../text/value-issue.js';
import { type Match, type Member, membersFor } from './members.js';
import { XmlNode } from './parse.js';
import { isText, isWrapper, itemsIn } from './wrappers.js';

/** A node that would fill a member. */
interface Claim extends Match {
  readonly node: XmlNode;
}

const LONG_LIST = 100;
const TEXT_NAMES = /^(text|value|content|_)$/i;

/** Arranges a node as its model is arranged, so that `bind` can convert it. */
export function toInput(node: XmlNode, model: Model | undefined): InputNode {
  if (node.isNil) return inputAt(node, null);
  if (!model || (model.type === 'leaf' && !isText(model)))
    return node.nodes ? objectFrom(node, undefined) : inputAt(node, node.text);
  if (model.type === 'list')
    return listFrom(node, node.hasText && !node.hasElements ? [node] : itemsIn(node, model), model);
  if (model.type === 'object') return objectFrom(node, model);
  if (model.type === 'union' && !isText(model)) return unionFrom(node, model);
  return inputAt(node, node.hasElements ? notText(node) : node.text);
}

function notText({ name }: XmlNode): ValueIssue {
  return new ValueIssue(
    'invalid_type',
    `The element ${quote(name)} holds other elements, where text was expected.`,
  );
}

function isStrict({ inner }: Model): boolean {
  const { catchall } = defOf(inner);
  return catchall !== undefined && defOf(catchall).type === 'never';
}

function inputAt({ line }: XmlNode, value: unknown): InputNode {
  const input = new InputNode(value, line);
  input.exists = true;
  return input;
}

function listFrom(place: XmlNode, items: readonly XmlNode[], list: ListModel): InputNode {
  const input = inputAt(place, undefined);
  const positions = list.positions();
  const rest = list.rest();
  input.items = items.map((item, at) => {
    const model = positions[at] ?? rest;
    if (!model) return inputAt(item, item.text);
    if (items.length < LONG_LIST) return toInput(item, model);
    const later = new InputNode();
    later.build = () => toInput(item, model);
    return later;
  });
  return input;
}

/** The claims on each key, and the first element that no member takes. */
function claimsIn(
  node: XmlNode,
  model: Model | undefined,
): { claims: Map<string, Claim[]>; stray: XmlNode | undefined } {
  const members = model && membersFor(model);
  const rest = model?.type === 'object' ? model.rest() : undefined;
  const claims = new Map<string, Claim[]>();
  let stray: XmlNode | undefined;
  for (const child of node.nodes ?? []) {
    const match = members?.match(child, node);
    if (!match && model && !rest) {
      if (!child.isAttribute) stray ??= child;
      continue;
    }
    const claim = {
      member:
        match?.member ??
        ({
          key: child.name,
          model: model?.type === 'object' ? model.restAt(child.name) : undefined,
        } as Member),
      score: match?.score ?? 0,
      isItem: match?.isItem ?? false,
      node: child,
    };
    const rivals = claims.get(claim.member.key);
    if (rivals) rivals.push(claim);
    else claims.set(claim.member.key, [claim]);
  }
  return { claims, stray };
}

function objectFrom(node: XmlNode, model: Model | undefined): InputNode {
  const { claims, stray } = claimsIn(node, model);
  const children = new Map<string, InputNode>();
  for (const [key, rivals] of claims) children.set(key, memberFrom(rivals));
  if (stray && model && isStrict(model))
    return inputAt(
      stray,
      new ValueIssue('invalid_type', `The schema has no member for the element ${quote(stray.name)}.`),
    );

  const input = inputAt(node, undefined);
  input.children = children;
  const textKey = textKeyOf(node, model, children);
  if (textKey !== undefined)
    children.set(textKey, inputAt(node, stray && node.hasText ? notText(node) : node.text));
  else if (node.hasText && children.size === 0) input.value = node.text;
  return input;
}

function memberFrom(claims: readonly Claim[]): InputNode {
  const { member, node: first } = claims[0]!;
  const model: Model | undefined = member.model;
  if (model?.type === 'list') return listMemberFrom(claims, model);
  if (claims.length === 1) return toInput(first, model);

  const topScore = claims.reduce((score, claim) => Math.max(score, claim.score), 0);
  const best = claims.filter(({ score }) => score === topScore).map(({ node }) => node);
  if (best.length === 1) return toInput(best[0]!, model);
  const list = model?.type === 'union' ? model.arms.find((arm) => arm.type === 'list') : undefined;
  if (list) return listFrom(first, best, list);
  if (model && (model.type !== 'leaf' || isText(model)))
    return inputAt(
      best[1]!,
      new ValueIssue(
        'ambiguous',
        `The element ${quote(first.name)} is there ${best.length} times, and the schema takes one.`,
      ),
    );
  return Object.assign(inputAt(first, undefined), { items: best.map((node) => toInput(node, undefined)) });
}

function listMemberFrom(claims: readonly Claim[], list: ListModel): InputNode {
  const first = claims[0]!.node;
  if (claims.length === 1 && first.isNil && isWrapper(first, list, claims.length))
    return inputAt(first, null);
  const items = claims.flatMap(({ node, isItem }) => {
    if (node.isAttribute) return wordsOf(node);
    return !isItem && isWrapper(node, list, claims.length) ? itemsIn(node, list) : [node];
  });
  return listFrom(first, items, list);
}

/** A list in an attribute is its words, as XML Schema has it. */
function wordsOf({ name, line, text }: XmlNode): XmlNode[] {
  return (text.match(/[^ \t\r\n]+/g) ?? []).map((word) => new XmlNode(name, '', line, word));
}

/** The member for an element's own text: the one marked so, or named so, or the only one that is still wanted. */
function textKeyOf(
  node: XmlNode,
  parent: Model | undefined,
  filled: ReadonlyMap<string, InputNode>,
): string | undefined {
  if (!parent) return node.hasText ? '#text' : undefined;
  const members = membersFor(parent).all;
  const marked = members.find(({ placement }) => placement.text);
  if (marked) return node.text !== '' || isRequired(marked.model) ? marked.key : undefined;
  if (!node.hasText) return undefined;
  const open = members.filter(
    ({ key, model, placement }) => !filled.has(key) && isText(model) && !placement.attribute,
  );
  const named = open.find(({ key }) => TEXT_NAMES.test(key));
  if (named) return named.key;
  const wanted = open.filter(({ model }) => isRequired(model));
  return wanted.length === 1 && !node.hasElements ? wanted[0]!.key : undefined;
}

function unionFrom(node: XmlNode, union: UnionModel): InputNode {
  const tag = union.tag();
  if (!tag) {
    const objects = union.arms.filter(({ type }) => type === 'object');
    const list = union.arms.find(({ type }) => type === 'list');
    if (!node.nodes && union.arms.some(({ type }) => type === 'leaf')) return inputAt(node, node.text);
    return objects.length > 1 ? objectFrom(node, union) : toInput(node, objects[0] ?? list);
  }
  const members = membersFor(union);
  const armOf = (text: string): Model | undefined => armFor(union, convertLeaf(tag.model, text, NEUTRAL));
  const tagNode = node.nodes?.find((child) => members.match(child, node)?.member.key === tag.key);
  const text = tagNode?.text ?? node.type ?? (armOf(node.name) ? node.name : undefined);
  const arm = text === undefined ? armFor(union, undefined) : armOf(text);
  const input = arm
    ? objectFrom(node, arm)
    : Object.assign(inputAt(node, undefined), { children: new Map() });
  // A strict arm that has met an unknown element holds that issue, and no children.
  if (text !== undefined) input.children?.set(tag.key, inputAt(tagNode ?? node, text));
  return input;
}
