import { pathError } from '../../path/path-error.js';
import { pathText } from '../../path/path-text.js';
import type { Segment } from '../../path/segment.js';
import { isSame } from '../../reflect/compare/diff.js';
import { readStep } from '../../resolver/read.js';
import { MAX_BOUND_DEPTH } from '../../schema/bind/input-node.js';
import { isRequired, type Model } from '../../schema/model/model.js';
import { childModels, membersOf, modelFor } from '../../schema/model/model-at.js';
import { isMap } from '../../values/built-ins.js';
import { type Key, wildcardKeys } from '../../values/children.js';
import { exportedKeys } from '../../values/exported-keys.js';
import type { Holder } from '../../values/holder.js';
import { hasJsonForm } from '../../values/json-form.js';
import { isList, kindOf, kindWithMembers } from '../../values/kind.js';
import { placementOf, type XmlMeta, xmlMetaOf } from '../xml-meta.js';
import { checkName, escapeAttribute, escapeText, type Scope, StartTag, unwritable } from './markup.js';

export type Omission = 'defaults' | 'emptyStrings' | 'emptyLists';

/** What an element holds. */
interface Content {
  text: string;
  readonly children: string[];
}

interface MemberToWrite {
  readonly key: string;
  readonly member: Model | undefined;
  readonly placement: XmlMeta;
  readonly isDeclared?: boolean;
}

/** Writes values as elements. Where the schema says nothing of a value, its own shape decides. */
export class Writer {
  private readonly trail: Segment[] = [];
  private readonly ancestors: unknown[] = [];

  constructor(
    private readonly indent: string,
    private readonly omit: readonly Omission[],
  ) {}

  /** `isLone` marks the only item of a list without a wrapper, which a reader could take for the wrapper. */
  element(tag: StartTag, value: unknown, declared: Model | undefined, isLone = false): string {
    const model = declared && modelFor(declared, value);
    const content: Content = { text: '', children: [] };
    if (value == null) tag.addAttribute('xsi:nil', undefined, 'true');
    else if (isText(value, model)) content.text = escapeText(value, this.trail);
    else
      this.within(value, () =>
        isList(value)
          ? this.items(tag, [...value], model, content)
          : this.members(tag, value as Holder, model, content),
      );

    const { text, children } = content;
    if (isLone && value != null && !isPlainlyItem(tag, content, value, model))
      tag.addAttribute('xsi:nil', undefined, 'false');
    if (text === '' && children.length === 0) return `${tag.markup}/>`;
    // Indenting among text would change the text.
    const pad = this.indent && text === '' ? `\n${this.indent.repeat(this.ancestors.length)}` : '';
    const before = pad && pad + this.indent;
    return `${tag.markup}>${text}${children.reduce((all, child) => all + before + child, '')}${pad}</${tag.name}>`;
  }

  start(name: string, namespace: string | undefined, scope: Scope, declarations?: Scope): StartTag {
    return new StartTag(name, namespace, scope, this.trail, declarations);
  }

  private within(container: unknown, write: () => void): void {
    if (this.ancestors.includes(container))
      throw unwritable(
        this.trail,
        'it holds itself, and XML has no cycles. Leave the member out of the schema.',
      );
    this.ancestors.push(container);
    write();
    this.ancestors.pop();
  }

  private at<T>(key: Segment, write: () => T): T {
    this.trail.push(key);
    if (this.trail.length > MAX_BOUND_DEPTH)
      throw pathError(
        'limit',
        'write',
        pathText(this.trail),
        `the data is nested more than ${MAX_BOUND_DEPTH} levels deep.`,
      );
    const written = write();
    this.trail.pop();
    return written;
  }

  private items(
    tag: StartTag,
    items: readonly unknown[],
    list: Model | undefined,
    { children }: Content,
  ): void {
    items.forEach((output, index) => {
      const model = list && childModels(list, index)[0];
      const item = encoded(output, model);
      const own = xmlMetaOf(model && modelFor(model, item));
      const name = xmlMetaOf(list).item ?? own.name ?? 'item';
      const namespace =
        own.namespace ??
        (name.includes(':') && !tag.scope.has(name.split(':')[0]!) ? xmlMetaOf(list).namespace : undefined);
      children.push(this.at(index, () => this.element(this.start(name, namespace, tag.scope), item, model)));
    });
  }

  private members(tag: StartTag, holder: Holder, model: Model | undefined, content: Content): void {
    for (const { key, member, placement, isDeclared } of membersToWrite(holder, model)) {
      let value = readStep(holder, key);
      const isOutput = value !== undefined || member?.hasOutputDefault;
      if (value === undefined) value = member?.getDefault?.();
      if (value === undefined && member && isRequired(member) && model?.isTransformed)
        throw unwritable(
          [...this.trail, key],
          'the transform has not kept this member. Use z.codec, or write with the schema before the transform.',
        );
      if (value === undefined || typeof value === 'function' || this.isOmitted(value, member)) continue;
      this.at(key, () => {
        if (!isDeclared && !placement.text) checkName(key, this.trail);
        const input = isOutput ? encoded(value, member) : value;
        if (placement.attribute || placement.text) this.inline(tag, input, member, placement, content);
        else this.elements(tag, input, member, placement, content);
      });
    }
  }

