import { InputNode } from '../../schema/bind/input-node.js';
import { isRequired, type ListModel, type Model, type UnionModel } from '../../schema/model/model.js';

import { REQUIRED, type ValueIssue } from '../../text/value-issue.js';
import { armIdOf, armNamed } from '../arm-names.js';
import { hasWrapper } from '../list-forms.js';
import { isTextModel, itemModelOf, xmlMetaOf } from '../xml-meta.js';
import { chooseArm } from './arms.js';
import { type Claims, claimsIn, winnersForList, winnersForValue } from './claims.js';
import { faultIssue, isFault, noMemberFor, notText, tooMany } from './element-issues.js';
import { innerXml } from './inner-xml.js';
import { inputAt, wordsInput } from './input-at.js';
import { itemsIn } from './items.js';
import { keptFrom } from './keep.js';
import { isInMarkup, isStrict, skipsText } from './leftovers.js';
import { lacksMember, needsNode } from './likeness.js';
import { type Match, type Member, membersFor, namesItem } from './members.js';
import type { XmlNode } from './node.js';
import { textFor, textMemberOf } from './own-text.js';
import { Uses } from './uses.js';
import { joinedByCommas, wordsOfList } from './words.js';
import { isWrapper } from './wrappers.js';

const LONG_LIST = 100;

/** Arranges the nodes of a document as a model is arranged, so that `bind` can convert them. */
export class Reader {
  private readonly uses = new Uses();

  constructor(
    private readonly source: string,
    private readonly isExact: boolean,
    private readonly locale: string | undefined,
  ) {}

  read(node: XmlNode, model: Model | undefined): InputNode {
    if (node.isNil && !(model && this.hasNullText(node, model))) return inputAt(node, null);
    if (model?.type === 'list') return this.listIn(node, model);
    if (model?.type === 'object') return this.object(node, model);
    if (model?.type === 'union' && !isTextModel(model)) return this.union(node, model);
    if (model?.meta.xml && xmlMetaOf(model).raw && !node.isAttribute)
      return inputAt(node, innerXml(node, this.source));
    if (model && isTextModel(model))
      return inputAt(node, node.hasElements ? notText(node) : textFor(node, model));
    return node.nodes ? this.anything(node) : inputAt(node, node.text);
  }

  list(place: XmlNode, items: readonly XmlNode[], list: ListModel): InputNode {
    const input = inputAt(place, undefined);
    const positions = list.positions();
    const rest = itemModelOf(list, list.rest());
    const isLazy = items.length >= LONG_LIST && !this.uses.isOn;
    input.items = items.map((item, at) => {
      const model = positions[at] ?? rest;
      this.uses.note(item, { role: 'item' });
      if (!model) return inputAt(item, item.text);
      if (!isLazy) return this.read(item, model);
      const later = new InputNode();
      later.build = () => this.read(item, model);
      return later;
    });
    return input;
  }

  /** A nil element with attributes is an object whose text is null, if the schema has room for that. */
  private hasNullText(node: XmlNode, model: Model): boolean {
    if (model.type === 'union') {
      const named = armNamed(model, node.name, { isExact: this.isExact });
      return named !== undefined && !model.isNullable && this.hasNullText(node, named.arm);
    }
    if (model.type !== 'object' || (!node.nodes && !isRequired(model))) return false;
    const member = textMemberOf(node, model, claimsIn(node, model, this.isExact).byKey, this.isExact);
    return member
      ? !isRequired(member.model)
      : node.nodes !== undefined && !model.isNullable && !lacksMember(node, model);
  }

  /** A list that is a whole element: the root, or an item of another list. */
  private listIn(node: XmlNode, list: ListModel): InputNode {
    if (node.hasElements || (!node.hasText && !node.isAttribute))
      return this.list(node, itemsIn(node, list, this.isExact), list);
    this.uses.note(node, { hasWords: true });
    return wordsInput(node, this.wordsOf(node, list) ?? [node.text]);
  }

  /** In a locale, a space or a comma may group the digits of one number. */
  private wordsOf(node: XmlNode, list: ListModel): string[] | ValueIssue | undefined {
    const issue = this.locale === undefined ? joinedByCommas(node, list) : undefined;
    if (issue) return issue;
    const mayBeGrouped = this.locale !== undefined && !this.isExact && !node.isAttribute;
    return mayBeGrouped ? undefined : wordsOfList(node, list, this.isExact);
  }

  private member(claims: readonly Match[]): InputNode {
    const { key, model } = claims[0]!.member as Partial<Member> & { key: string };
    if (model?.type === 'list') return this.listMember(winnersForList(claims), model);
    const winners = winnersForValue(claims);
    const first = winners[0]!.node;
    if (winners.length === 1) {
      this.uses.note(first, { member: key, role: 'value' });
      return this.read(first, model);
    }
    const nodes = winners.map(({ node }) => node);
    for (const node of nodes) this.uses.note(node, { member: key, role: 'item' });
    const list = model?.type === 'union' ? model.arms.find((arm) => arm.type === 'list') : undefined;
    if (list) return this.list(first, nodes, list);
    if (model && (model.type !== 'leaf' || isTextModel(model))) return inputAt(nodes[1]!, tooMany(nodes));
    return Object.assign(inputAt(first, undefined), {
      items: nodes.map((node) => this.read(node, undefined)),
    });
  }

