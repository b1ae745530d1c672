import { element } from '../../dom/element.js';
import type { Segment } from '../../path/segment.js';
import { readPath } from '../../resolver/read.js';
import { isRequired, type Model } from '../../schema/model/model.js';
import { hasLineBreak } from '../controls/kept-breaks.js';
import { type FieldStatuses, issuesOf } from '../state/field-statuses.js';
import { PathTree } from '../state/path-tree.js';
import type { Store } from '../state/store.js';
import { controlName, type NameStyle } from './control-name.js';
import { choicesOf, makeControl } from './render-control.js';
import type { RenderScope } from './render-scope.js';
import type { SteadyText } from './steady-text.js';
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

/** An issue is shown once its field has been left, or the form submitted. */
export function isIssueDue(statuses: FieldStatuses, path: readonly Segment[]): boolean {
  return statuses.find(path)?.value?.isBlurred === true || statuses.wasSubmitted(path);
}

function isInOptional({ ancestors }: FieldContext): boolean {
  return ancestors.some(({ isOptional, isNullable }) => isOptional || isNullable);
}

/** Builds controls with their labels, hints and messages. Their values are a `Binding`'s job. */
export class FieldRenderer {
  /** The places that show their own issues. */
  readonly slots = new PathTree<SlotKind>();

  constructor(
    private readonly store: Store,
    private readonly words: FormWords,
    private readonly names: NameStyle,
    private readonly texts: SteadyText,
  ) {}

  nameOf({ path, model }: FieldContext): string {
    return controlName(path, model, this.names);
  }

  field(context: FieldContext, type: string): HTMLElement {
    const { model } = context;
    const id = newId();
    const name = this.nameOf(context);
    const { hint, issueText, describedBy } = this.hintAndIssues(context, 'field');
    const attributes = { id, name, 'aria-describedby': describedBy };
    const make = (kind: string): HTMLElement =>
      makeControl(kind, model, attributes, isInOptional(context), this.words);
    const mayGrow = type === 'text' && model.meta.control === undefined;
    const control = mayGrow ? this.textControl(context, make) : make(type);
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
    const name = this.nameOf(context);
    const required = type === 'radio' && isRequired(context.model) && !isInOptional(context);
    const inputs = choicesOf(context.model, this.words).map(([value, label]) =>
      element('label', { class: 'cbn-choice' }, element('input', { type, name, value, required }), label),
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
    // Below its last field, the issue of a group would seem to be that field's.
    const body = kind === 'group' ? [issueText, ...parts] : [...parts, issueText];
    return element('fieldset', attributes, element('legend', {}, context.label), hint, ...body);
  }

  /** An input, which gives way to a textarea once the value has several lines. */
  private textControl({ path, scope }: FieldContext, make: (type: string) => HTMLElement): HTMLElement {
    let control = make('text');
    scope.watch(path, () => {
      if (control.localName === 'textarea' || !hasLineBreak(readPath(this.store.values, path))) return;
      const input = control;
      const hadFocus = input.matches(':focus');
      control = make('textarea');
      input.replaceWith(control);
      if (hadFocus) control.focus();
    });
    return control;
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
      const isDue = isIssueDue(statuses, path);
      let issues = isDue ? issuesOf(status) : [];
      if (kind === 'field')
        issues = statuses.issues(path).filter((issue) => isDue || isIssueDue(statuses, issue.path));
      this.texts.set(issueText, [...new Set(issues.map(({ message }) => message))].join(' '));
    });
    return { hint, issueText, describedBy: hint ? `${hint.id} ${issueText.id}` : issueText.id };
  }
}
