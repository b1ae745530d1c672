import { isList } from '../../kinds/kind-of.js';
import { isRequired, type Model } from '../../schema/model/model.js';
import { childModels, membersOf } from '../../schema/model/model-at.js';
import type { Holder } from '../../values/holder.js';
import { isRun } from '../arm-names.js';
import type { Kept } from '../kept.js';
import { hasWrapper, marksEmptyList, takesEmptyTagForList } from '../list-forms.js';
import { isPlural, localName } from '../names.js';
import { itemModelOf, xmlMetaOf } from '../xml-meta.js';
import { encoded, encodedDefault, modelToWrite } from './encoded.js';
import { itemPlace, tagSaidBy } from './item-names.js';
import { keptOf } from './kept-of.js';
import { isText, type Member, membersToWrite, outputOf } from './members.js';
import { isOmitted, itemsToWrite, type Omission } from './omissions.js';
import type { Spellings } from './spellings.js';
import { checkName, type Place, StartTag } from './start-tag.js';
import { textMarkup, textOf } from './text.js';
import type { Trail } from './trail.js';

/** What an element holds. */
export interface Content {
  text: string;
  readonly children: string[];
  /** Whether the member that is its text is null. */
  hasNullText?: boolean;
}

/** Writes an object that has an `unknown` member into the markup that it was read from. */
export type Rewrite = (place: Place, kept: Kept, value: unknown, model: Model) => string;

/** Writes values as new elements. */
export class Writer {
  /** It is set once something is known to have been read from a document. */
  spellings: Spellings | undefined;

  constructor(
    readonly trail: Trail,
    private readonly indent: string,
    readonly omit: readonly Omission[],
    private readonly rewrite: Rewrite,
  ) {}

  /** `loneIn` is the list without a wrapper whose only item this is. A reader could take it for that wrapper. */
  element(place: Place, value: unknown, declared: Model | undefined, loneIn?: Model): string {
    const model = declared && modelToWrite(declared, value);
    const kept = keptOf(value, model, this.trail);
    if (kept) return this.rewrite(place, kept, value, declared!);
    const tag = new StartTag(place, this.trail);
    const content: Content = { text: '', children: [] };
    if (value == null) tag.addNil(true);
    else if (isText(value, model)) content.text = textMarkup(value, model, tag.scope, this.trail);
    else if (isList(value)) this.trail.within(value, () => this.items(tag, value, model, content));
    else this.trail.within(value, () => this.members(tag, value as Holder, declared, content));

    const isEmpty = content.text === '' && content.children.length === 0;
    // Without attributes, a nil element would be read as no object, or as no list.
    if (content.hasNullText && isEmpty && (tag.hasAttributes || (model && isRequired(model) && !loneIn)))
      tag.addNil(true);
    if (loneIn && value != null && !isPlainlyItem(tag, content, value, model, loneIn)) tag.addNil(false);
    if (!isEmpty) return tag.around(this.joined(content));
    const mustOpen = loneIn && !tag.hasAttributes && takesEmptyTagForList(loneIn);
    return tag.around(mustOpen ? '' : undefined);
  }

  private joined({ text, children }: Content): string {
    // Indenting among text would change the text.
    const pad = this.indent && text === '' ? `\n${this.indent.repeat(this.trail.depth)}` : '';
    const before = pad && pad + this.indent;
    return `${text}${children.reduce((all, child) => all + before + child, '')}${pad}`;
  }

  private items(
    tag: StartTag,
    items: Iterable<unknown>,
    list: Model | undefined,
    { children }: Content,
  ): void {
    for (const [index, output] of itemsToWrite(items, list, this.omit)) {
      const model = itemModelAt(list, index);
      const item = encoded(output, model);
      children.push(
        this.trail.at(index, () => this.element(itemPlace(item, model, list, tag.scope), item, model)),
      );
    }
  }

