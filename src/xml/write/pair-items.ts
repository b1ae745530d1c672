import { readStep } from '../../resolver/read.js';
import type { Model } from '../../schema/model/model.js';
import { childModels } from '../../schema/model/model-at.js';
import { valueText } from '../../text/value-text.js';
import { getOrAdd } from '../../values/get-or-add.js';
import { holdsUnknown, isKeptElement, type KeptElement } from '../kept.js';
import { oldValueOf, wasNil } from './old-values.js';
import type { Trail } from './trail.js';

export interface Item {
  readonly index: number;
  readonly output: unknown;
  readonly model: Model | undefined;
  /** If it keeps its own markup, which element that was. */
  readonly id: number | undefined;
}

interface Context {
  readonly trail: Trail;
  readonly locale: string | undefined;
  readonly textIn: (element: KeptElement) => string;
}

/**
 * The element that each item was read from: by its own `unknown` member, else by its values, else by its index if the
 * list is as long as it was. So what no member took stays with its item, wherever that has moved.
 */
export function pairItems(
  slots: readonly KeptElement[],
  items: readonly Item[],
  context: Context,
): (KeptElement | undefined)[] {
  const free = new Set(slots);
  const take = (slot: KeptElement | undefined): KeptElement | undefined =>
    slot && free.delete(slot) ? slot : undefined;
  const byId = new Map(slots.filter(({ id }) => id !== undefined).map((slot) => [slot.id, slot]));
  const keyOf = keysFor(
    slots.filter(({ content }) => content),
    items[0]?.model,
    context,
  );
  const paired = items.map(({ id, output }) => take(id === undefined ? keyOf(output) : byId.get(id)));
  if (items.length === slots.length) return paired.map((slot, at) => slot ?? take(slots[at]));

  const isUnclear =
    items.some(({ id }, at) => id === undefined && !paired[at]) && [...free].some(holdsUnknown);
  if (isUnclear)
    throw context.trail.unwritable(
      'its items have both changed and come or gone, so it is unclear which of them its unknown nodes belong to. Give the items a member marked unknown.',
    );
  return paired;
}

/** Gives what finds the next element with an item's values, at the paths that every element has. */
function keysFor(
  slots: readonly KeptElement[],
  model: Model | undefined,
  context: Context,
): (item: unknown) => KeptElement | undefined {
  const leaves = slots.map((slot) => new Map(leavesOf(slot, model, [], context)));
  const paths = [...(leaves[0]?.keys() ?? [])].filter((path) => leaves.every((own) => own.has(path)));
  const byKey = new Map<string, KeptElement[]>();
  for (let at = slots.length - 1; at >= 0; at--)
    getOrAdd(byKey, JSON.stringify(paths.map((path) => valueText(leaves[at]!.get(path)))), () => []).push(
      slots[at]!,
    );
  const routes = paths.map((path): string[] => JSON.parse(path));
  return (item) => {
    const values = routes.map((route) =>
      route.reduce((holder, key) => (holder == null ? undefined : readStep(holder as never, key)), item),
    );
    return routes.length === 0 ? undefined : byKey.get(JSON.stringify(values.map(valueText)))?.pop();
  };
}

/** The values that were read from an element, by their paths as JSON. Lists are left out. */
function leavesOf(
  slot: KeptElement,
  model: Model | undefined,
  path: readonly string[],
  context: Context,
): [string, unknown][] {
  const leaf = (text: string | null, own: Model | undefined, at: readonly string[]): [string, unknown] => [
    JSON.stringify(at),
    oldValueOf(text, own, context.locale),
  ];
  const modelOf = (key: string): Model | undefined => model && childModels(model, key)[0];
  const { attributes = [], content = [], textMember } = slot;
  const members = attributes.filter(({ member }) => member !== undefined);
  const children = content.filter(isKeptElement);
  if (
    members.length + children.length === 0 &&
    textMember === undefined &&
    model?.type !== 'object' &&
    model?.type !== 'list'
  )
    return [leaf(wasNil(slot) ? null : context.textIn(slot), model, path)];
  return [
    ...members.map(({ member, value }) => leaf(value, modelOf(member!), [...path, member!])),
    ...(textMember === undefined
      ? []
      : [leaf(context.textIn(slot), modelOf(textMember), [...path, textMember])]),
    ...children
      .filter((child) => child.role === 'value' && child.content && child.member !== undefined)
      .flatMap((child) => leavesOf(child, modelOf(child.member!), [...path, child.member!], context)),
  ];
}
