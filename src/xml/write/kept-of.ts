import { readStep } from '../../resolver/read.js';
import { MAX_BOUND_DEPTH } from '../../schema/bind/input-node.js';
import type { Model } from '../../schema/model/model.js';
import type { Holder } from '../../values/holder.js';
import { armIdOf } from '../arm-names.js';
import type { Kept, KeptElement } from '../kept.js';
import { declaredMembers } from './members.js';
import type { Scope } from './text.js';
import type { Trail } from './trail.js';

/** What an object's `unknown` member holds, if it has one. It may have been stored, so its shape is checked. */
export function keptOf(value: unknown, model: Model | undefined, trail: Trail): Kept | undefined {
  if (!model || model.type === 'leaf' || typeof value !== 'object' || value === null) return undefined;
  const keeper = declaredMembers(model).find(({ placement }) => placement.unknown);
  const kept = keeper && readStep(value as Holder, keeper.key);
  if (kept == null || (Array.isArray(kept) && kept.length === 0)) return undefined;
  if (isKept(kept)) return kept;
  return trail.at(keeper!.key, () => {
    throw trail.unwritable('a member marked unknown holds what fromXml put there, or nothing.');
  });
}

/** The model that an element was read by: for a tagged union, that of its arm. */
export function armOf({ arm }: KeptElement, model: Model | undefined): Model | undefined {
  if (model?.type !== 'union' || !model.tag()) return model;
  return model.arms.find((one) => armIdOf(one, model) === arm) ?? model;
}

export function scopeIn({ namespaces }: KeptElement, outer: Scope): Scope {
  return namespaces ? new Map([...outer, ...Object.entries(namespaces)]) : outer;
}

function isKept(kept: unknown): kept is Kept {
  return (
    Array.isArray(kept) && isElement(kept[0], 0) && 'content' in kept[0] && kept.slice(1).every(isString)
  );
}

function isElement(element: Partial<KeptElement> | null | undefined, depth: number): element is KeptElement {
  const {
    name,
    namespaces = {},
    attributes = [],
    content = [],
    member = '',
    textMember = '',
    locale = '',
  } = element ?? {};
  return (
    depth <= MAX_BOUND_DEPTH &&
    [name, member, textMember, locale, ...Object.values(namespaces ?? [0])].every(isString) &&
    Array.isArray(attributes) &&
    attributes.every((attribute) => isString(attribute?.name) && isString(attribute.value)) &&
    Array.isArray(content) &&
    content.every(
      (piece) =>
        isString(piece) ||
        isString(piece?.unknown) ||
        (piece?.unknown === undefined && isElement(piece, depth + 1)),
    )
  );
}

function isString(value: unknown): value is string {
  return typeof value === 'string';
}
