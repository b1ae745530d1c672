import { getOrAdd } from '../../basics/get-or-add.js';
import { ownText } from '../../basics/own-text.js';
import { isRequired, type Model } from '../../schema/model/model.js';
import { membersOf } from '../../schema/model/model-at.js';
import { armNamesOf } from '../arm-names.js';
import { hasWrapper } from '../list-forms.js';
import { fold, localName, singularsOf, XSI } from '../names.js';
import { isTextModel, type Placement, placementOf, xmlMetaOf } from '../xml-meta.js';
import {
  contradictsPrefix,
  EXPECTED,
  FOREIGN,
  isInNamespace,
  mayBeOtherVersion,
  type Naming,
  namespaceFit,
} from './namespace-fit.js';
import type { XmlNode } from './node.js';

export interface Member {
  readonly key: string;
  readonly model: Model;
  readonly placement: Placement;
}

/** A member that a node may fill, and how well the node suits it. */
export class Match {
  // Were it a literal, V8 would see those of a long list survive, and put all later ones among its old objects.
  constructor(
    readonly member: Member,
    readonly node: XmlNode,
    readonly score: number,
    readonly by: NameKind,
    /** What the schema says of that name. Each arm of a union has its own. */
    readonly naming?: Naming,
  ) {}
}

/** What a name is to a member. `key` is a list's key beside its stated name. The others name one of its items. */
const NAME_SCORES = { own: 16, alias: 12, key: 8, arm: 4, item: 0 };
type NameKind = keyof typeof NAME_SCORES;

interface Name {
  readonly member: Member;
  readonly by: NameKind;
  readonly spelling: string;
  readonly naming: Naming;
  /** Whether the schema says nothing of this name, so that an exact reading leaves it out. */
  readonly isGuess: boolean;
}

// The other parts of a score. Each outweighs all those below it together.
const NAMESPACE_STEP = 64;
const RIGHT_KIND = 32;
const SAME_CASE = 2;
const STATED_NAMESPACE = 1;

const REMEMBERED_NAMES = 1000;
const REMEMBERED_LENGTH = 100;

/** Whether a node is named as one item of a list, and so is no wrapper. */
export function namesItem({ by }: { by: NameKind }): boolean {
  return by === 'item' || by === 'arm';
}

/** The part of a score that comes from the namespace and the kind of node. */
export function placeScore({ score }: Match): number {
  return Math.floor(score / RIGHT_KIND);
}

/** Finds the member of an object that an element or an attribute is for. */
export class Members {
  readonly all: readonly Member[];
  readonly required: readonly Member[];
  /** The member marked `text`, and the one marked `unknown`. */
  readonly text: Member | undefined;
  readonly keeper: Member | undefined;
  private readonly byFoldedName = new Map<string, Name[]>();
  private readonly bySpelling = new Map<string, readonly Name[]>();

  constructor(model: Model) {
    const declared = Array.from(membersOf(model), ([key, member]) => ({
      key,
      model: member,
      placement: placementOf(key, member),
    }));
    this.keeper = declared.find(({ placement }) => placement.unknown);
    this.all = declared.filter(({ placement }) => !placement.unknown);
    this.text = this.all.find(({ placement }) => placement.text);
    this.required = this.all.filter(
      (member) => isRequired(member.model) && !member.model.isPreprocessed && !member.placement.text,
    );
    for (const member of this.all) if (!member.placement.text) this.index(member);
  }

  /** Whether the object is there only to keep its element, whatever that holds. */
  get keepsAll(): boolean {
    return this.keeper !== undefined && this.all.length === 0;
  }

  /** Of the members with a node's name, the one that it suits best: by namespace, then kind of node, then spelling. */
  match(node: XmlNode, isExact: boolean): Match | undefined {
    let best: Match | undefined;
    for (const name of this.namesLike(node.name)) {
      if (!(isExact ? isExactly(node, name) : mayBe(node, name))) continue;
      const score = scoreOf(node, name);
      if (score > (best?.score ?? -1)) best = new Match(name.member, node, score, name.by, name.naming);
    }
    return best;
  }

