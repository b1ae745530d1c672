import type { Model } from '../../schema/model/model.js';
import { membersOf } from '../../schema/model/model-at.js';
import { localName, placementOf, type XmlMeta, xmlMetaOf } from '../names.js';
import type { XmlNode } from './parse.js';

export interface Member {
  readonly key: string;
  readonly model: Model;
  readonly placement: XmlMeta;
}

/** A member that a node may fill, and how well the node suits it. */
export interface Match {
  readonly member: Member;
  readonly score: number;
  /** Whether the node is named as one item of a list, and so is no wrapper. */
  readonly isItem: boolean;
}

interface Name extends Match {
  readonly spelling: string;
}

// The parts of a score. Each outweighs all those below it together.
const RIGHT_NAMESPACE = 16;
const RIGHT_KIND = 8;
const OWN_NAME = 4;
const OTHER_NAME = 2;
const SAME_CASE = 1;
/** The name of one item of a list is the weakest of a member's names. */
const ITEM_NAME = 0;

const REMEMBERED_NAMES = 1000;

/** Finds the member of an object that an element or an attribute is for. */
export class Members {
  readonly all: readonly Member[];
  private readonly byFoldedName = new Map<string, Name[]>();
  private readonly bySpelling = new Map<string, readonly Name[]>();

  constructor(model: Model) {
    this.all = Array.from(membersOf(model), ([key, member]) => ({
      key,
      model: member,
      placement: placementOf(key, member),
    }));
    for (const member of this.all) {
      const { key, model: own, placement } = member;
      if (placement.text) continue;
      const name = localName(placement.name!);
      this.index(member, [name], OWN_NAME);
      this.index(member, [key, ...(own.meta.aliases ?? [])], OTHER_NAME);
      if (own.type === 'list') {
        const itemName = placement.item ?? xmlMetaOf(own.rest()).name ?? '';
        this.index(member, [itemName, ...singularsOf(name)], ITEM_NAME);
      }
    }
  }

  /** Any namespace will do, but of two nodes with one name, the one in the expected namespace is better. */
  match(node: XmlNode, parent: XmlNode): Match | undefined {
    let names = this.bySpelling.get(node.name);
    if (!names) {
      names = this.byFoldedName.get(fold(node.name)) ?? [];
      if (this.bySpelling.size < REMEMBERED_NAMES) this.bySpelling.set(node.name, names);
    }
    let best: Match | undefined;
    for (const { member, isItem, spelling, score: base } of names) {
      if (isItem && node.isAttribute) continue;
      const { namespace = node.isAttribute ? '' : parent.namespace, attribute = false } = member.placement;
      const score =
        base +
        (spelling === node.name ? SAME_CASE : 0) +
        (attribute === node.isAttribute ? RIGHT_KIND : 0) +
        (namespace === node.namespace ? RIGHT_NAMESPACE : 0);
      if (score > (best?.score ?? -1)) best = { member, score, isItem };
    }
    return best;
  }

  private index(member: Member, spellings: readonly string[], score: number): void {
    const isItem = score === ITEM_NAME;
    for (const spelling of spellings.map(localName)) {
      const folded = fold(spelling);
      this.byFoldedName.set(folded, [
        ...(this.byFoldedName.get(folded) ?? []),
        { member, score, isItem, spelling },
      ]);
    }
  }
}

const membersByModel = /* @__PURE__ */ new WeakMap<Model, Members>();

export function membersFor(model: Model): Members {
  const known = membersByModel.get(model);
  if (known) return known;
  const members = new Members(model);
  membersByModel.set(model, members);
  return members;
}

function fold(name: string): string {
  return name.toLowerCase().replace(/[-_]/g, '');
}

function singularsOf(name: string): string[] {
  return [name.replace(/s$/i, ''), name.replace(/es$/i, ''), name.replace(/ies$/i, 'y')].filter(
    (singular) => singular !== name,
  );
}
