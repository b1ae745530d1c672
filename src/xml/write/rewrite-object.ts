import { getOrAdd } from '../../basics/get-or-add.js';
import { readStep } from '../../resolver/read.js';
import type { Model, UnionModel } from '../../schema/model/model.js';
import { modelFor } from '../../schema/model/model-at.js';
import type { Holder } from '../../values/holder.js';
import { armIdOf } from '../arm-names.js';
import { isKeptElement, type KeptElement } from '../kept.js';
import { prefixOf } from '../names.js';
import { Draft } from './draft.js';
import { encoded, modelToWrite } from './encoded.js';
import { tagSaidBy } from './item-names.js';
import { rewriteAttributes } from './kept-attributes.js';
import { type Member, membersToWrite, outputOf } from './members.js';
import { readsAs, readsAsAbsent, wasNil } from './old-values.js';
import { rewriteMember } from './rewrite-member.js';
import type { Rewriting } from './rewriting.js';
import type { StartTag } from './start-tag.js';
import { type Scope, textMarkup } from './text.js';
import type { Content } from './writer.js';

/** Writes an object's members where they stood. One that had no node follows the member before it in the schema. */
export function rewriteObject(
  rewriting: Rewriting,
  tag: StartTag,
  kept: KeptElement,
  holder: Holder,
  declared: Model | undefined,
): string {
  const { writer } = rewriting;
  const element = declared?.type === 'union' && declared.tag() ? forArmOf(holder, declared, kept) : kept;
  const objectModel = declared && modelToWrite(declared, holder);
  const members = membersToWrite(holder, objectModel);

  const inAttributes = rewriteAttributes(rewriting, tag, element, holder, members);
  const slotsByKey = new Map<string | undefined, KeptElement[]>();
  for (const slot of element.content!.filter(isKeptElement))
    getOrAdd(slotsByKey, slot.member, () => []).push(slot);
  const saidByName = tagSaidBy(tag.name, holder, declared, { mayBeTag: true });

  const hadNode = ({ key }: Member): boolean =>
    inAttributes.has(key) || slotsByKey.has(key) || key === element.textMember || key === saidByName;
  const withoutNode = new Map(
    members
      .filter((member) => !hadNode(member))
      .map((member) => [member, writer.spellings!.of(objectModel, member)]),
  );

  /** Writes a member that had no node, unless it still needs none. */
  function added(member: Member): Content {
    const { model, isDeclared, placement } = member;
    const content: Content = { text: '', children: [] };
    const output = outputOf(holder, member);
    const needsNone = isDeclared && !element.isNew && readsAsAbsent(output, model);
    if (needsNone) return content;
    const goesByParent = !placement.attribute && !placement.name.includes(':');
    const namespace =
      placement.namespace ?? (goesByParent ? namespaceOfChildren(element, tag.scope) : undefined);
    writer.member(tag, { ...member, placement: { ...placement, namespace } }, output, content);
    return content;
  }

  // New attributes come before the content, which inherits the prefixes that they declare.
  for (const member of withoutNode.values()) if (member.placement.attribute) added(member);
  const isRaw = members.some(({ placement }) => placement.text && placement.raw);
  const draft = new Draft(isRaw ? { name: element.name } : element, tag.scope, writer.trail);
  if (element.textMember !== undefined) rewriteText(rewriting, draft, element, holder, members);

  let leading: string[] = [];
  let previous: string[] | undefined;
  for (const member of members) {
    const slots = slotsByKey.get(member.key);
    const spelled = withoutNode.get(member);
    if (slots) {
      writer.trail.at(member.key, () =>
        rewriteMember(rewriting, draft, slots, member, readStep(holder, member.key)),
      );
      draft.putBefore(slots[0]!, leading);
      leading = [];
      previous = draft.at(slots.at(-1)!);
    } else if (spelled && !spelled.placement.attribute) {
      const { text, children } = added(spelled);
      if (text !== '') draft.setText(text);
      for (const child of children) (previous ?? leading).push(child);
    }
  }
  for (const child of leading) draft.atEnd.push(child);
  return tag.around(draft.markup());
}

/** Where an object has changed its arm, only its tag and what is unknown stay: the arms may place one key differently. */
function forArmOf(holder: Holder, union: UnionModel, element: KeptElement): KeptElement {
  if (element.isNew || element.arm === armIdOf(modelFor(union, holder), union)) return element;
  const stays = ({ member }: { member?: string }): boolean =>
    member === undefined || member === union.tag()!.key;
  const content = element.content!.filter((piece) =>
    typeof piece === 'string' ? element.textMember === undefined : !isKeptElement(piece) || stays(piece),
  );
  return { name: element.name, attributes: element.attributes?.filter(stays), content, isNew: true };
}

function rewriteText(
  rewriting: Rewriting,
  draft: Draft,
  element: KeptElement,
  holder: Holder,
  members: readonly Member[],
): void {
  const { trail } = rewriting.writer;
  const member = members.find(({ key }) => key === element.textMember);
  if (!member) {
    draft.setText('');
    return;
  }
  const { key, model, placement } = member;
  const output = readStep(holder, key);
  const old = wasNil(element) ? null : rewriting.textIn(element, draft.scope);
  const isUnchanged = readsAs(old, output, model, rewriting.locale) || (!old && readsAsAbsent(output, model));
  if (isUnchanged && !placement.raw) return;
  const value = encoded(output, model);
  trail.at(key, () => draft.setText(value == null ? '' : textMarkup(value, model, draft.scope, trail)));
}

/** A new child goes in its parent's namespace, unless the children that were read have no prefix. */
function namespaceOfChildren({ name, content = [] }: KeptElement, scope: Scope): string | undefined {
  const prefix = prefixOf(name);
  if (!prefix) return undefined;
  const sibling = content.find(isKeptElement);
  return sibling && !sibling.name.includes(':') ? undefined : scope.get(prefix);
}