  private namesLike(spelling: string): readonly Name[] {
    let names = this.bySpelling.get(spelling);
    if (!names) {
      names = this.byFoldedName.get(fold(spelling)) ?? [];
      // A name is cut from its document, and would keep all of it alive.
      if (this.bySpelling.size < REMEMBERED_NAMES && spelling.length <= REMEMBERED_LENGTH)
        this.bySpelling.set(ownText(spelling), names);
    }
    return names;
  }

  private index(member: Member): void {
    const { key, model, placement } = member;
    const add = (name: string, by: NameKind, isGuess: boolean, naming: Naming = placement): void => {
      const spelling = localName(name);
      getOrAdd(this.byFoldedName, fold(spelling), () => []).push({ member, by, spelling, naming, isGuess });
    };

    add(placement.name, 'own', false);
    for (const alias of model.meta.aliases ?? []) add(alias, 'alias', false);
    if (model.type !== 'list') return;

    if (xmlMetaOf(model).name !== undefined) add(key, 'key', true);
    const itemName = placement.item ?? xmlMetaOf(model.rest()).name;
    for (const name of singularsOf(localName(placement.name)).concat(itemName ?? [])) add(name, 'item', true);
    if (hasWrapper(model) || xmlMetaOf(model).name !== undefined) return;
    for (const armName of armNamesOf(model.rest()))
      add(armName.name, armName.isStated ? 'arm' : 'item', false, armName);
  }
}

function scoreOf(node: XmlNode, { member, by, spelling, naming }: Name): number {
  const fit = namespaceFit(node, naming);
  return (
    fit * NAMESPACE_STEP +
    (Boolean(member.placement.attribute) === node.isAttribute ? RIGHT_KIND : 0) +
    NAME_SCORES[by] +
    (spelling === node.name ? SAME_CASE : 0) +
    (fit === EXPECTED && statesNamespace(naming) ? STATED_NAMESPACE : 0)
  );
}

function statesNamespace({ name, namespace }: Naming): boolean {
  return namespace !== undefined || name?.includes(':') === true;
}

function isExactly(node: XmlNode, { member, spelling, naming, isGuess }: Name): boolean {
  const isRightKind = Boolean(member.placement.attribute) === node.isAttribute;
  return !isGuess && isRightKind && spelling === node.name && isInNamespace(node, naming);
}

function mayBe(node: XmlNode, { member, by, naming }: Name): boolean {
  if (contradictsPrefix(node, naming)) return false;
  if (!node.isAttribute) return (by !== 'key' || node.hasElements) && !isNamesake(node, member.model, naming);
  if (node.namespace === XSI) return naming.namespace === XSI || naming.name?.startsWith('xsi:') === true;
  if (namesItem({ by }) || by === 'key') return false;
  if (member.placement.attribute) return true;
  // An attribute holds text, or the words of a list, and is never an object.
  const { model } = member;
  if (model.type !== 'list') return model.type !== 'object';
  const item = model.positions()[0] ?? model.rest();
  return !hasWrapper(model) && (!item || item.type === 'leaf' || isTextModel(item));
}

/** Whether an element of another namespace shows that it is not the one meant: by what is stated, or by its content. */
function isNamesake(node: XmlNode, model: Model, naming: Naming): boolean {
  if (namespaceFit(node, naming) !== FOREIGN) return false;
  if (naming.namespace !== undefined) return !mayBeOtherVersion(node, naming);
  if (!node.nodes || node.hasText) return false;
  const item = model.type === 'list' ? (model.rest() ?? model) : model;
  if (model.type === 'list' && hasOtherChildren(node)) return false;
  if (isTextModel(item)) return !xmlMetaOf(item).raw;
  const isPlainObject = item.type === 'object' && !item.rest() && !membersFor(item).keeper;
  return (
    isPlainObject && !node.hasElements && !node.nodes.some((child) => membersFor(item).match(child, false))
  );
}

/** As a wrapper has. */
function hasOtherChildren(node: XmlNode): boolean {
  return node.elements.some(({ name }) => name !== node.name);
}

const membersByModel = /* @__PURE__ */ new WeakMap<Model, Members>();

export function membersFor(model: Model): Members {
  return membersByModel.get(model) ?? getOrAdd(membersByModel, model, () => new Members(model));
}
