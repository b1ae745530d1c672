import { shownState } from '../form/controls/bound-field.js';
import { offeredBy } from '../form/controls/choices.js';
import { ControlGroup } from '../form/controls/control-group.js';
import { type Control, hasBadInput, isBox, isControl, isSelect } from '../form/controls/controls.js';
import { acceptDecimalComma } from '../form/controls/decimal-comma.js';
import { FieldReader } from '../form/controls/field-reader.js';
import type { FieldShape } from '../form/controls/field-shape.js';
import { showDefault } from '../form/controls/placeholder.js';
import { leaveUnanswered } from '../form/controls/presets.js';
import { itemsOf } from '../form/controls/read-control.js';
import { choiceKey } from '../form/controls/show-control.js';
import type { FormState } from '../form/state/create-form.js';
import { enter } from '../form/state/enter.js';
import type { FieldState } from '../form/state/field-state.js';
import { startsWith } from '../form/state/path-tree.js';
import { isSameSequence } from '../kinds/leaf.js';
import type { Segment } from '../path/segment.js';
import type { Model } from '../schema/model/model.js';
import { addNumberHints, wasFilledIn } from './elements.js';
import { ResetWatcher } from './reset-watcher.js';

/** A field as one render saw it. Its path changes when its row moves. */
interface View {
  readonly path: readonly Segment[];
  readonly field: FieldState;
  readonly model: Model;
  readonly shape: FieldShape;
  readonly kind: string;
}

/** Reads the controls of one `useField`, and does for them what props cannot. A render only asks it. */
export class FieldControls {
  private readonly group = new ControlGroup();
  readonly #mounted = new Set<Control>();
  readonly #reader: FieldReader;
  readonly #resets = new ResetWatcher(() => this.#undoReset());
  private view: View | undefined;
  /** The state that the controls were last given, or gave. */
  #shown: unknown[] = [];
  /** The text that gave it. A value cannot bring back `1.0`, or half a date. */
  #typed: string | undefined;

  constructor(private readonly form: FormState) {
    this.#reader = new FieldReader(form, this.group);
  }

