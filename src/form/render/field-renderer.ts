import { element } from '../../dom/element.js';
import type { Segment } from '../../path/segment.js';
import { hasLineBreak } from '../controls/kept-breaks.js';
import type { Place } from '../nodes/place.js';
import { type FieldStatuses, issuesOf } from '../state/field-statuses.js';
import { PathTree } from '../state/path-tree.js';
import type { Store } from '../state/store.js';
import { controlName, type NameStyle } from './control-name.js';
import { postedEntries } from './posted-values.js';
import { isDisabled, isMarkedRequired, makeControl } from './render-control.js';
import type { RenderScope } from './render-scope.js';
import type { SteadyText } from './steady-text.js';

/** One place in the form, as it is while it is being built. */
export interface FieldContext extends Place {
  readonly scope: RenderScope;
}

/** The hint and the issues of a place, and the ids by which its control refers to them. */
interface Remarks {
  readonly hint: HTMLElement | undefined;
  readonly issueText: HTMLElement;
  readonly describedBy: string;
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

/** Builds controls with their labels, hints and messages. Their values are a `Binding`'s job. */
export class FieldRenderer {
  /** The places that show their own issues. */
  readonly slots = new PathTree<SlotKind>();
  /** The places whose values no control posts. */
  private readonly unposted = new Set<FieldContext>();

  constructor(
    private readonly store: Store,
    private readonly names: NameStyle,
    private readonly texts: SteadyText,
  ) {}

  nameOf({ path, node }: FieldContext): string {
    return controlName(path, this.names, { isList: node.multiple });
  }

  field(context: FieldContext, type: string): HTMLElement {
    const { model, node } = context;
    const id = newId();
    const name = this.nameOf(context);
    const remarks = this.remarksOf(context);
    const attributes = { id, name, 'aria-describedby': remarks.describedBy };
    const make = (kind: string): HTMLElement => makeControl(kind, context, attributes);
    const mayGrow = type === 'text' && node.meta.control === undefined;
    const control = mayGrow ? this.textControl(context, make) : make(type);
    if (isDisabled(type, context)) this.postValueOf(context);
    if (type !== 'checkbox') return this.labelled(context, id, control, remarks);
    // Without its twin, an unchecked box would be posted as absent, and so take its default.
    const twin =
      model.getDefault && !node.readOnly && element('input', { type: 'hidden', name, value: 'false' });
    this.showIssues(context, 'field', remarks);
    return element(
      'div',
      { class: 'cbn-field' },
      element('div', { class: 'cbn-choice' }, twin, control, element('label', { for: id }, node.label)),
      remarks.hint,
      remarks.issueText,
    );
  }

  choices(context: FieldContext, type: string): HTMLElement {
    const remarks = this.remarksOf(context);
    const name = this.nameOf(context);
    const disabled = isDisabled(type, context);
    const common = { required: isMarkedRequired(context), disabled, 'aria-describedby': remarks.describedBy };
    const inputs = context.node.options!.map(({ value, label }) =>
      element(
        'label',
        { class: 'cbn-choice' },
        element('input', { type, name, value: String(value), ...common }),
        label,
      ),
    );
    if (disabled) this.postValueOf(context);
    return this.fieldset(context, 'field', [element('div', { class: 'cbn-choices' }, ...inputs)], remarks);
  }

  labelled(context: FieldContext, id: string, control: Element, remarks: Remarks): HTMLElement {
    const label = element('label', { for: id }, context.label);
    this.showIssues(context, 'field', remarks);
    return element('div', { class: 'cbn-field' }, label, remarks.hint, control, remarks.issueText);
  }

  fieldset(
    context: FieldContext,
    kind: SlotKind,
    parts: Node[],
    remarks = this.remarksOf(context),
  ): HTMLElement {
    const { hint, issueText, describedBy } = remarks;
    const attributes = {
      class: `cbn-${kind}`,
      'aria-describedby': describedBy,
      tabindex: -1,
    };
    this.showIssues(context, kind, remarks);
    // Below its last field, the issue of a group would seem to be that field's.
    const body = kind === 'group' ? [issueText, ...parts] : [...parts, issueText];
    return element('fieldset', attributes, element('legend', {}, context.label), hint, ...body);
  }

  remarksOf({ node: { description } }: FieldContext): Remarks {
    const hint = description ? element('p', { id: newId(), class: 'cbn-hint' }, description) : undefined;
    const issueText = element('p', { id: newId(), class: 'cbn-error', 'aria-live': 'polite' });
    return { hint, issueText, describedBy: hint ? `${hint.id} ${issueText.id}` : issueText.id };
  }

  /** Has the value of a place posted from the form's state, for as long as it is shown. */
  postValueOf(context: FieldContext): void {
    this.unposted.add(context);
    context.scope.onEnd(() => this.unposted.delete(context));
  }

  addUnposted(data: FormData): void {
    for (const context of this.unposted) {
      data.delete(this.nameOf(context));
      for (const [name, value] of postedEntries(this.store, context.path, this.names))
        data.append(name, value);
    }
  }

  /** An input, which gives way to a textarea once the value has several lines. */
  private textControl({ path, scope }: FieldContext, make: (type: string) => HTMLElement): HTMLElement {
    let control = make('text');
    scope.watch(path, () => {
      if (control.localName === 'textarea' || !hasLineBreak(this.store.draft.snapshot(path))) return;
      const input = control;
      const hadFocus = input.matches(':focus');
      control = make('textarea');
      input.replaceWith(control);
      if (hadFocus) control.focus();
    });
    return control;
  }

  private showIssues({ path, scope }: FieldContext, kind: SlotKind, { issueText }: Remarks): void {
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
  }
}
