import { button, element } from '../../dom/element.js';
import { pathText } from '../../path/path-text.js';
import type { Segment } from '../../path/segment.js';
import { readPath } from '../../resolver/read.js';
import {
  type ListModel,
  labelOf,
  type Model,
  type ObjectModel,
  type UnionModel,
} from '../../schema/model/model.js';
import { membersOf, modelFor } from '../../schema/model/model-at.js';
import { wildcardKeys } from '../../values/children.js';
import { emptyValueOf } from '../state/defaults.js';
import type { Store } from '../state/store.js';
import { type FieldRenderer, newId, type Spot } from './field-renderer.js';
import { controlType } from './render-control.js';
import type { FormWords } from './words.js';

/** Builds the structure of a form: its groups, rows and arms, which come and go with the values. */
export class Renderer {
  constructor(
    private readonly store: Store,
    private readonly words: FormWords,
    private readonly fields: FieldRenderer,
  ) {}

  render(spot: Spot): HTMLElement {
    const type = controlType(spot.model);
    if (type === 'hidden') return element('input', { type, name: pathText(spot.path) });
    if (type === 'radio' || type === 'checkboxes')
      return this.fields.choices(spot, type === 'radio' ? type : 'checkbox');
    return type ? this.fields.field(spot, type) : this.fields.fieldset(spot, false, this.parts(spot));
  }

  parts(spot: Spot): HTMLElement[] {
    const { model } = spot;
    if (model.type === 'list') return this.list(spot, model);
    // A schema that holds itself is unfolded only as far as the value goes.
    if (spot.outer.some(({ inner }) => inner === model.inner)) return this.onDemand(spot);
    if (model.type === 'union' && model.tag()) return this.tagged(spot, model);
    const members = [...membersOf(model)].map(([key, member]) => this.render(this.below(spot, key, member)));
    return model.type === 'object' && model.rest() ? [...members, ...this.entries(spot, model)] : members;
  }

  private below(spot: Spot, key: Segment, model: Model, scope = spot.scope): Spot {
    const name = model.meta.label ?? model.meta.title;
    const isRow = spot.model.type === 'list' && (key as number) >= spot.model.positions().length;
    const label =
      typeof key !== 'number'
        ? labelOf(model.meta, String(key))
        : name && !isRow
          ? name
          : `${name ?? spot.label} ${key + 1}`.trim();
    return {
      model,
      path: [...spot.path, key],
      label,
      scope,
      outer: isRow ? [] : [...spot.outer, spot.model],
    };
  }

  private tagged(spot: Spot, union: UnionModel): HTMLElement[] {
    const tag = union.tag()!;
    const arms = element('div');
    const armNow = (): Model[] => [modelFor(union, this.valueAt(spot))].filter((arm) => arm !== union);
    spot.scope.repeat(arms, spot.path, armNow, (arm, scope) => {
      const members = [...membersOf(arm)].filter(([key]) => key !== tag.key);
      return element(
        'div',
        {},
        ...members.map(([key, member]) => this.render(this.below(spot, key, member, scope))),
      );
    });
    return [this.render(this.below(spot, tag.key, tag.model)), arms];
  }

  private list(spot: Spot, model: ListModel): HTMLElement[] {
    const fixed = model.positions().map((position, at) => this.render(this.below(spot, at, position)));
    const item = model.rest();
    if (!item) return fixed;
    if (model.isSet)
      throw new TypeError(
        `Cannot render "${pathText(spot.path)}": a Set has no fixed places to type in. Use z.array, with a transform if you need a Set.`,
      );
    const count = (): number => (this.valueAt(spot) as unknown[] | undefined)?.length ?? 0;
    const rows = element('div');
    const add = this.action('add', spot.label, () => {
      this.store.insert(spot.path, count(), undefined);
      focusIn(rows.lastElementChild);
    });
    // Rows are places, not items: when one goes, the values move up and the last row is dropped.
    const indexes = (): number[] => Array.from({ length: count() }, (_, at) => at).slice(fixed.length);
    spot.scope.repeat(rows, spot.path, indexes, (at, scope) =>
      this.row(this.below(spot, at, item, scope), add, () => this.store.remove(spot.path, at)),
    );
    spot.scope.watch(spot.path, () => (add.disabled = count() >= Number(model.limits.max)));
    return [...fixed, rows, add];
  }

  private entries(spot: Spot, model: ObjectModel): HTMLElement[] {
    const item = model.rest()!;
    const rows = element('div');
    const input = element('input', { type: 'text', id: newId() });
    const keys = (): string[] =>
      wildcardKeys(this.valueAt(spot))
        .map(String)
        .filter((key) => !model.members().has(key));
    const add = this.action('add', spot.label, () => {
      const path = [...spot.path, input.value.trim()];
      if (!input.value.trim() || !this.store.modelAt(path) || keys().includes(input.value.trim()))
        return input.select();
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
    spot.scope.repeat(rows, spot.path, keys, (key, scope) =>
      this.row({ ...this.below(spot, key, item, scope), label: key, outer: [] }, input, () =>
        this.store.set([...spot.path, key], undefined),
      ),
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

  private onDemand(spot: Spot): HTMLElement[] {
    const holder = element('div');
    const setTo = (value: unknown): void => {
      this.store.set(spot.path, value);
      focusIn(holder);
    };
    spot.scope.repeat(
      holder,
      spot.path,
      () => [this.valueAt(spot) != null],
      (exists, scope) => {
        if (!exists) return this.action('add', spot.label, () => setTo(emptyValueOf(spot.model)));
        const remove = this.action('remove', spot.label, () =>
          setTo(spot.model.isOptional ? undefined : null),
        );
        return element('div', {}, ...this.parts({ ...spot, scope, outer: [] }), remove);
      },
    );
    return [holder];
  }

  private row(spot: Spot, nextFocus: HTMLElement, remove: () => void): HTMLElement {
    const action = this.action('remove', spot.label, () => {
      remove();
      nextFocus.focus();
    });
    return element('div', { class: 'cbn-row' }, this.render(spot), action);
  }

  private action(word: 'add' | 'remove', label: string, act: () => void): HTMLButtonElement {
    return button(
      { class: `cbn-${word}`, 'aria-label': `${this.words[word]}: ${label}` },
      this.words[word],
      act,
    );
  }

  private valueAt({ path }: Spot): unknown {
    return readPath(this.store.values, path);
  }
}

function focusIn(container: Element | null): void {
  container?.querySelector<HTMLElement>('input:not([type=hidden]), select, textarea, button')?.focus();
}
