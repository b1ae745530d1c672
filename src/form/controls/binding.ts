import type { Segment } from '../../path/segment.js';
import type { FormState } from '../state/create-form.js';
import { startsWith } from '../state/path-tree.js';
import { BoundField } from './bound-field.js';
import { type Control, isCustom, isSelect } from './controls.js';
import { FieldRegistry } from './field-registry.js';
import { adoptPreset, leaveUnanswered } from './presets.js';
import type { GroupSettings } from './watched-group.js';

/** Keeps the controls of one form element and one store alike. */
export class Binding extends FieldRegistry<BoundField> {
  private isFirstScan = true;

  constructor(
    element: HTMLFormElement,
    private readonly form: FormState,
    private readonly settings: GroupSettings = {},
  ) {
    super(element);
    this.start(form.store.conventions);
    this.isFirstScan = false;
    form.store.beforeSubmit.add(this.readChanged);
    form.store.afterReset.add(this.showAnew);
  }

  override unbind(): void {
    super.unbind();
    this.form.store.beforeSubmit.delete(this.readChanged);
    this.form.store.afterReset.delete(this.showAnew);
  }

  protected override hasPath(path: readonly Segment[]): boolean {
    return this.form.store.modelAt(path) !== undefined;
  }

  protected create(path: readonly Segment[]): BoundField {
    return new BoundField(this.form, path, this.settings);
  }

  protected adopt({ path, group }: BoundField, { areNew }: { areNew: boolean }): void {
    if (!areNew) return;
    adoptPreset(this.form, path, group.controls, { isFirstScan: this.isFirstScan });
    leaveUnanswered(this.form, path, group.controls);
  }

  /** A control that a listener takes out of the page fires events on its way, for a row that is gone. */
  protected override ignores({ isTrusted, type }: Event): boolean {
    return this.form.store.listeners.isNotifying && isTrusted && type !== 'compositionend';
  }

  protected reset(): void {
    this.form.store.reset();
    for (const field of this.fields.values()) {
      field.showAnew({ asDefault: true });
      if (field.group.controls.some(resetsItself)) field.forgetShown();
    }
    setTimeout(() => this.fields.forEach((field) => field.show()));
  }

  /** After a reset or a load, no control keeps what a script or a person left in it. */
  private readonly showAnew = (path: readonly Segment[]): void => {
    for (const field of this.fields.values()) if (startsWith(field.path, path)) field.showAnew();
  };
}

/** After a reset, a custom element takes a default that it alone knows, and a blank select its first option. */
function resetsItself(control: Control): boolean {
  return isCustom(control) || (isSelect(control) && control.selectedIndex === -1);
}
