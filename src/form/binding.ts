import { type Segment, WILDCARD } from '../path/segment.js';
import { readPath } from '../resolver/read.js';
import type { Model } from '../schema/model.js';
import { pathOfName } from '../schema/name.js';
import { textOf } from '../schema/text-of.js';
import { type Control, isBox, isControl, readControls, showInControl } from './controls.js';
import type { Internals } from './create-form.js';
import type { FieldState } from './field-state.js';

/** The controls that share a name. */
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
  private readonly met = new WeakSet<Control>();
  private readonly stop = new AbortController();
  private readonly observer = new MutationObserver((records) => this.onMutation(records));
  private composing: unknown;

  constructor(
    private readonly element: HTMLFormElement,
    private readonly form: Internals,
  ) {
    this.scan(true);
    this.observer.observe(element, { subtree: true, childList: true, attributeFilter: ['name'] });
    this.listen('input', (control, group) => this.take(control, group));
    this.listen('change', (control, group) => this.take(control, group));
    this.listen('compositionstart', (control) => (this.composing = control));
    this.listen('compositionend', (_, group) => {
      this.composing = undefined;
      this.show(group);
    });
    this.listen('focusout', (control, group, event) => {
      // A date that is only partly filled in fires no input event.
      if (control.validity.badInput) this.take(control, group);
      if (!group.controls.includes((event as FocusEvent).relatedTarget as Control))
        form.store.blur(group.path);
    });
    this.on(element, 'reset', (event) => {
      if (event.defaultPrevented) return;
      form.store.reset();
      for (const group of this.groups.values()) this.show(Object.assign(group, { shown: undefined }), true);
    });
  }

  unbind(): void {
    this.stop.abort();
    this.observer.disconnect();
    for (const group of this.groups.values()) group.unsubscribe();
    this.groups.clear();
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
      this.onMutation(this.observer.takeRecords());
      if (!this.met.has(control)) this.scan(false);
      const group = this.groups.get(control.name);
      if (group?.controls.includes(control) && this.form.store.modelAt(group.path))
        handle(control, group, event);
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
      const group = this.groups.get((target as Element).closest?.('select')?.name ?? '');
      if (group) group.shown = undefined;
    }
    if (records.some(matters)) this.scan(false);
  }

  private scan(isFirst: boolean): void {
    const found = new Map<string, Control[]>();
    for (const control of this.builtIn('elements')) {
      if (isControl(control))
        (found.get(control.name) ?? found.set(control.name, []).get(control.name)!).push(control);
    }
    for (const [name, group] of this.groups) {
      if (!found.has(name) && this.groups.delete(name)) group.unsubscribe();
    }
    for (const [name, all] of found) {
      const isNew = all.every((control) => !this.met.has(control));
      for (const control of all) this.met.add(control);
      const group = this.groups.get(name) ?? this.join(name);
      if (!group) continue;
      // The hidden twin of a checkbox is there for a post without scripts.
      const controls = all.some(isBox) ? all.filter(({ type }) => type !== 'hidden') : all;
      if (
        controls.length !== group.controls.length ||
        controls.some((control, at) => control !== group.controls[at])
      )
        group.shown = undefined;
      group.controls = controls;
      if (isNew) this.adopt(group, isFirst);
      this.show(group);
    }
  }

  private join(name: string): Group | undefined {
    const path = placeNamed(name);
    if (!path || !this.form.store.modelAt(path)) return undefined;
    const group: Group = {
      path,
      controls: [],
      unsubscribe: this.form.store.listeners.add(path, () => this.show(group)),
    };
    this.groups.set(name, group);
    return group;
  }

  /** What the page or an autofill put in a control counts, where the form has nothing of its own. */
  private adopt({ path, controls }: Group, isFirst: boolean): void {
    const { store, fields } = this.form;
    const model = store.modelAt(path)!;
    const { entry, conventions } = readControls(controls, controls[0]!, model);
    const { value, touched } = fields.at(path);
    const isUnset =
      value === undefined ||
      (isFirst && isEmpty(value) && !model.getDefault && readPath(store.given, path) === undefined);
    if (touched || !isUnset || isEmpty(entry)) return;
    const isPristine = store.values === store.initial;
    store.enter(path, entry, { conventions, isPreset: true });
    if (isFirst && isPristine) store.rebase();
  }

  private take(control: Control, group: Group): void {
    const { store, fields } = this.form;
    const { entry, ...settings } = readControls(group.controls, control, store.modelAt(group.path)!);
    // Two controls for one value, such as a slider and a number, each follow the other.
    const isMirrored = group.controls.length > 1 && store.modelAt(group.path)!.type !== 'list';
    const beforeListeners = (): void => void (group.shown = isMirrored ? undefined : fields.at(group.path));
    store.enter(group.path, entry, { ...settings, beforeListeners });
  }

  private show(group: Group, asDefault = false): void {
    const { store, fields } = this.form;
    const model = store.modelAt(group.path);
    if (!model) return;
    const field = fields.at(group.path);
    const isInvalid = field.blurred && field.issues.length > 0;
    for (const control of group.controls) control.ariaInvalid = isInvalid ? 'true' : null;
    const { shown } = group;
    if (
      (shown && Object.is(shown.value, field.value) && shown.text === field.text) ||
      group.controls.includes(this.composing as Control)
    )
      return;
    group.shown = field;
    group.controls.forEach((control, at) => {
      if (!holdsOneItem(control, model))
        return showInControl(control, model, field.value, field.text, asDefault);
      const item = field.value == null ? undefined : [...(field.value as Iterable<unknown>)][at];
      showInControl(
        control,
        (model.type === 'list' && model.rest()) || model,
        item,
        textOf(item, store.conventions),
        asDefault,
      );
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

/** A name that is no path, or is not in the schema, belongs to the page: a token, say. */
function placeNamed(name: string): readonly Segment[] | undefined {
  const pattern = pathOfName(name) ?? [];
  const path = pattern.at(-1) === WILDCARD ? pattern.slice(0, -1) : pattern;
  return path.length === 0 || path.includes(WILDCARD) ? undefined : path;
}
