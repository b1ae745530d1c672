import type { Model } from '../../schema/model/model.js';
import { isTextModel } from '../xml-meta.js';
import { type Member, membersFor } from './members.js';
import type { XmlNode } from './node.js';

// How far an element's content agrees with an object's model. These are asked only in a guess.

const IS_EXACT = false;

export function looksLike(node: XmlNode, model: Model): boolean {
  if (node.type !== undefined) return true;
  return node.nodes?.some((child) => memberModelFor(child, model) !== undefined) ?? false;
}

/** Whether a child is what one of the model's members would be written as. */
export function fillsMember(child: XmlNode, model: Model): boolean {
  const member = memberModelFor(child, model);
  return member !== undefined && (!isTextModel(member) || child.hasText || !child.nodes);
}

/** Whether an element would fail as this model for want of a member. */
export function lacksMember(node: XmlNode, model: Model): boolean {
  if (model.type !== 'object') return !looksLike(node, model);
  const members = membersFor(model);
  const needed = members.required.filter(needsNode);
  if (needed.length === 0) return false;
  const found = new Set(node.nodes?.map((child) => members.match(child, IS_EXACT)?.member));
  return needed.some((member) => !found.has(member));
}

/** Whether a required member is an issue when nothing is there. A list or a record is then empty, and a boolean false. */
export function needsNode({ model }: Member): boolean {
  if (model.type === 'leaf') return model.kind !== 'boolean';
  return model.type === 'union' || (model.type === 'object' && !model.rest());
}

function memberModelFor(child: XmlNode, model: Model): Model | undefined {
  const member = membersFor(model).match(child, IS_EXACT)?.member.model;
  return member ?? (model.type === 'object' ? model.rest() : undefined);
}
