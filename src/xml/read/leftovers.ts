import type { Model } from '../../schema/model/model.js';
import { defOf } from '../../schema/zod.js';
import { lacksMember } from './likeness.js';
import { membersFor } from './members.js';
import type { XmlNode } from './node.js';

// Whether what no member takes may be passed over.

/** Whether an element's text is among, or inside, elements that no member takes. */
export function isInMarkup(node: XmlNode, strays: readonly XmlNode[]): boolean {
  if (node.hasText) return true;
  return strays.length === node.elements.length && strays.some((stray) => stray.holdsText);
}

/** Text that no member takes is skipped as an unknown element is, where the object can do without. */
export function skipsText(node: XmlNode, model: Model): boolean {
  return membersFor(model).all.length > 0 && !isStrict(model) && !lacksMember(node, model);
}

export function isStrict({ inner }: Model): boolean {
  const { catchall } = defOf(inner);
  return catchall !== undefined && defOf(catchall).type === 'never';
}
