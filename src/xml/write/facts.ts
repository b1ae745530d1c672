import { isList } from '../../kinds/kind-of.js';
import { readStep } from '../../resolver/read.js';
import type { Model } from '../../schema/model/model.js';
import { childModels } from '../../schema/model/model-at.js';
import { valueText } from '../../text/value-text.js';
import type { Holder } from '../../values/holder.js';
import { isKeptElement, type KeptElement } from '../kept.js';
import { isTextModel, xmlMetaOf } from '../xml-meta.js';
import { encoded, modelToWrite } from './encoded.js';
import { armOf, keptOf, scopeIn } from './kept-of.js';
import { isText, membersToWrite } from './members.js';
import { oldValueOf, readsAsAbsent, wasNil } from './old-values.js';
import type { Rewriting } from './rewriting.js';
import type { Scope } from './text.js';

/** The values in an item, each as text with its path. An item that is unchanged has the facts of its element. */
export type Facts = ReadonlySet<string>;

export function factsOfItem(rewriting: Rewriting, output: unknown, model: Model | undefined): Facts {
  return new Set(valueFacts(rewriting, output, model, ''));
}

export function factsOfElement(
  rewriting: Rewriting,
  element: KeptElement,
  model: Model | undefined,
  scope: Scope,
): Facts {
  return new Set(elementFacts(rewriting, element, model, '', scope));
}

function valueFacts(
  rewriting: Rewriting,
  output: unknown,
  declared: Model | undefined,
  path: string,
): string[] {
  if (typeof output === 'symbol' || xmlMetaOf(declared).raw) return [];
  const { trail } = rewriting.writer;
  const value = encoded(output, declared);
  const model = declared && modelToWrite(declared, value);
  if (isText(value, model)) {
    const isBlank = output == null || output === '' || readsAsAbsent(output, declared);
    return isBlank ? [] : [`${path}=${valueText(value)}`];
  }
  const id = keptOf(value, model, trail)?.[0].id;
  if (id !== undefined) return [`${path}#${id}`];
  const factsAt = (key: string | number, inner: unknown): string[] =>
    valueFacts(rewriting, inner, model && childModels(model, key)[0], `${path}/${key}`);
  return trail.within(value, () => {
    if (isList(value)) return [...value].flatMap((item, at) => factsAt(at, item));
    const tag = declared?.type === 'union' ? declared.tag()?.key : undefined;
    const members = membersToWrite(value as Holder, model).filter(({ key }) => key !== tag);
    const facts = members.flatMap(({ key }) => factsAt(key, readStep(value as Holder, key)));
    return facts.concat(armFacts(declared, model, path));
  });
}

function elementFacts(
  rewriting: Rewriting,
  element: KeptElement,
  declared: Model | undefined,
  path: string,
  outerScope: Scope,
): string[] {
  const { attributes = [], content, textMember } = element;
  if (!content) return [`${path}#${element.id}`];
  const scope = scopeIn(element, outerScope);
  const model = armOf(element, declared);
  const modelAt = (key: string | number): Model | undefined => model && childModels(model, key)[0];
  const textFacts = (text: string, own: Model | undefined, at: string): string[] =>
    valueFacts(rewriting, oldValueOf(text, own, rewriting.locale), own, at);
  const ownText = (own: Model | undefined, at: string): string[] =>
    wasNil(element) ? [] : textFacts(rewriting.textIn(element, scope), own, at);
  const children = content.filter(isKeptElement);
  const members = attributes.filter(({ member }) => member !== undefined);
  const isValue =
    members.length + children.length === 0 && textMember === undefined && model?.type !== 'object';
  if (isValue) return model?.type === 'list' && !element.hasWords ? [] : ownText(model, path);

  const tag = declared?.type === 'union' ? declared.tag()?.key : undefined;
  const counts = new Map<string | undefined, number>();
  const childFacts = (child: KeptElement): string[] => {
    const { member, role } = child;
    const own = member === undefined ? model : modelAt(member);
    const at = member === undefined ? path : `${path}/${member}`;
    if (role !== 'item') return elementFacts(rewriting, child, own, at, scope);
    const index = counts.get(member) ?? 0;
    counts.set(member, index + 1);
    return elementFacts(rewriting, child, own && childModels(own, index)[0], `${at}/${index}`, scope);
  };
  const isNoTag = ({ member }: { member?: string }): boolean => tag === undefined || member !== tag;
  return [
    ...members
      .filter(isNoTag)
      .flatMap(({ member, value }) => textFacts(value, modelAt(member!), `${path}/${member}`)),
    ...(textMember === undefined ? [] : ownText(modelAt(textMember), `${path}/${textMember}`)),
    ...children.filter(isNoTag).flatMap(childFacts),
    ...armFacts(declared, model, path),
  ];
}

function armFacts(union: Model | undefined, arm: Model | undefined, path: string): string[] {
  if (union?.type !== 'union' || !union.tag() || isTextModel(union)) return [];
  return [`${path}|${union.arms.indexOf(arm!)}`];
}
