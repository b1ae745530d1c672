import type { Model } from '../../schema/model/model.js';
import { modelFor } from '../../schema/model/model-at.js';
import type { Holder } from '../../values/holder.js';
import { armNamed, armNamesOf } from '../arm-names.js';
import type { KeptElement } from '../kept.js';
import { localName, prefixOf, singularsOf } from '../names.js';
import type { Draft } from './draft.js';
import { encoded } from './encoded.js';
import { factsOfElement, factsOfItem } from './facts.js';
import { itemPlace } from './item-names.js';
import { keptOf } from './kept-of.js';
import { itemsToWrite } from './omissions.js';
import { candidateWithFacts, candidateWithId, pairItems } from './pair-items.js';
import type { Rewriting } from './rewriting.js';
import { itemModelAt } from './writer.js';

/** Some of the elements that a list's items were read from, and the content that they stand in. */
export interface Stretch {
  readonly draft: Draft;
  readonly slots: readonly KeptElement[];
}

/** Puts a list's items where items stood, in their new order. A new item follows the one before it. */
export function rewriteItems(
  rewriter: Rewriting,
  stretches: readonly Stretch[],
  values: Iterable<unknown>,
  list: Model | undefined,
  wrapperName: string,
): void {
  const { writer } = rewriter;
  const { trail } = writer;
  const draftOf = new Map(
    stretches.flatMap(({ draft, slots }) => slots.map((slot) => [slot, draft] as const)),
  );
  const slots = [...draftOf.keys()];
  const firstDraft = stretches[0]!.draft;
  const items = itemsToWrite(values, list, writer.omit).map(([index, output]) => {
    const model = itemModelAt(list, index);
    const value = encoded(output, model);
    const id = trail.at(index, () => keptOf(value, model && modelFor(model, value), trail)?.[0].id);
    const candidate =
      id === undefined
        ? candidateWithFacts(trail.at(index, () => factsOfItem(rewriter, output, model)))
        : candidateWithId(id);
    return { index, output, value, model, ...candidate };
  });
  const old = slots.map((element, at) => {
    const candidate = element.content
      ? candidateWithFacts(
          factsOfElement(rewriter, element, itemModelAt(list, at), draftOf.get(element)!.scope),
        )
      : candidateWithId(element.id);
    return { element, ...candidate };
  });
  const paired = pairItems(old, items, trail);
  const taken = new Set(paired);
  const places = slots.filter((slot) => taken.has(slot));

  let place = places[0] ?? slots[0];
  let nextPlace = 0;
  items.forEach(({ index, output, value, model }, at) => {
    const slot = paired[at];
    if (slot) place = places[nextPlace++];
    const draft = place ? draftOf.get(place)! : firstDraft;
    const markup = trail.at(index, () => {
      if (!place)
        return writer.element(
          itemPlace(value, model, list, draft.scope, singularsOf(wrapperName)[0]),
          value,
          model,
        );
      // A new item is named as its neighbour is, and takes nothing else from it.
      const like = slot ?? { name: place.name, namespaces: place.namespaces, content: [], isNew: true };
      return rewriter.element(like, output, model, draft.scope, nameFor(like.name, value, model));
    });
    (place ? draft.at(place) : draft.atEnd).push(markup);
  });
}

/** An element that is named after an arm of a union must be named after the item's own. */
function nameFor(name: string, item: unknown, union: Model | undefined): string {
  const named = armNamed(union, localName(name), { isExact: false });
  if (!named || item == null || union?.type !== 'union') return name;
  const tag = (item as Holder)[union.tag()!.key];
  const arm = modelFor(union, item);
  const own = armNamesOf(union).find(
    (known) => known.arm === arm && (known.isStated || known.tag?.value === tag),
  );
  if (!own || own === named) return name;
  const prefix = prefixOf(name);
  return prefix && !own.name.includes(':') ? `${prefix}:${own.name}` : own.name;
}