  private listMember(claims: readonly Match[], list: ListModel): InputNode {
    const { isExact, uses } = this;
    const {
      node: first,
      member: { key },
    } = claims[0]!;
    const isOnly = claims.length === 1;
    const words =
      first.isAttribute || (isOnly && !namesItem(claims[0]!)) ? this.wordsOf(first, list) : undefined;
    if (words) {
      uses.note(first, { member: key, role: 'value', hasWords: true });
      return wordsInput(first, words);
    }
    const hasName = xmlMetaOf(list).name !== undefined;
    let isNull = false;
    const items = claims.flatMap(({ node, by }) => {
      const isStated = hasName && by !== 'key';
      const holdsItems = !namesItem({ by }) && isWrapper(node, list, { isOnly, isStated, isExact });
      isNull = holdsItems && isOnly && node.isNil === true;
      uses.note(node, { member: key, role: holdsItems ? 'value' : 'item' });
      return holdsItems ? itemsIn(node, list, isExact) : [node];
    });
    return isNull ? inputAt(first, null) : this.list(first, items, list);
  }

  /** Below `z.unknown()`, the names give the structure. */
  private anything(node: XmlNode): InputNode {
    const input = this.filled(node, claimsIn(node, undefined, this.isExact));
    if (node.hasText) {
      input.children!.set('#text', inputAt(node, node.text));
      this.uses.note(node, { textMember: '#text' });
    }
    return input;
  }

  private filled(node: XmlNode, { byKey }: Claims): InputNode {
    const input = inputAt(node, undefined);
    input.children = new Map();
    for (const [key, claims] of byKey) input.children.set(key, this.member(claims));
    return input;
  }

  /** `given` are members that are known already, as the tag of a union is. */
  private object(node: XmlNode, model: Model, given?: ReadonlyMap<string, InputNode>): InputNode {
    const { keeper } = membersFor(model);
    if (node.isEmpty && !isRequired(model) && !given && lacksMember(node, model)) return this.blank(node);
    if (!keeper) return this.members(node, model, given);
    return this.uses.during(() => {
      this.uses.note(node, { keepsItself: true });
      const input = this.members(node, model, given);
      input.children?.set(keeper.key, inputAt(node, keptFrom(node, this.source, this.uses, this.locale)));
      return input;
    });
  }

  private blank(node: XmlNode): InputNode {
    this.uses.note(node, { isBlank: true });
    return inputAt(node, '');
  }

  private members(node: XmlNode, model: Model, given: ReadonlyMap<string, InputNode> | undefined): InputNode {
    const members = membersFor(model);
    const claims = claimsIn(node, model, this.isExact);
    for (const key of given?.keys() ?? []) claims.byKey.delete(key);
    const input = this.filled(node, claims);
    const children = input.children!;
    for (const [key, child] of given ?? []) children.set(key, child);

    const { strays } = claims;
    if (strays && !members.keepsAll && !members.text?.placement.raw) {
      const fault = children.size === 0 ? strays.find(isFault) : undefined;
      if (fault) return inputAt(fault, faultIssue(fault));
      if (isStrict(model) && !members.keeper) return inputAt(strays[0]!, noMemberFor(strays[0]!));
    }
    const textMember = textMemberOf(node, model, children, this.isExact);
    if (textMember) this.addText(node, textMember, claims, children);
    else if (node.hasText && children.size === 0 && !members.keeper && !skipsText(node, model))
      return inputAt(node, node.text);
    for (const member of members.required)
      if (!children.has(member.key) && this.isMissed(member))
        children.set(member.key, inputAt(node, REQUIRED));
    return input;
  }

  private addText(node: XmlNode, member: Member, { strays }: Claims, children: Map<string, InputNode>): void {
    const { key, model, placement } = member;
    let text: unknown = node.hasText || placement.text ? textFor(node, model) : '';
    if (placement.raw) text = innerXml(node, this.source);
    if (node.isNil) text = null;
    else if (strays && !placement.raw && isInMarkup(node, strays)) text = notText(node);
    const isGiven = text !== '' || (isRequired(model) && (placement.text || !node.hasElements));
    if (isGiven || placement.text) this.uses.note(node, { textMember: key });
    if (isGiven) children.set(key, inputAt(node, text));
  }

  /** Whether `bind` would make up a value for a required member that has no node, where none may be made up. */
  private isMissed(member: Member): boolean {
    const { model } = member;
    if (model.type === 'list')
      return this.isExact && (hasWrapper(model) || member.placement.attribute === true);
    return this.isExact || (model.type === 'object' && needsNode(member));
  }

  private union(node: XmlNode, union: UnionModel): InputNode {
    const key = union.tag()?.key;
    if (key === undefined) return this.plainUnion(node, union);
    const { arm, tag, source } = chooseArm(node, union, this.isExact);
    if (!arm && node.isEmpty && tag === undefined && !isRequired(union)) return this.blank(node);
    const given = new Map(tag === undefined ? [] : [[key, inputAt(source ?? node, tag)]]);
    if (arm && (this.uses.isOn || membersFor(arm).keeper))
      this.uses.during(() => {
        this.uses.note(node, { arm: armIdOf(arm, union) });
        if (source) this.uses.note(source, { member: key, role: 'value' });
      });
    return arm ? this.object(node, arm, given) : Object.assign(inputAt(node, undefined), { children: given });
  }

  private plainUnion(node: XmlNode, union: UnionModel): InputNode {
    const objects = union.arms.filter(({ type }) => type === 'object');
    const list = union.arms.find(({ type }) => type === 'list');
    if (!node.nodes && union.arms.some(({ type }) => type === 'leaf')) return inputAt(node, node.text);
    return objects.length > 1 ? this.object(node, union) : this.read(node, objects[0] ?? list);
  }
}
