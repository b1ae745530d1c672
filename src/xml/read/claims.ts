import type { Model } from '../../schema/model/model.js';
import { xmlMetaOf } from '../xml-meta.js';
import { Match, type Member, membersFor, namesItem, placeScore } from './members.js';
import { bestBy } from './namespace-fit.js';
import type { XmlNode } from './node.js';

export interface Claims {
  /** The nodes that would fill each key, in the order of the document. */
  readonly byKey: Map<string, Match[]>;
  /** The elements that no member takes. */
  readonly strays: XmlNode[] | undefined;
}

/** Sorts an element's nodes by member. Without a model, and in a record, a node's own name is its key. */
export function claimsIn(element: XmlNode, model: Model | undefined, isExact: boolean): Claims {
  const members = model && membersFor(model);
  const takesAny = !model || (model.type === 'object' && model.rest() !== undefined);
  const byKey = new Map<string, Match[]>();
  let strays: XmlNode[] | undefined;
  const add = (match: Match): void => {
    const rivals = byKey.get(match.member.key);
    if (rivals) rivals.push(match);
    else byKey.set(match.member.key, [match]);
  };
  for (const node of element.nodes ?? []) {
    const match = members?.match(node, isExact) ?? (takesAny ? entryFor(node, model) : undefined);
    if (match) add(match);
    else if (!node.isAttribute) {
      strays ??= [];
      strays.push(node);
    }
  }
  for (const attribute of element.xsi ?? []) {
    const match = members?.match(attribute, isExact);
    if (match) add(match);
  }
  return { byKey, strays };
}

function entryFor(node: XmlNode, record: Model | undefined): Match | undefined {
  // A node that a declared member has refused must not come back under that member's key.
  if (record?.type === 'object' && record.members().has(node.name)) return undefined;
  const model = record?.type === 'object' ? record.restAt(node.name) : undefined;
  return new Match({ key: node.name, model } as Member, node, 0, 'own');
}

/** Of the nodes that claim a single value, those that suit it best. More than one is a tie. */
export function winnersForValue(claims: readonly Match[]): readonly Match[] {
  return bestBy(claims, ({ score }) => score);
}

/** Of the nodes that claim a list, those that belong together: of one kind, from the best namespace, and under one of its names. */
export function winnersForList(claims: readonly Match[]): readonly Match[] {
  if (claims.length === 1) return claims;
  const own = claims.filter(({ by }) => by === 'own' || by === 'alias');
  const items = claims.filter(namesItem);
  const isAboutList = ({ node, member }: Match): boolean => {
    if (node.isAttribute) return !member.placement.attribute;
    return !node.nodes && (node.isEmpty || xmlMetaOf(member.model).name === undefined);
  };
  // Beside <line> elements, a plain <lines> or lines="…" is about the list, as a count is.
  const chosen =
    items.length > 0 && own.every(isAboutList)
      ? claims.filter((claim) => namesItem(claim) || claim.node.isNil)
      : own;
  return bestOfEachNaming(chosen.length > 0 ? chosen : claims);
}

/** In a run, only the elements of one arm are rivals. */
function bestOfEachNaming(claims: readonly Match[]): readonly Match[] {
  const best = new Map<unknown, number>();
  for (const claim of claims)
    best.set(claim.naming, Math.max(placeScore(claim), best.get(claim.naming) ?? 0));
  return claims.filter((claim) => placeScore(claim) === best.get(claim.naming));
}