  private members(tag: StartTag, holder: Holder, declared: Model | undefined, content: Content): void {
    const model = declared && modelToWrite(declared, holder);
    const saidByName = tagSaidBy(tag.name, holder, declared, { mayBeTag: false });
    for (const member of membersToWrite(holder, model)) {
      // A tag whose place is stated is written there too.
      if (member.key === saidByName && !member.model?.meta.xml) continue;
      const output = outputOf(holder, member);
      if (output === undefined && member.model && isRequired(member.model) && model?.isTransformed)
        this.trail.at(member.key, () => {
          throw this.trail.unwritable(
            'the transform has not kept this member. Use z.codec, or write with the schema before the transform.',
          );
        });
      this.member(tag, this.spellings?.of(model, member) ?? member, output, content);
    }
  }

  /** Adds a member to an element: as an attribute, as its text, or as children. */
  member(
    tag: StartTag,
    { key, model, placement, isDeclared }: Member,
    output: unknown,
    content: Content,
  ): void {
    const value = output === undefined ? model?.getDefault?.() : output;
    if (value === undefined || typeof value === 'function' || isOmitted(value, model, this.omit)) return;
    this.trail.at(key, () => {
      if (!isDeclared && !placement.text) checkName(placement.name, this.trail);
      const input = output === undefined ? encodedDefault(value, model!) : encoded(value, model);
      const { name, namespace, attribute, text } = placement;
      if (!attribute && !text) this.elements({ name, namespace, scope: tag.scope }, input, model, content);
      else if (input === null) content.hasNullText ||= !attribute;
      else if (attribute) tag.addAttribute(name, namespace, this.attributeText(input, model));
      else if (isText(input, model)) content.text += textMarkup(input, model, tag.scope, this.trail);
      else throw this.notOneValue();
    });
  }

  attributeText(value: unknown, model: Model | undefined): string {
    if (!isList(value)) {
      if (!isText(value, model)) throw this.notOneValue();
      return textOf(value, this.trail);
    }
    const words = itemsToWrite(value, model, this.omit).map(([index, item]) =>
      textOf(encoded(item, itemModelAt(model, index)), this.trail),
    );
    if (words.some((word) => /^$|[ \t\r\n]/.test(word))) throw this.notOneValue();
    return words.join(' ');
  }

  private notOneValue(): Error {
    return this.trail.unwritable(
      'an attribute or text holds one value, or an attribute a list of single words. Make it an element.',
    );
  }

  /** Writes a member as one element, or a list without a wrapper as one for each item. */
  elements(place: Place, value: unknown, model: Model | undefined, { children }: Content): void {
    const items = isList(value) && !hasWrapper(model) ? itemsToWrite(value, model, this.omit) : undefined;
    if (!items || needsWrapper(items, model)) {
      children.push(this.element(place, value, model));
      return;
    }
    for (const [index, output] of items) {
      const own = itemModelAt(model, index);
      const item = encoded(output, own);
      const isInRun = isRun(model) && item != null;
      const loneIn = items.length === 1 && model?.type === 'list' && !isInRun ? model : undefined;
      const ownPlace = isInRun ? itemPlace(item, own, model, place.scope) : place;
      children.push(this.trail.at(index, () => this.element(ownPlace, item, own, loneIn)));
    }
  }
}

export function itemModelAt(list: Model | undefined, index: number): Model | undefined {
  return itemModelOf(list, list && childModels(list, index)[0]);
}

/** Whether a list would read back as something else if it were written as its items alone. */
function needsWrapper(items: readonly [number, unknown][], model: Model | undefined): boolean {
  if (items.length === 0) return marksEmptyList(model);
  // One nil reads back as an item only where the list is not nullable.
  return (
    items.length === 1 && (model?.type === 'union' || (items[0]![1] == null && model?.isNullable === true))
  );
}

/** Whether a reader can tell from an element's name or content that it is an item, and no wrapper. */
function isPlainlyItem(
  tag: StartTag,
  { text, children }: Content,
  value: unknown,
  model: Model | undefined,
  list: Model,
): boolean {
  const isStated = xmlMetaOf(list).name !== undefined;
  if (children.length > 0) {
    const hasMembers = !isList(value) && model !== undefined && membersOf(model).size > 0;
    return hasMembers || (isStated && !isPlural(localName(tag.name)));
  }
  if (tag.hasAttributes || text.replace(/&#13;|<!\[CDATA\[|\]\]>/g, '').trim() !== '') return true;
  return isStated && (text === '' || !isPlural(localName(tag.name)));
}
