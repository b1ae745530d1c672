import { isRequired, type Model } from '../../schema/model/model.js';
import { defOf } from '../../schema/zod.js';
import { isTextModel, xmlMetaOf } from '../xml-meta.js';
import { type Member, membersFor } from './members.js';
import type { XmlNode } from './node.js';

const XHTML = 'http://www.w3.org/1999/xhtml';
const PROSE_NAMES = /^(b|i|u|em|strong|p|div|span)$/;
const TEXT_NAMES = /^(text|value|content|_)$/i;

/** The member for an element's own text: the one marked so, or named so, or the only one that is still wanted. */
export function textMemberOf(
  node: XmlNode,
  model: Model,
  filled: ReadonlyMap<string, unknown>,
  isExact: boolean,
): Member | undefined {
  const members = membersFor(model);
  if (members.text || isExact) return members.text;
  if (!node.hasText && (!node.nodes || !node.elements.every(isProse))) return undefined;
  const open = members.all.filter(
    ({ key, model: own, placement }) =>
      !filled.has(key) && isTextModel(own) && !placement.attribute && xmlMetaOf(own).name === undefined,
  );
  const named = open.find(({ key }) => TEXT_NAMES.test(key));
  if (named || !node.hasText) return named;
  const wanted = open.filter((member) => isRequired(member.model));
  return wanted.length === 1 && !node.hasElements ? wanted[0] : undefined;
}

/** XML Schema drops the white space round a time or a duration, although each is a string to zod. */
export function textFor({ text }: XmlNode, model: Model): string {
  const { format } = defOf(model.inner);
  return format === 'time' || format === 'duration' ? text.trim() : text;
}

/** Whether an element is HTML, and so part of its parent's text. */
function isProse({ name, namespace }: XmlNode): boolean {
  return namespace === XHTML || PROSE_NAMES.test(name);
}
