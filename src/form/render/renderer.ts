import { element } from '../../dom/element.js';
import type { Segment, Segments } from '../../path/segment.js';
import type { Model, UnionModel } from '../../schema/model/model.js';
import { membersOf, tagsFor } from '../../schema/model/model-at.js';
import { readData } from '../../schema/model/read-data.js';
import { mayShowJson } from '../nodes/json-field.js';
import type { Place } from '../nodes/place.js';
import { type CustomControls, customControlFor } from './custom-controls.js';
import type { FieldContext, FieldRenderer } from './field-renderer.js';
import { jsonControl } from './json-control.js';
import { actionButton, focusIn, listRows } from './list-rows.js';
import { mountControl } from './mount-control.js';
import { optionSelect } from './option-select.js';
import { recordEntries } from './record-entries.js';
import type { RenderScope } from './render-scope.js';
import type { AllWords } from './words.js';

type Items = ReadonlyMap<Segment, unknown>;

/** Stands among the members of a union for the select that chooses its option. */
const OPTION = /* @__PURE__ */ Symbol('option');

/** Builds elements for what the nodes of a form describe, and follows them as they change. */
export class Renderer {
  constructor(
    private readonly words: AllWords,
    private readonly fields: FieldRenderer,
    private readonly controls: CustomControls,
  ) {}

  /** What the form as a whole holds. */
  root(scope: RenderScope): Node[] {
    const context = contextAt([], scope);
    return changesKind(context.declared) ? [this.render([], scope)] : this.parts(context);
  }

  private render(path: Segments, scope: RenderScope): HTMLElement {
    const context = contextAt(path, scope);
    if (!changesKind(context.declared)) return this.draw(context);
    const label = [context.label, this.words.option].filter(Boolean).join(': ');
    return element(
      'div',
      { class: 'cbn-either' },
      scope.switchOn(
        path,
        ({ untagged }) => untagged,
        (_, own) => optionSelect(own, path, label),
      ),
      scope.switchOn(
        path,
        ({ model }) => model,
        (_, own) => this.draw(contextAt(path, own)),
      ),
    );
  }

  private draw(context: FieldContext): HTMLElement {
    const { path, model, type, scope } = context;
    if (!mayShowJson(model, type)) return this.build(context);
    const field = scope.switchOn(
      path,
      ({ showsJson }) => showsJson,
      (_, own) => this.build(contextAt(path, own)),
    );
    return element('div', { class: 'cbn-any' }, field);
  }

  private build(context: FieldContext): HTMLElement {
    const custom = customControlFor(this.controls, context.node) ?? (context.showsJson && jsonControl);
    if (custom) return mountControl(this.fields, context, custom, () => this.parts(context));
    const { type } = context;
    if (!type) return this.fields.fieldset(context, 'group', this.parts(context));
    if (type === 'hidden') return element('input', { type, name: this.fields.nameOf(context) });
    if (type === 'radio' || type === 'checkboxes')
      return this.fields.choices(context, type === 'radio' ? type : 'checkbox');
    return this.fields.field(context, type);
  }

  private parts(context: FieldContext): Node[] {
    return context.isOnDemand ? [this.onDemand(context)] : this.contents(context);
  }

  private contents(context: FieldContext): Node[] {
    const { path, declared, model, item, scope } = context;
    if (declared.type === 'union' && !changesKind(declared)) return this.union(context, declared);
    const fixed = this.members(path, scope, ({ parts }) => parts);
    if (!item) return [fixed];
    if (model.type !== 'list') return [fixed, ...this.entries(context)];
    return [fixed, ...listRows(context, this.words, (at, own) => this.render([...path, at], own))];
  }

  private members(path: Segments, scope: RenderScope, itemsOf: (place: Place) => Items): Node {
    return scope.repeat(path, itemsOf, (key, own) =>
      key === OPTION ? optionSelect(own, path, this.words.option) : this.render([...path, key], own),
    );
  }

  private entries(context: FieldContext): HTMLElement[] {
    return recordEntries(context, this.words, (key, own) => this.render([...context.path, key], own));
  }

  /** The first tag and what is beside the union stay. All else is in an element of its own for each choice. */
  private union({ path, scope }: FieldContext, union: UnionModel): Node[] {
    const value = (): unknown => readData(scope.store.draft.live, path);
    const beside = new Set<Segment>(union.beside && membersOf(union.beside).keys());
    const allItems = ({ parts, untagged }: Place): Items => {
      if (!untagged) return parts;
      const tags = tagsFor(union, value());
      const before = [...parts].filter(([key]) => beside.has(key) || tags.has(String(key)));
      return new Map<Segment, unknown>([...before, [OPTION, untagged], ...parts]);
    };
    const entries = (within: RenderScope): Node =>
      within.switchOn(
        path,
        ({ item }) => item,
        (_, own) => element('div', {}, ...this.entries(contextAt(path, own))),
      );
    const fork = union.fork();
    if (!fork) return [this.members(path, scope, allItems), entries(scope)];

    const stays = ([key]: [Segment, unknown]): boolean => key === fork.key || beside.has(key);
    const staying = (place: Place): Items => new Map([...allItems(place)].filter(stays));
    const others = (place: Place): Items => new Map([...allItems(place)].filter((item) => !stays(item)));
    const tag = this.members(path, scope, staying);
    const arm = scope.switchOn(
      path,
      () => fork.branchFor(readData(value(), [fork.key])),
      (_, own) => element('div', {}, this.members(path, own, others), entries(own)),
    );
    return [tag, element('div', {}, arm)];
  }

  private onDemand({ path, node, scope }: FieldContext): HTMLElement {
    const holder = element('div');
    const action = (word: 'add' | 'remove'): HTMLElement =>
      actionButton(this.words, word, node.label, () => {
        node.onDemand![word]();
        focusIn(holder);
      });
    const build = (isPresent: boolean, own: RenderScope): HTMLElement => {
      if (!isPresent) return node.readOnly ? element('div') : action('add');
      return element('div', {}, ...this.contents(contextAt(path, own)), !node.readOnly && action('remove'));
    };
    holder.append(scope.switchOn(path, ({ hasValue }) => hasValue, build));
    return holder;
  }
}

function contextAt(path: Segments, scope: RenderScope): FieldContext {
  return { ...scope.placeAt(path), scope };
}

/** Whether it is a union that is a field, a list or a group, by its option. */
function changesKind(model: Model): boolean {
  if (model.type !== 'union') return false;
  const areAll = (type: Model['type']): boolean => model.arms.every((arm) => arm.type === type);
  return !areAll('leaf') && !areAll('object');
}
