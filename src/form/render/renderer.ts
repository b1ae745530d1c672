import { element } from '../../dom/element.js';
import { wildcardKeys } from '../../kinds/children.js';
import { pathText } from '../../path/path-text.js';
import type { Segment } from '../../path/segment.js';
import { readPath } from '../../resolver/read.js';
import { labelOf } from '../../schema/model/label-of.js';
import type { ListModel, Model, ObjectModel, UnionModel } from '../../schema/model/model.js';
import { membersOf } from '../../schema/model/model-at.js';
import { controlType } from '../controls/control-type.js';
import { emptyValueOf } from '../state/defaults.js';
import type { Store } from '../state/store.js';
import { type FieldContext, type FieldRenderer, newId } from './field-renderer.js';
import { actionButton, focusIn, listRows, type Row, rowOf } from './list-rows.js';
import type { RenderScope } from './render-scope.js';
import { rowNoun } from './row-noun.js';
import type { AllWords } from './words.js';

/** Builds the structure of a form: its groups, rows and arms, which come and go with the values. */
export class Renderer {
  constructor(
    private readonly store: Store,
    private readonly words: AllWords,
    private readonly fields: FieldRenderer,
    /** The language of the labels, if it is known. */
    private readonly language: string | undefined,
  ) {}

  render(context: FieldContext): HTMLElement {
    const type = controlType(context.model, this.store.conventions);
    if (type === 'hidden') return element('input', { type, name: this.fields.nameOf(context) });
    if (type === 'radio' || type === 'checkboxes')
      return this.fields.choices(context, type === 'radio' ? type : 'checkbox');
    return type
      ? this.fields.field(context, type)
      : this.fields.fieldset(context, 'group', this.parts(context));
  }

  parts(context: FieldContext): HTMLElement[] {
    const { model } = context;
    if (model.type === 'list') return this.list(context, model);
    // A schema that holds itself is unfolded only as far as the value goes.
    if (context.ancestors.some(({ inner }) => inner === model.inner)) return this.onDemand(context);
    if (model.type === 'union' && model.fork()) return this.tagged(context, model);
    const members = enteredMembers(model).map(([key, member]) =>
      this.render(this.childOf(context, key, member)),
    );
    return model.type === 'object' && model.rest() ? [...members, ...this.entries(context, model)] : members;
  }

  private childOf(context: FieldContext, key: Segment, model: Model, scope = context.scope): FieldContext {
    const name = model.meta.label ?? model.meta.title;
    const isRow = context.model.type === 'list' && (key as number) >= context.model.positions().length;
    let label: string;
    if (typeof key !== 'number') label = labelOf(model.meta, String(key));
    else if (isRow) label = `${rowNoun(context, model, this.language)} ${key + 1}`.trim();
    else label = name || `${context.label} ${key + 1}`.trim();
    return {
      model,
      path: [...context.path, key],
      label,
      scope,
      ancestors: isRow ? [] : [...context.ancestors, context.model],
    };
  }

  /** `shown` are the members that are on the page already. */
  private tagged(context: FieldContext, union: UnionModel, shown: readonly string[] = []): HTMLElement[] {
    const fork = union.fork()!;
    const beside = union.beside ? enteredMembers(union.beside) : [];
    const own = [...new Map([...beside, [fork.key, fork.model]])].filter(([key]) => !shown.includes(key));
    const taken = [...shown, ...own.map(([key]) => key)];
    const arms = element('div');
    const armNow = (): Model[] => {
      const arm = fork.branchFor(readPath(this.valueAt(context), [fork.key]));
      return arm ? [arm] : [];
    };
    context.scope.repeat(arms, context.path, armNow, (arm, scope) => {
      if (arm.type === 'union' && arm.fork())
        return element('div', {}, ...this.tagged({ ...context, scope }, arm, taken));
      const members = enteredMembers(arm).filter(([key]) => !taken.includes(key));
      return element(
        'div',
        {},
        ...members.map(([key, member]) => this.render(this.childOf(context, key, member, scope))),
      );
    });
    return [...own.map(([key, member]) => this.render(this.childOf(context, key, member))), arms];
  }

  private list(context: FieldContext, model: ListModel): HTMLElement[] {
    const fixed = model.positions().map((position, at) => this.render(this.childOf(context, at, position)));
    const item = model.rest();
    if (!item) return fixed;
    if (model.isSet)
      throw new TypeError(
        `Cannot render "${pathText(context.path)}": a Set has no fixed places to type in. Use z.array, with a transform if you need a Set.`,
      );
    const build = (at: number, scope: RenderScope): Row => {
      const row = this.childOf(context, at, item, scope);
      return { label: row.label, content: this.render(row) };
    };
    return [...fixed, ...listRows(context, model, this.words, build)];
  }

  private entries(context: FieldContext, model: ObjectModel): HTMLElement[] {
    const item = model.rest()!;
    const rows = element('div');
    const input = element('input', { type: 'text', id: newId() });
    const keys = (): string[] =>
      wildcardKeys(this.valueAt(context))
        .map(String)
        .filter((key) => !model.members().has(key));
    const add = this.action('add', context.label, () => {
      const key = input.value.trim();
      const path = [...context.path, key];
      if (!key || !this.store.modelAt(path) || keys().includes(key)) {
        input.select();
        return;
      }
      if (item.type === 'leaf') this.store.enter(path, '');
      else this.store.set(path, emptyValueOf(item));
      input.value = '';
      focusIn(rows.lastElementChild);
    });
    input.addEventListener('keydown', (event) => {
      if (event.key !== 'Enter' || event.isComposing) return;
      event.preventDefault();
      add.click();
    });
    context.scope.repeat(rows, context.path, keys, (key, scope) =>
      this.entry({ ...this.childOf(context, key, item, scope), label: key, ancestors: [] }, input),
    );
    return [
      rows,
      element(
        'div',
        { class: 'cbn-new' },
        element('div', {}, element('label', { for: input.id }, this.words.newKey), input),
        add,
      ),
    ];
  }

  private onDemand(context: FieldContext): HTMLElement[] {
    const holder = element('div');
    const setTo = (value: unknown): void => {
      this.store.set(context.path, value);
      focusIn(holder);
    };
    context.scope.repeat(
      holder,
      context.path,
      () => [this.valueAt(context) != null],
      (exists, scope) => {
        if (!exists) return this.action('add', context.label, () => setTo(emptyValueOf(context.model)));
        const remove = this.action('remove', context.label, () =>
          setTo(context.model.isOptional ? undefined : null),
        );
        return element('div', {}, ...this.parts({ ...context, scope, ancestors: [] }), remove);
      },
    );
    return [holder];
  }

  private entry(context: FieldContext, nextFocus: HTMLElement): HTMLElement {
    const remove = this.action('remove', context.label, () => {
      this.store.set(context.path, undefined);
      nextFocus.focus();
    });
    return rowOf(this.render(context), [remove]);
  }

  private action(word: 'add' | 'remove', label: string, act: () => void): HTMLButtonElement {
    return actionButton(this.words, word, label, act);
  }

  private valueAt({ path }: FieldContext): unknown {
    return readPath(this.store.values, path);
  }
}

/** A getter without a setter takes no entry, so it gets no control. */
function enteredMembers(model: Model): [string, Model][] {
  return [...membersOf(model)].filter(([, member]) => !member.isComputed);
}