  connect(): () => void {
    const { beforeSubmit, afterReset } = this.form.store;
    beforeSubmit.add(this.#readChanged);
    afterReset.add(this.#showAnew);
    return () => {
      beforeSubmit.delete(this.#readChanged);
      afterReset.delete(this.#showAnew);
      this.#resets.stop();
    };
  }

  typedText({ path }: View): string | undefined {
    return isSameSequence(this.#shown, shownState(this.form, path)) ? this.#typed : undefined;
  }

  attach(element: Element | null, view: View): void {
    if (!element || !isControl(element)) return;
    const isNew = !this.#mounted.has(element);
    // React attaches them all at each render, which keeps them in the order of the page.
    this.#mounted.delete(element);
    this.#mounted.add(element);
    if (!isNew) return;
    element.addEventListener('beforeinput', this.#onBeforeInput);
    // A child component may render the options, or the control itself, at a time of its own.
    if (isSelect(element))
      new MutationObserver(this.#show).observe(element, { childList: true, subtree: true });
    queueMicrotask(this.#show);
    if (!wasFilledIn(element)) return;
    this.group.show(view.shape, view.field, this.form.store.conventions);
    this.onChange(element, view);
  }

  commit(view: View): void {
    if (view.kind !== this.view?.kind && this.#typed === undefined) this.#shown = [];
    this.view = view;
    this.#show();
  }

  onChange(target: unknown, { path, shape, kind }: View): void {
    // A component library may make up an event, whose target has only a value.
    const source = isControl(target) ? target : ({ type: kind, ...(target as object) } as Control);
    const controls = this.#controls();
    this.group.controls = controls.includes(source) ? controls : [source];
    const { entry, ...settings } = this.#reader.read(source, path, shape);
    const beforeListeners = (): void => {
      this.#reader.noteEntered(path);
      this.#resets.isRecent = false;
      this.#shown = shownState(this.form, path);
      this.#typed = typeof source.value === 'string' && !isBox(source) ? source.value : undefined;
    };
    const whole =
      shape.isList && isBox(source) ? [...this.#chosenElsewhere(path, shape), ...itemsOf(entry)] : entry;
    enter(this.form.store, path, whole, { ...settings, beforeListeners });
  }

  /** React reports no change between a blank and text that the control withholds, such as `-` for a number. */
  onInput(target: unknown, view: View): void {
    if (!isControl(target)) return;
    const isWithheld = /^(number|date|time|month|week)/.test(target.type) && !target.value;
    // Nor does it when `1.234` is pasted over `1,234`, which the control holds alike.
    const isRetyped = target.type === 'number' && target.value === this.#typed;
    if (isWithheld || isRetyped) this.onChange(target, view);
  }

  onBlur({ target, relatedTarget }: { target?: unknown; relatedTarget?: unknown }, view: View): void {
    const control = target as Control | undefined;
    if (control && this.#hasNews(control)) this.onChange(control, view);
    const staysInGroup = control?.name && (relatedTarget as Control | null)?.name === control.name;
    if (!staysInGroup) this.form.store.blur(view.path);
  }

  #controls(): Control[] {
    for (const control of this.#mounted) if (!control.isConnected) this.#mounted.delete(control);
    return [...this.#mounted];
  }

  /** A date that is only partly filled in fires no event, and nor does a script that sets a value. */
  #hasNews(control: Control): boolean {
    return hasBadInput(control) || this.group.hasChanged(control);
  }

  /** The items of a list whose checkboxes are not among these: each may have a `useField` of its own. */
  #chosenElsewhere(path: View['path'], shape: FieldShape): unknown[] {
    const offered = offeredBy(this.group.controls, shape);
    const keys = itemsOf(this.form.fields.at(path).value).map(choiceKey);
    return keys.filter((key) => !offered?.has(key));
  }

  readonly #onBeforeInput = (event: Event): void =>
    acceptDecimalComma(event.target as Control, event as InputEvent, this.form.store.conventions);

  readonly #readChanged = (): void => {
    this.#undoReset();
    const changed = this.#controls().find((control) => this.#hasNews(control));
    if (changed && this.view && this.#isCurrent(this.view)) this.onChange(changed, this.view);
  };

  readonly #showAnew = (reset: readonly Segment[]): void => {
    if (this.#typed !== undefined || !startsWith(this.view?.path ?? reset, reset)) return;
    this.#shown = [];
    this.#show();
  };

  /** React resets a form element after its action, whether that was refused or not. The controls follow the state. */
  #undoReset(): void {
    if (this.#wasWiped()) this.#show();
  }

  #wasWiped(): boolean {
    return this.#resets.isRecent && this.#controls().some((control) => this.group.hasChanged(control));
  }

  /** Whether the store still holds what was rendered. If not, another render is on its way. */
  #isCurrent({ path, field }: View): boolean {
    return this.form.fields.at(path) === field;
  }

  readonly #show = (): void => {
    const { view, group, form } = this;
    if (this.#wasWiped()) this.#shown = [];
    if (!view || !this.#isCurrent(view)) return;
    const { path, field, shape } = view;
    const controls = this.#controls();
    group.controls = controls;
    for (const control of controls) addNumberHints(control, view.model);
    this.#resets.watch(controls);
    showDefault(form, path, shape, controls);

    const isChoice = controls.some((control) => isSelect(control) || isBox(control));
    if (isChoice) {
      leaveUnanswered(form, path, controls);
      const remaining = group.remainingChoices(shape, field.value);
      if (remaining) enter(form.store, path, shape.isList ? remaining : '', { isPreset: true });
      if (!this.#isCurrent(view)) return;
    }
    const state = shownState(form, path);
    const isNews = !isSameSequence(this.#shown, state);
    if (isNews) this.#typed = undefined;
    this.#shown = state;
    // As the default too, since React resets a form element after its action.
    if (isNews || isChoice) group.show(shape, field, form.store.conventions, { asDefault: isChoice });
    else group.remember();
  };
}
