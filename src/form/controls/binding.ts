import type { Segment } from '../../path/segment.js';
import { readPath } from '../../resolver/read.js';
import type { Model } from '../../schema/model/model.js';
import { textOf } from '../../text/text-of.js';
import type { FormState } from '../state/create-form.js';
import type { FieldState } from '../state/field-state.js';
import {
  type Control,
  isBox,
  isControl,
  itemModelOf,
  readControls,
  type ShowOptions,
  showInControl,
} from './controls.js';
import { controlsByPath } from './named-controls.js';

/** The controls for one path. */
interface Group {
  readonly path: readonly Segment[];
  controls: Control[];
  readonly unsubscribe: () => void;
  /** What they were last given, or gave. They are left alone until that changes, so no caret moves. */
  shown?: Pick<FieldState, 'value' | 'text'> | undefined;
}

/** Keeps the controls of one form element and one store alike. */
export class Binding {
  private readonly groups = new Map<string, Group>();
  /** Every control that a scan has seen. One whose path the schema lacks has no group. */
  private readonly groupOf = new WeakMap<Control, Group | undefined>();
  /** The controls whose present content has been read, on an `input` event. */
  private readonly readOnInput = new WeakSet<Control>();
  private readonly stop = new AbortController();
  private readonly observer = new MutationObserver((records) => this.onMutation(records));
  private composing: unknown;

  constructor(
    private readonly element: HTMLFormElement,
    private readonly form: FormState,
  ) {
    this.scan({ isFirstScan: true });
    this.observer.observe(element, { subtree: true, childList: true, attributeFilter: ['name'] });
    this.addListeners();
  }

  unbind(): void {
    this.stop.abort();
    this.observer.disconnect();
    for (const group of this.groups.values()) group.unsubscribe();
    this.groups.clear();
  }

  private addListeners(): void {
    const { store } = this.form;
    this.listen('input', (control, group) => {
      this.readOnInput.add(control);
      this.read(control, group);
    });
    // The `change` after typing brings nothing new, and may come when its row has moved. A script may send it alone.
    this.listen('change', (control, group, { isTrusted }) => {
      const wasRead = this.readOnInput.has(control);
      this.readOnInput.delete(control);
      if (!wasRead || !isTrusted) this.read(control, group);
    });
    this.listen('compositionstart', (control) => {
      this.composing = control;
    });
    this.listen('compositionend', (_, group) => {
      this.composing = undefined;
      this.show(group);
    });
    this.listen('focusout', (control, group, event) => {
      // A date that is only partly filled in fires no input event.
      if (control.validity.badInput) this.read(control, group);
      if (!group.controls.includes((event as FocusEvent).relatedTarget as Control)) store.blur(group.path);
    });
    this.on(this.element, 'reset', (event) => {
      if (event.defaultPrevented) return;
      store.reset();
      for (const group of this.groups.values()) {
        group.shown = undefined;
        this.show(group, { asDefault: true });
      }
    });
  }

  // A control's name hides the form's member of that name, so these are taken from the prototypes.
  private builtIn<K extends keyof HTMLFormElement & string>(name: K): HTMLFormElement[K] {
    return Reflect.get(HTMLFormElement.prototype, name, this.element);
  }

  private on(target: EventTarget, type: string, listener: (event: Event) => void): void {
    EventTarget.prototype.addEventListener.call(target, type, listener, { signal: this.stop.signal });
  }

  private listen(type: string, handle: (control: Control, group: Group, event: Event) => void): void {
    let last: Event | undefined;
    const listener = (event: Event): void => {
      const control = event.target;
      if (event === last || !isControl(control) || control.form !== this.element) return;
      last = event;
      // A control that a listener takes out of the page fires events on its way, for a row that is gone.
      if (this.form.store.listeners.isNotifying && event.isTrusted && type !== 'compositionend') return;
      this.onMutation(this.observer.takeRecords());
      if (!this.groupOf.has(control)) this.scan();
      const group = this.groupOf.get(control);
      if (group && this.form.store.modelAt(group.path)) handle(control, group, event);
    };
    this.on(this.element, type, listener);
    // A control with a `form` attribute may stand anywhere in the page.
    this.on(this.builtIn('ownerDocument'), type, listener);
  }

