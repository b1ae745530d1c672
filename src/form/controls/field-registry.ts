import { getOrAdd } from '../../basics/get-or-add.js';
import { isSameSequence } from '../../kinds/leaf.js';
import type { Segment } from '../../path/segment.js';
import type { Conventions } from '../../text/conventions.js';
import { type ControlObserver, ControlWatcher } from './control-watcher.js';
import { type Control, hasBadInput } from './controls.js';
import { acceptDecimalComma } from './decimal-comma.js';
import type { PathControls } from './named-controls.js';
import { unlessCancelled } from './unless-cancelled.js';
import type { WatchedGroup } from './watched-group.js';

/** What the controls for one path are tied to. */
export interface EditedField {
  readonly path: readonly Segment[];
  readonly group: WatchedGroup;
  isComposing: boolean;
  read(source: Control): void;
  readIfChanged(): void;
  show(): void;
  reconcile(select?: Control): void;
  forgetIssue?(): void;
  unsubscribe?(): void;
  /** A control has fired `change`, as it does on Enter or when a slider is let go. */
  confirm?(control: Control): void;
  /** The focus has gone from its controls. */
  leave(): void;
}

/** Keeps one field for each path that the controls of a form element name, and hands it their events. */
export abstract class FieldRegistry<Field extends EditedField> implements ControlObserver {
  protected readonly fields = new Map<string, Field>();
  /** Every control that has been bound. An unbound one maps to `undefined`. */
  protected readonly fieldOf = new WeakMap<Control, Field | undefined>();
  protected readonly watcher: ControlWatcher;

  constructor(protected readonly element: HTMLFormElement) {
    this.watcher = new ControlWatcher(element, this);
  }

  protected abstract create(path: readonly Segment[]): Field;
  /** A field has other controls now. They are new if none of them was ever bound. */
  protected abstract adopt(field: Field, controls: { areNew: boolean }): void;
  /** The browser is about to reset the controls. */
  protected abstract reset(): void;
  /** Whether controls are bound to a path. Without it, all are. */
  protected hasPath?(path: readonly Segment[]): boolean;
  protected ignores?(event: Event): boolean;

  unbind(): void {
    this.watcher.stop();
    for (const key of this.fields.keys()) this.drop(key);
  }

  onControls(changes: ReadonlyMap<string, PathControls>): void {
    // A control may have gone from one path to another, so all are let go before any is bound.
    for (const [key, { controls }] of changes) {
      const field = this.fields.get(key);
      if (field && !isSameSequence(controls, field.group.controls)) this.release(field);
    }
    for (const [key, named] of changes) {
      if (named.controls.length > 0 && this.hasPath?.(named.path) !== false) this.bind(key, named);
      else this.drop(key);
    }
  }

  onOptions(select: Control): void {
    this.fieldOf.get(select)?.reconcile(select);
  }

  /** Binds the controls, and listens for the events that are edits. */
  protected start(conventions: Conventions): void {
    this.watcher.start();
    this.listen('beforeinput', (control, _, event) =>
      acceptDecimalComma(control, event as InputEvent, conventions),
    );
    this.listen('input', (control, field) => field.read(control));
    // The `change` after typing brings nothing new, and may come when its row has moved. A script may send it alone.
    this.listen('change', (control, field, { isTrusted }) => {
      if (!isTrusted || field.group.hasChanged(control)) field.read(control);
      field.confirm?.(control);
    });
    this.listen('compositionstart', (_, field) => {
      field.isComposing = true;
    });
    this.listen('compositionend', (_, field) => {
      field.isComposing = false;
      field.show();
    });
    this.listen('focusout', (control, field, event) => {
      // A date that is only partly filled in fires no input event.
      if (hasBadInput(control) || field.group.silentlyChanged([control])) field.read(control);
      const next = (event as FocusEvent).relatedTarget as Control;
      if (!field.group.controls.includes(next)) field.leave();
    });
    this.watcher.on('reset', (event) => unlessCancelled(event, () => this.reset()), { capture: true });
  }

  private listen(type: string, handle: (control: Control, field: Field, event: Event) => void): void {
    this.watcher.listen(type, (control, event) => {
      if (this.ignores?.(event)) return;
      this.watcher.notice(control);
      const field = this.fieldOf.get(control);
      if (field && this.hasPath?.(field.path) !== false) handle(control, field, event);
    });
  }

  protected readonly readChanged = (): void => {
    this.watcher.rescan();
    for (const field of this.fields.values()) field.readIfChanged();
  };

  private release(field: Field): void {
    field.forgetIssue?.();
    for (const control of field.group.controls)
      if (this.fieldOf.get(control) === field) this.fieldOf.set(control, undefined);
  }

  private bind(key: string, { path, controls }: PathControls): void {
    const areNew = controls.every((control) => !this.fieldOf.has(control));
    const field = getOrAdd(this.fields, key, () => this.create(path));
    for (const control of controls) this.fieldOf.set(control, field);
    if (isSameSequence(controls, field.group.controls)) return;
    field.group.controls = controls;
    this.adopt(field, { areNew });
    field.reconcile();
  }

  private drop(key: string): void {
    const field = this.fields.get(key);
    if (!field) return;
    this.release(field);
    field.unsubscribe?.();
    this.fields.delete(key);
  }
}
