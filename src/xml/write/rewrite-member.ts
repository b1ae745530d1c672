import { isList } from '../../kinds/kind-of.js';
import { readStep } from '../../resolver/read.js';
import type { Model } from '../../schema/model/model.js';
import type { Holder } from '../../values/holder.js';
import { holdsUnknown, isKeptElement, type KeptElement } from '../kept.js';
import { hasWrapper } from '../list-forms.js';
import { isPlural, isSameName, localName } from '../names.js';
import { xmlMetaOf } from '../xml-meta.js';
import { Draft } from './draft.js';
import { encoded } from './encoded.js';
import { addUnknownAttributes } from './kept-attributes.js';
import { declaredMembers, isText, type Member, membersToWrite } from './members.js';
import { wasNil } from './old-values.js';
import { isOmitted } from './omissions.js';
import { rewriteItems, type Stretch } from './rewrite-items.js';
import type { Rewriting } from './rewriting.js';
import { StartTag } from './start-tag.js';
import { type Content, itemModelAt } from './writer.js';

/** Puts a member in the place of the elements that it was read from. */
export function rewriteMember(
  rewriting: Rewriting,
  draft: Draft,
  slots: readonly KeptElement[],
  member: Member,
  output: unknown,
): void {
  const { model } = member;
  const [first] = slots as [KeptElement];
  const value = encoded(output, model);
  const isWhole = slots.length === 1 && first.role === 'value';
  const isUnchanged = (): boolean =>
    isWhole && first.content !== undefined && rewriting.isUnchanged(first, output, model, draft.scope);
  if (output === undefined || isOmitted(output, model, rewriting.writer.omit)) {
    if (isUnchanged()) draft.at(first).push(rewriting.element(first, output, model, draft.scope));
  } else if (
    isList(value) &&
    (isWhole ? stoodForNoItems(first, [...value], model) : needsMarks([...value], member, slots))
  ) {
    const content: Content = { text: '', children: [] };
    rewriting.writer.elements(
      { name: first.name, scope: draft.scope, declarations: first.namespaces },
      value,
      model,
      content,
    );
    for (const element of content.children) draft.at(first).push(element);
  } else if (!isList(value) || (isWhole && model && model.type !== 'leaf')) {
    draft.at(first).push(rewriting.element(first, output, model, draft.scope));
  } else rewriteList(rewriting, draft, slots, value, model);
}

/** The items may have stood by themselves, or in several wrappers. */
function rewriteList(
  rewriting: Rewriting,
  draft: Draft,
  slots: readonly KeptElement[],
  items: Iterable<unknown>,
  list: Model | undefined,
): void {
  const { trail } = rewriting.writer;
  const closings: (() => void)[] = [];
  const stretches = slots.map((slot): Stretch => {
    if (slot.role === 'item' || list?.type !== 'list') return { draft, slots: [slot] };
    const tag = new StartTag({ name: slot.name, scope: draft.scope, declarations: slot.namespaces }, trail);
    addUnknownAttributes(tag, slot, { isNil: false });
    const inner = new Draft(slot, tag.scope, trail);
    closings.push(() => draft.at(slot).push(tag.around(inner.markup())));
    return { draft: inner, slots: inner.slots };
  });
  rewriteItems(rewriting, stretches, items, list, slots[0]!.name);
  for (const close of closings) close();
}

/** Whether an element only said that a list without a wrapper was null or empty, which it no longer is. */
function stoodForNoItems(slot: KeptElement, items: readonly unknown[], list: Model | undefined): boolean {
  if (hasWrapper(list) || holdsUnknown(slot) || slot.hasWords || slot.content?.some(isKeptElement))
    return false;
  return (
    wasNil(slot) ||
    (items.length > 0 && xmlMetaOf(list).name !== undefined && !isPlural(localName(slot.name)))
  );
}

/** Whether a list without a wrapper has come down to so little that it must be marked as a new one would be. */
function needsMarks(
  items: readonly unknown[],
  { model: list, placement }: Member,
  slots: readonly KeptElement[],
): boolean {
  const hasOwnName = isSameName(localName(slots[0]!.name), localName(placement.name), { isExact: false });
  if (!hasOwnName || slots.some(({ role }) => role !== 'item')) return false;
  if (items.length === 0) return list?.getDefault !== undefined;
  if (items.length > 1 || slots.some((slot) => !slot.content || holdsUnknown(slot))) return false;
  const [item] = items;
  const [slot] = slots as [KeptElement];
  const wasMarked = slot.attributes?.some(({ name, value }) => name.endsWith(':nil') && value === 'false');
  if (item == null) return slots.length > 1 || !wasNil(slot);
  if (slots.length === 1 && wasMarked) return false;
  // An element that was read as an item although it held nothing will be so again.
  const wasEmpty =
    !slot.attributes && slot.content!.every((piece) => typeof piece === 'string' && piece.trim() === '');
  if (isEmpty(item, itemModelAt(list, 0))) return slots.length > 1 || !wasEmpty;
  const hasNoMembers = !isText(item, undefined) && declaredMembers(itemModelAt(list, 0)).length === 0;
  return hasNoMembers && (slots.length > 1 || !slot.content!.some(isKeptElement));
}

function isEmpty(item: unknown, model: Model | undefined): boolean {
  if (isList(item)) return [...item].length === 0;
  if (isText(item, model)) return typeof item === 'string' && item.trim() === '';
  return membersToWrite(item as Holder, model).every(({ key, placement }) => {
    const value = readStep(item as Holder, key);
    if (placement.text) return value == null || isEmpty(value, undefined);
    return (
      value === undefined ||
      (placement.attribute ? value === null : isList(value) && isEmpty(value, undefined))
    );
  });
}