  /** Writes a member as an attribute, or as the text of its parent. */
  private inline(
    tag: StartTag,
    value: unknown,
    model: Model | undefined,
    { name, namespace, attribute, text }: XmlMeta,
    content: Content,
  ): void {
    if (value === null) return;
    const words = isList(value) ? [...value].map((item) => escapeAttribute(item, this.trail)) : undefined;
    const fits = words ? !text && !words.some((word) => /^$| |&#/.test(word)) : isText(value, model);
    if (!fits)
      throw unwritable(
        this.trail,
        'an attribute or text holds one value, or an attribute a list of single words. Make it an element.',
      );
    if (attribute) tag.addAttribute(name!, namespace, words?.join(' ') ?? escapeAttribute(value, this.trail));
    else content.text += escapeText(value, this.trail);
  }

  /** Writes a member as one element, or a list without a wrapper as one for each item. */
  private elements(
    tag: StartTag,
    value: unknown,
    model: Model | undefined,
    { name, namespace }: XmlMeta,
    content: Content,
  ): void {
    const start = (): StartTag => this.start(name!, namespace, tag.scope);
    const items = isList(value) && xmlMetaOf(model).item === undefined ? [...value] : undefined;
    if (!items || needsWrapper(items, model)) {
      content.children.push(this.element(start(), value, model));
      return;
    }
    items.forEach((item, index) => {
      const own = model && childModels(model, index)[0];
      const isLone = items.length === 1 && model?.type === 'list';
      content.children.push(this.at(index, () => this.element(start(), encoded(item, own), own, isLone)));
    });
  }

  private isOmitted(value: unknown, model: Model | undefined): boolean {
    return this.omit.some((omission) => {
      if (omission === 'defaults')
        return model?.getDefault !== undefined && isSame(value, model.getDefault());
      return omission === 'emptyStrings' ? value === '' : isList(value) && [...value].length === 0;
    });
  }
}

/** The members that the schema declares, then those of the holder's own keys that it leaves room for. */
function membersToWrite(holder: Holder, model: Model | undefined): MemberToWrite[] {
  const declared = model ? membersOf(model) : new Map<string, Model>();
  const members: MemberToWrite[] = Array.from(declared, ([key, member]) => ({
    key,
    member,
    placement: placementOf(key, member),
    isDeclared: true,
  }));
  const rest = model?.type === 'object' ? model.rest() : undefined;
  const takesOtherKeys = rest || (declared.size === 0 && model?.type !== 'object');
  if (takesOtherKeys) {
    for (const key of undeclaredKeysOf(holder).map(String)) {
      if (!declared.has(key))
        members.push({
          key,
          member: model && childModels(model, key)[0],
          placement: { name: key, text: key === '#text' && !rest },
        });
    }
  }
  // Attributes come first, as the children inherit the prefixes that they declare.
  return members.sort((a, b) => Number(b.placement.attribute ?? 0) - Number(a.placement.attribute ?? 0));
}

/** Whether a list would read back as something else if it were written as its items alone. */
function needsWrapper(items: readonly unknown[], model: Model | undefined): boolean | undefined {
  // Nothing at all reads back as an empty list only where the list is required.
  if (items.length === 0) return model?.type !== 'list' || !isRequired(model);
  // One nil reads back as an item only where the list is not nullable.
  return items.length === 1 && (model?.type === 'union' || (items[0] == null && model?.isNullable));
}

/** Whether a reader can tell from what an element holds that it is an item, and no wrapper. */
function isPlainlyItem(
  tag: StartTag,
  { text, children }: Content,
  value: unknown,
  model: Model | undefined,
): boolean {
  if (children.length > 0) return !isList(value) && model !== undefined && membersOf(model).size > 0;
  return text.replaceAll('&#13;', '').trim() !== '' || tag.hasAttributes;
}

export function encoded(value: unknown, model: Model | undefined): unknown {
  return model?.encode && value != null ? model.encode(value) : value;
}

function undeclaredKeysOf(holder: object): unknown[] {
  const keys = wildcardKeys(holder);
  return kindOf(holder) === 'instance' ? exportedKeys(holder, keys as Key[]) : keys;
}

function isText(value: unknown, model: Model | undefined): boolean {
  if (typeof value !== 'object' || value === null) return true;
  const kind = model?.type === 'object' ? kindWithMembers(value) : kindOf(value);
  if (kind === 'leaf') return !isMap(value);
  if (model?.type === 'object' || kind === 'array' || kind === 'list') return false;
  // An object that a transform made of text says through `toJSON` how it is written.
  const wasText = model?.type === 'leaf' && model.kind !== 'unknown';
  if (kind === 'keyed') return wasText && !isMap(value);
  return hasJsonForm(value) && (wasText || kind !== 'stored');
}
