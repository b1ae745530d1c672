import { getOrAdd } from '../../values/get-or-add.js';
import type { FormState } from '../state/create-form.js';
import { BoundField } from './bound-field.js';
import type { GroupSettings } from './control-group.js';
import { type ControlObserver, ControlWatcher } from './control-watcher.js';
import { type Control, isCustom } from './controls.js';
import { listenForEdits } from './edit-events.js';
import type { PathControls } from './named-controls.js';
import { adoptPreset, leaveUnanswered } from './presets.js';
import { isSameList } from './read-control.js';

/** Keeps the controls of one form element and one store alike. */
export class Binding implements ControlObserver {
  private readonly fields = new Map<string, BoundField>();
  /** Every control that has been bound. An unbound one maps to `undefined`. */
  private readonly fieldOf = new WeakMap<Control, BoundField | undefined>();
  private readonly watcher: ControlWatcher;
  private isFirstScan = true;

  constructor(
    element: HTMLFormElement,
    private readonly form: FormState,
    private readonly settings: GroupSettings = {},
  ) {
    this.watcher = new ControlWatcher(element, this);
    this.watcher.start();
    this.isFirstScan = false;
    this.addListeners();
    form.store.beforeSubmit.add(this.readChanged);
    form.store.afterReset.add(this.showAnew);
  }

  unbind(): void {
    this.watcher.stop();
    this.form.store.beforeSubmit.delete(this.readChanged);
    this.form.store.afterReset.delete(this.showAnew);
    for (const field of this.fields.values()) field.unsubscribe();
    this.fields.clear();
  }

  onControls(changes: ReadonlyMap<string, PathControls>): void {
    for (const [key, named] of changes) {
      const field = this.fields.get(key);
      for (const control of field?.group.controls ?? [])
        if (this.fieldOf.get(control) === field) this.fieldOf.set(control, undefined);
      if (named.controls.length > 0 && this.form.store.modelAt(named.path)) {
        this.bind(key, named);
      } else {
        field?.unsubscribe();
        this.fields.delete(key);
      }
    }
  }

  onOptions(select: Control): void {
    this.fieldOf.get(select)?.reconcile(select);
  }

  private bind(key: string, { path, controls }: PathControls): void {
    const isNew = controls.every((control) => !this.fieldOf.has(control));
    const field = getOrAdd(this.fields, key, () => new BoundField(this.form, path, this.settings));
    for (const control of controls) this.fieldOf.set(control, field);
    if (isSameList(controls, field.group.controls)) return;
    field.group.controls = controls;
    if (isNew) {
      adoptPreset(this.form, path, controls, { isFirstScan: this.isFirstScan });
      leaveUnanswered(this.form, path, controls);
    }
    field.reconcile();
  }

  private readonly readChanged = (): void => {
    this.watcher.rescan();
    for (const field of this.fields.values()) field.readIfChanged();
  };

  /** After a reset or a load, no control keeps what a script or a person left in it. */
  private readonly showAnew = (): void => {
    for (const field of this.fields.values()) {
      field.forgetShown();
      field.show();
    }
  };

  private addListeners(): void {
    listenForEdits((type, handle) => this.listen(type, handle), this.form.store.conventions);
    this.watcher.on('reset', (event) => {
      if (!event.defaultPrevented) this.reset();
    });
  }

  private reset(): void {
    this.form.store.reset();
    for (const field of this.fields.values()) {
      field.forgetShown();
      field.show({ asDefault: true });
      // A custom element resets itself after this event, to a default that it alone knows.
      if (field.group.controls.some(isCustom)) field.forgetShown();
    }
    setTimeout(() => this.fields.forEach((field) => field.show()));
  }

  private listen(type: string, handle: (control: Control, field: BoundField, event: Event) => void): void {
    this.watcher.listen(type, (control, event) => {
      // A control that a listener takes out of the page fires events on its way, for a row that is gone.
      if (this.form.store.listeners.isNotifying && event.isTrusted && type !== 'compositionend') return;
      this.watcher.notice(control);
      const field = this.fieldOf.get(control);
      if (field?.shape) handle(control, field, event);
    });
  }
}
