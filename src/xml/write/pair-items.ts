import { getOrAdd } from '../../basics/get-or-add.js';
import { holdsUnknown, type KeptElement } from '../kept.js';
import type { Facts } from './facts.js';
import type { Trail } from './trail.js';

const NO_FACTS: Facts = /* @__PURE__ */ new Set();

/** An item of a list, or an element that one was read from. */
export interface Candidate {
  /** If it keeps its own markup, which element that was. It then needs no facts. */
  readonly id: number | undefined;
  readonly facts: Facts;
  /** The same for two that have one id, or all the same facts. */
  readonly key: string;
}

export function candidateWithId(id: number | undefined): Candidate {
  return { id, facts: NO_FACTS, key: id === undefined ? '[]' : String(id) };
}

export function candidateWithFacts(facts: Facts): Candidate {
  return { id: undefined, facts, key: JSON.stringify([...facts].sort()) };
}

export interface Slot extends Candidate {
  readonly element: KeptElement;
}

/**
 * The element that each item was read from, so that what no member took stays with its item. That is the one that its
 * own `unknown` member names; else one with all its values; else the only one with most of them; else, if the list is
 * as long as it was, the one at its index.
 */
export function pairItems(
  slots: readonly Slot[],
  items: readonly Candidate[],
  trail: Trail,
): (KeptElement | undefined)[] {
  const free = new Set(slots);
  const paired: (Slot | undefined)[] = items.map(() => undefined);
  function pairBy(find: (item: Candidate, at: number) => Slot | undefined): void {
    for (const [at, item] of items.entries()) {
      const slot = paired[at] ? undefined : find(item, at);
      if (slot && free.delete(slot)) paired[at] = slot;
    }
  }

  const isAsLong = items.length === slots.length;
  if (isAsLong) pairBy((item, at) => (item.key === slots[at]!.key ? slots[at] : undefined));
  const byKey = groupBy([...free].reverse(), (slot) => [slot.key]);
  pairBy((item) => byKey.get(item.key)?.pop());
  const byFact = groupBy(slots, ({ facts }) => facts);
  pairBy((item, at) => (isAsLong && isLike(item, slots[at]!) ? slots[at] : onlyOneLike(item, byFact)));
  if (isAsLong) pairBy((_, at) => slots[at]);

  const lost = [...free].filter(({ element }) => holdsUnknown(element));
  const hasNewItem = items.some(({ id }, at) => id === undefined && !paired[at]);
  if ((lost.length > 0 && hasNewItem) || hasLostTwin(free, paired))
    throw trail.unwritable(
      'its items cannot be told apart by their values, so it is unclear which of them its unknown nodes belong to. Give the items a member marked unknown.',
    );
  return paired.map((slot) => slot?.element);
}

function groupBy(slots: readonly Slot[], keysOf: (slot: Slot) => Iterable<string>): Map<string, Slot[]> {
  const groups = new Map<string, Slot[]>();
  for (const slot of slots) for (const key of keysOf(slot)) getOrAdd(groups, key, () => []).push(slot);
  return groups;
}

function isLike(item: Candidate, { facts }: Slot): boolean {
  return [...item.facts].filter((fact) => facts.has(fact)).length * 2 > facts.size;
}

/** Only a value that no other element had, as an id is, points to one. */
function onlyOneLike(item: Candidate, byFact: ReadonlyMap<string, readonly Slot[]>): Slot | undefined {
  const owners = [...item.facts].map((fact) => byFact.get(fact) ?? []).filter(({ length }) => length === 1);
  const [slot, other] = new Set(owners.flat());
  return slot && !other && isLike(item, slot) ? slot : undefined;
}

/** Whether, of elements with the same values and different unknown nodes, some are gone and some are not. */
function hasLostTwin(free: ReadonlySet<Slot>, paired: readonly (Slot | undefined)[]): boolean {
  const staying = new Map(
    paired.filter((slot) => slot !== undefined).map((slot) => [slot.key, slot.element]),
  );
  return [...free].some((slot) => {
    const twin = staying.get(slot.key);
    if (!twin || !(holdsUnknown(twin) || holdsUnknown(slot.element))) return false;
    return JSON.stringify(twin) !== JSON.stringify(slot.element);
  });
}
