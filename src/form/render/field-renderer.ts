import { element } from '../../dom/element.js';
import { pathText } from '../../path/path-text.js';
import type { Segment } from '../../path/segment.js';
import type { Model } from '../../schema/model/model.js';
import { issuesOf } from '../state/field-statuses.js';
import { PathTree } from '../state/path-tree.js';
import type { Store } from '../state/store.js';
import { choicesOf, makeControl } from './render-control.js';
import type { RenderScope } from './render-scope.js';
import type { FormWords } from './words.js';

/** One place in the form being built. */
export interface FieldContext {
  readonly model: Model;
  readonly path: readonly Segment[];
  readonly label: string;
  readonly scope: RenderScope;
  /** The models around it, since the nearest list item. */
  readonly ancestors: readonly Model[];
}

/** A field shows the issues below it too. A group leaves those to its parts. */
type SlotKind = 'field' | 'group';

let lastId = 0;

export function newId(): string {
  return `cbn-${++lastId}`;
}

/** Builds controls with their labels, hints and messages. Their values are a `Binding`'s job. */
export class FieldRenderer {
  /** The places that show their own issues. */
  readonly slots = new PathTree<SlotKind>();

  constructor(
    private readonly store: Store,
    private readonly words: FormWords,
  ) {}

  field(context: FieldContext, type: string): HTMLElement {
    const { model, path, ancestors } = context;
    const id = newId();
    const name = pathText(path);
    const { hint, issueText, describedBy } = this.hintAndIssues(context, 'field');
    const isInOptional = ancestors.some(({ isOptional, isNullable }) => isOptional || isNullable);
    const control = makeControl(
      type,
      model,
      { id, name, 'aria-describedby': describedBy },
      isInOptional,
      this.words,
    );
    const label = element('label', { for: id }, context.label);
    if (type !== 'checkbox') return element('div', { class: 'cbn-field' }, label, hint, control, issueText);
    // Without its twin, an unchecked box would be posted as absent, and so take its default.
    const twin = model.getDefault && element('input', { type: 'hidden', name, value: 'false' });
    return element(
      'div',
      { class: 'cbn-field' },
      element('div', { class: 'cbn-choice' }, twin, control, label),
      hint,
      issueText,
    );
  }

  choices(context: FieldContext, type: string): HTMLElement {
    const name = pathText(context.path);
    const inputs = choicesOf(context.model, this.words).map(([value, label]) =>
      element('label', { class: 'cbn-choice' }, element('input', { type, name, value }), label),
    );
    const fieldset = this.fieldset(context, 'field', [element('div', { class: 'cbn-choices' }, ...inputs)]);
    for (const input of fieldset.querySelectorAll('input'))
      input.setAttribute('aria-describedby', fieldset.getAttribute('aria-describedby')!);
    return fieldset;
  }

  fieldset(context: FieldContext, kind: SlotKind, parts: HTMLElement[]): HTMLElement {
    const { hint, issueText, describedBy } = this.hintAndIssues(context, kind);
    const attributes = {
      class: `cbn-${kind}`,
      'aria-describedby': describedBy,
      tabindex: -1,
    };
    return element('fieldset', attributes, element('legend', {}, context.label), hint, ...parts, issueText);
  }

  private hintAndIssues(
    { model, path, scope }: FieldContext,
    kind: SlotKind,
  ): { hint: HTMLElement | undefined; issueText: HTMLElement; describedBy: string } {
    const { description } = model.meta;
    const hint = description ? element('p', { id: newId(), class: 'cbn-hint' }, description) : undefined;
    const issueText = element('p', { id: newId(), class: 'cbn-error', 'aria-live': 'polite' });
    const slot = this.slots.ensure(path);
    slot.value = kind;
    scope.onEnd(() => {
      slot.value = undefined;
    });
    scope.watch(path, () => {
      const { statuses } = this.store;
      const status = statuses.find(path)?.value;
      const isDue = status?.isBlurred || statuses.wasSubmitted(path);
      let text = '';
      if (isDue) {
        const issues = kind === 'field' ? statuses.issues(path) : issuesOf(status);
        text = [...new Set(issues.map(({ message }) => message))].join(' ');
      }
      if (issueText.textContent !== text) issueText.textContent = text;
    });
    return { hint, issueText, describedBy: hint ? `${hint.id} ${issueText.id}` : issueText.id };
  }
}
