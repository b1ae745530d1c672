import { getOrAdd } from '../../basics/get-or-add.js';
import { once } from '../../basics/memoize.js';
import { isList } from '../../kinds/kind-of.js';
import { readStep } from '../../resolver/read.js';
import type { Model } from '../../schema/model/model.js';
import { childModels } from '../../schema/model/model-at.js';
import type { Holder } from '../../values/holder.js';
import { armNamesOf } from '../arm-names.js';
import { isKeptElement, type KeptElement } from '../kept.js';
import { prefixOf } from '../names.js';
import { isTextModel, type Placement, xmlMetaOf } from '../xml-meta.js';
import { encoded, modelToWrite } from './encoded.js';
import { armOf, keptOf, scopeIn } from './kept-of.js';
import { isText, type Member, membersToWrite } from './members.js';
import type { Scope } from './text.js';
import { Trail } from './trail.js';

type Spelling = Pick<Placement, 'name' | 'namespace' | 'attribute' | 'text' | 'item'>;

/** How a document that was read spells each member, so that a new node is written as its peers were. */
export class Spellings {
  private readonly byObject = new Map<Model, Map<string, Spelling>>();
  private readonly visited = new Set<unknown>();

  /** It walks the whole value, so it waits until a member is asked for. */
  private readonly learnAll: () => void;

  constructor(value: unknown, model: Model) {
    this.learnAll = once(() => this.findKept(value, model, new Trail()));
  }

  /** The member as the document has it elsewhere, if it has. */
  of(object: Model | undefined, member: Member): Member {
    this.learnAll();
    const spelling = object && this.byObject.get(object)?.get(member.key);
    const { model } = member;
    if (!spelling || !model) return member;
    const xml = { ...xmlMetaOf(model), item: spelling.item };
    return {
      ...member,
      model: spelling.item === undefined ? model : { ...model, meta: { ...model.meta, xml } },
      placement: { ...member.placement, attribute: false, text: false, ...spelling },
    };
  }

  private findKept(value: unknown, declared: Model | undefined, trail: Trail): void {
    const model = declared && modelToWrite(declared, value);
    if (!model || model.type === 'leaf' || isText(value, model) || this.visited.has(value)) return;
    this.visited.add(value);
    const kept = keptOf(value, model, trail);
    if (kept) this.learn(kept[0], declared, new Map());
    const entries: [string | number, unknown][] = isList(value)
      ? [...[...value].entries()]
      : membersToWrite(value as Holder, model).map(({ key }) => [key, readStep(value as Holder, key)]);
    for (const [key, output] of entries) {
      const [own] = childModels(model, key);
      trail.at(key, () => this.findKept(encoded(output, own), own, trail));
    }
  }

  private learn(element: KeptElement, declared: Model | undefined, outerScope: Scope): void {
    const model = armOf(element, declared);
    const scope = scopeIn(element, outerScope);
    const children = element.content?.filter(isKeptElement) ?? [];
    if (model?.type === 'list') for (const item of children) this.learn(item, model.rest(), scope);
    if (model?.type !== 'object') return;

    const known = getOrAdd(this.byObject, model, () => new Map());
    const note = (key: string | undefined, spelling: Spelling): void => {
      const own = key === undefined ? undefined : model.members().get(key);
      if (own && !known.has(key!) && suits(spelling, own)) known.set(key!, spelling);
    };
    for (const { member, name } of element.attributes ?? [])
      note(member, {
        name,
        attribute: true,
        namespace: name.includes(':') ? scope.get(prefixOf(name)) : undefined,
      });
    note(element.textMember, { name: '#text', text: true });
    for (const child of children) {
      const { member, name, role } = child;
      const own = member === undefined ? undefined : model.members().get(member);
      const isWrapper = own?.type === 'list' && role === 'value';
      const item = isWrapper ? child.content?.find(isKeptElement)?.name : undefined;
      const namespace = scopeIn(child, scope).get(prefixOf(name));
      if (!isWrapper || item) note(member, { name, namespace, item });
      this.learn(child, own?.type === 'list' && role === 'item' ? own.rest() : own, scope);
    }
  }
}

/** Whether every value of a member can be written in the way that one of them was. */
function suits({ attribute, text }: Spelling, member: Model): boolean {
  if (attribute || text) return isTextModel(member) && !xmlMetaOf(member).raw;
  return member.type !== 'list' || armNamesOf(member.rest()).length === 0;
}
