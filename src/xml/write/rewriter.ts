import { isList } from '../../kinds/kind-of.js';
import type { Model } from '../../schema/model/model.js';
import type { Holder } from '../../values/holder.js';
import { holdsUnknown, isKeptElement, type Kept, type KeptElement } from '../kept.js';
import { isSameName, localName, prefixOf } from '../names.js';
import { isTextModel, xmlMetaOf } from '../xml-meta.js';
import { Draft } from './draft.js';
import { encoded, modelToWrite } from './encoded.js';
import { addKeptAttribute, addUnknownAttributes } from './kept-attributes.js';
import { keptOf } from './kept-of.js';
import { isText } from './members.js';
import { readsAs, readsAsAbsent, wasNil } from './old-values.js';
import { rewriteItems } from './rewrite-items.js';
import { rewriteObject } from './rewrite-object.js';
import type { Rewriting } from './rewriting.js';
import { type Place, StartTag } from './start-tag.js';
import { parseMarkup, type Scope, textMarkup } from './text.js';
import type { Writer } from './writer.js';

/** Writes an object into the markup that it was read from. Only what has changed is written anew. */
export class Rewriter implements Rewriting {
  constructor(
    readonly writer: Writer,
    readonly locale: string | undefined,
  ) {}

  /** The element keeps its prefix and its namespace. Its name is the schema's, unless the two differ only in spelling. */
  keeper(place: Place, [element]: Kept, value: unknown, model: Model): string {
    const { trail } = this.writer;
    const wanted = localName(place.name);
    const prefix = prefixOf(element.name);
    const isSame = isSameName(wanted, localName(element.name), { isExact: false });
    const name = isSame ? element.name : `${prefix}${prefix && ':'}${wanted}`;
    const declarations = { ...place.declarations, ...element.namespaces };
    const tag = new StartTag({ name, scope: place.scope, declarations }, trail);
    return trail.within(value, () => rewriteObject(this, tag, element, value as Holder, model));
  }

  element(
    slot: KeptElement,
    output: unknown,
    declared: Model | undefined,
    scope: Scope,
    name = slot.name,
  ): string {
    const { writer } = this;
    const { trail } = writer;
    const place = { name, scope, declarations: slot.namespaces };
    const value = encoded(output, declared);
    const model = declared && modelToWrite(declared, value);
    if (!slot.content || keptOf(value, model, trail)) return writer.element(place, value, declared);
    const tag = new StartTag(place, trail);
    if (this.isUnchanged(slot, output, declared, tag.scope)) {
      for (const attribute of slot.attributes ?? []) addKeptAttribute(tag, attribute);
      return tag.around(new Draft(slot, tag.scope, trail).markup());
    }
    if ((wasNil(slot) || slot.isBlank) && !holdsUnknown(slot) && !tookNodes(slot))
      return writer.element(place, value, declared);
    const isObject = !isText(value, model) && !isList(value);
    // Under a schema of no fixed shape, what was one value may have become a group.
    const wasValue = model?.type !== 'object' && model?.type !== 'list' && !tookNodes(slot);
    const isReplaced = xmlMetaOf(model).raw || (wasValue && !isText(value, model));
    const element = {
      ...slot,
      content: isReplaced ? [] : slot.content,
      isNew: slot.isNew || slot.isBlank || wasNil(slot),
    };
    if (isObject)
      return trail.within(value, () => rewriteObject(this, tag, element, value as Holder, declared));

    addUnknownAttributes(tag, slot, { isNil: value == null });
    const draft = new Draft(element, tag.scope, trail);
    if (value == null) draft.setText('');
    else if (!isList(value)) draft.setText(textMarkup(value, model, tag.scope, trail));
    else if (slot.hasWords)
      draft.setText(textMarkup(writer.attributeText(value, model), undefined, tag.scope, trail));
    else trail.within(value, () => rewriteItems(this, [{ draft, slots: draft.slots }], value, model, name));
    return tag.around(draft.markup());
  }

  isUnchanged(slot: KeptElement, output: unknown, model: Model | undefined, scope: Scope): boolean {
    if (slot.isNew || tookNodes(slot)) return false;
    if (wasNil(slot)) return readsAs(null, output, model, this.locale);
    if (slot.isBlank) return output === null || readsAsAbsent(output, model);
    if (xmlMetaOf(model).raw) return false;
    const isContainer = model !== undefined && model.type !== 'leaf' && !isTextModel(model);
    const heldText = !isContainer || slot.hasWords || (model.type === 'union' && !model.tag());
    return heldText === true && readsAs(this.textIn(slot, scope), output, model, this.locale);
  }

  textIn({ content = [] }: KeptElement, scope: Scope): string {
    const markup = content.filter((piece) => typeof piece === 'string').join('');
    const text = /[<&\r]/.test(markup) ? parseMarkup(markup, scope, this.writer.trail).text : markup;
    const isIndentation = content.some((piece) => typeof piece !== 'string') && !/[^ \t\r\n]/.test(text);
    return isIndentation ? '' : text;
  }
}

/** Whether members or items were read from an element. */
function tookNodes({ textMember, attributes = [], content = [] }: KeptElement): boolean {
  return (
    textMember !== undefined ||
    attributes.some(({ member }) => member !== undefined) ||
    content.some(isKeptElement)
  );
}