  private onMutation(records: MutationRecord[]): void {
    const matters = ({ type, addedNodes, removedNodes }: MutationRecord): boolean =>
      type === 'attributes' ||
      [...addedNodes, ...removedNodes].some((node) => node.nodeType === Node.ELEMENT_NODE);
    for (const { target } of records) {
      const group = this.groupOf.get((target as Element).closest('select')!);
      if (group) group.shown = undefined;
    }
    if (records.some(matters)) this.scan();
  }

  /** Brings the groups in line with the controls that the form element has now. */
  private scan({ isFirstScan = false } = {}): void {
    const found = controlsByPath(this.builtIn('elements'));
    for (const [key, group] of this.groups) {
      if (found.has(key)) continue;
      this.groups.delete(key);
      group.unsubscribe();
    }
    for (const [key, { path, controls }] of found) {
      const isNew = controls.every((control) => !this.groupOf.has(control));
      const group = this.groups.get(key) ?? this.addGroup(key, path);
      for (const control of controls) this.groupOf.set(control, group);
      if (!group) continue;
      const hasSameControls =
        controls.length === group.controls.length &&
        controls.every((control, at) => control === group.controls[at]);
      if (!hasSameControls) group.shown = undefined;
      group.controls = controls;
      if (isNew) this.adopt(group, isFirstScan);
      this.show(group);
    }
  }

  private addGroup(key: string, path: readonly Segment[]): Group | undefined {
    if (!this.form.store.modelAt(path)) return undefined;
    const group: Group = {
      path,
      controls: [],
      unsubscribe: this.form.store.listeners.add(path, () => this.show(group)),
    };
    this.groups.set(key, group);
    return group;
  }

  /** What the page or an autofill put in a control counts, unless the form was given a value. At first, it beats a default. */
  private adopt({ path, controls }: Group, isFirstScan: boolean): void {
    const { store, fields } = this.form;
    const model = store.modelAt(path)!;
    const [first] = controls as [Control];
    const { entry, conventions } = readControls(controls, first, model);
    const { value, touched, dirty } = fields.at(path);
    // A select shows its first option without anyone having chosen it.
    const isChosen =
      !(first instanceof HTMLSelectElement) || first.selectedIndex > 0 || first.options[0]?.defaultSelected;
    const holdsOnlyDefault = isFirstScan && !dirty && readPath(store.passedValues, path) === undefined;
    const mayReplace = value === undefined || (holdsOnlyDefault && (isChosen || isEmpty(value)));
    if (touched || !mayReplace || isEmpty(entry)) return;
    const isPristine = store.values === store.initial;
    store.enter(path, entry, { conventions, isPreset: true });
    if (isFirstScan && isPristine) store.rebase();
  }

  /** Enters what a group's controls hold in the store. It runs on each keystroke. */
  private read(control: Control, group: Group): void {
    const { store, fields } = this.form;
    const { entry, ...settings } = readControls(group.controls, control, store.modelAt(group.path)!);
    // Two controls for one value, such as a slider and a number, each follow the other.
    const isMirrored = group.controls.length > 1 && store.modelAt(group.path)!.type !== 'list';
    const beforeListeners = (): void => {
      group.shown = isMirrored ? undefined : fields.at(group.path);
    };
    store.enter(group.path, entry, { ...settings, beforeListeners });
  }

  private show(group: Group, options: ShowOptions = {}): void {
    const { store, fields } = this.form;
    const model = store.modelAt(group.path);
    if (!model) return;
    const field = fields.at(group.path);
    const isInvalid = field.blurred && field.issues.length > 0;
    for (const control of group.controls) control.ariaInvalid = isInvalid ? 'true' : null;
    const { shown } = group;
    const isCurrent = shown && Object.is(shown.value, field.value) && shown.text === field.text;
    if (isCurrent || group.controls.includes(this.composing as Control)) return;
    group.shown = field;
    group.controls.forEach((control, at) => {
      if (holdsOneItem(control, model)) {
        const item = field.value == null ? undefined : [...(field.value as Iterable<unknown>)][at];
        showInControl(control, itemModelOf(model), item, textOf(item, store.conventions), options);
      } else {
        showInControl(control, model, field.value, field.text, options);
      }
    });
  }
}

function holdsOneItem(control: Control, model: Model): boolean {
  return model.type === 'list' && !isBox(control) && !/^(file|select-multiple)$/.test(control.type);
}

function isEmpty(value: unknown): boolean {
  return (
    value == null ||
    value === false ||
    value === '' ||
    (Array.isArray(value) && value.every((item) => item === ''))
  );
}
