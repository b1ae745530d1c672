import type { DomType } from '../../dom/dom-type.js';
import type { FormNode } from '../nodes/form-node.js';
import type { FieldState } from '../state/field-state.js';

/** What a control of your own is given. */
export interface ControlSetup {
  readonly node: FormNode;
  /** The `id` that the label points to. It belongs on the element that takes the focus. */
  readonly id: string;
  /** That element's `aria-describedby`: the hint and the issues. */
  readonly describedBy: string;
  /** Gives the form a person's entry: text, which is converted as if it were typed, or the value itself. */
  readonly enter: (entry: unknown) => void;
  /** Builds what a group, a list or a record would hold without this control, for you to place. */
  readonly parts: () => DomType<'HTMLElement'>;
}

/** A control of your own, while it is on the page. */
export interface ControlHandle {
  readonly element: DomType<'Element'>;
  /** Called at first, and after each change of the field's state or of its node. */
  readonly show?: ((field: FieldState, node: FormNode) => void) | undefined;
  /** Called once, when the control goes. */
  readonly destroy?: (() => void) | undefined;
}

/**
 * Makes a control of your own for `renderForm`, which puts the label, the hint and the issues around it.
 *
 * @example
 * const slider: CustomControl = ({ id, enter }) => {
 *   const element = Object.assign(document.createElement('input'), { id, type: 'range' });
 *   element.addEventListener('input', () => enter(element.valueAsNumber));
 *   return { element, show: ({ value }) => (element.value = String(value ?? 0)) };
 * };
 *
 * @see `docs/drawing-forms.md`
 */
export type CustomControl = (setup: ControlSetup) => ControlHandle;

export type CustomControls = Readonly<Record<string, CustomControl | undefined>>;

/** A schema may come from a server, so a name such as `constructor` must find nothing. */
export function customControlFor(
  controls: CustomControls,
  { control, kind }: FormNode,
): CustomControl | undefined {
  const named = (name: string | undefined): CustomControl | undefined =>
    name !== undefined && Object.hasOwn(controls, name) ? controls[name] : undefined;
  return named(control) ?? (control === 'hidden' ? undefined : named(kind));
}
