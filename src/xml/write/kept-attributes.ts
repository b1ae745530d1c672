import { readStep } from '../../resolver/read.js';
import type { Holder } from '../../values/holder.js';
import type { KeptAttribute, KeptElement } from '../kept.js';
import { localName } from '../names.js';
import { encoded } from './encoded.js';
import { type Member } from './members.js';
import { readsAs, saysNil } from './old-values.js';
import { isOmitted } from './omissions.js';
import type { Rewriting } from './rewriting.js';
import type { StartTag } from './start-tag.js';

export function addKeptAttribute(tag: StartTag, { name, value }: KeptAttribute): void {
  tag.addAttribute(name, undefined, value);
}

/** Adds those that no member took, and an `xsi:nil` that is true of the element now. */
export function addUnknownAttributes(
  tag: StartTag,
  { attributes = [] }: KeptElement,
  { isNil }: { isNil: boolean },
): void {
  for (const attribute of attributes) {
    const isOutdated = isNil ? attribute.name.endsWith(':nil') : saysNil(attribute);
    if (attribute.member === undefined && !isOutdated) addKeptAttribute(tag, attribute);
  }
  if (isNil) tag.addNil(true);
}

/** Adds an object's attributes in their order, and gives the keys of the members among them. */
export function rewriteAttributes(
  { writer, locale }: Rewriting,
  tag: StartTag,
  { attributes = [], textMember }: KeptElement,
  holder: Holder,
  members: readonly Member[],
): Set<string> {
  const byKey = new Map(members.map((member) => [member.key, member]));
  const keys = new Set<string>();
  const staysNil = textMember !== undefined && readStep(holder, textMember) == null;
  for (const attribute of attributes) {
    const { name, value: text, member: key } = attribute;
    if (key === undefined && (staysNil || !saysNil(attribute))) addKeptAttribute(tag, attribute);
    if (key === undefined || !byKey.has(key)) continue;
    keys.add(key);
    const { model } = byKey.get(key)!;
    const output = readStep(holder, key);
    // A tag is read from `xsi:type` without its prefix.
    const spellings = name.endsWith(':type') ? [text, localName(text)] : [text];
    if (spellings.some((old) => readsAs(old, output, model, locale))) addKeptAttribute(tag, attribute);
    else if (output != null && !isOmitted(output, model, writer.omit))
      writer.trail.at(key, () =>
        tag.addAttribute(name, undefined, writer.attributeText(encoded(output, model), model)),
      );
  }
  return keys;
}
