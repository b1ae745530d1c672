import { isSameSequence } from '../../kinds/leaf.js';
import type { Segment } from '../../path/segment.js';
import type { FormState } from '../state/create-form.js';
import { enter } from '../state/enter.js';
import { hasBadText } from '../state/field-statuses.js';
import type { Control } from './controls.js';
import { FieldReader } from './field-reader.js';
import type { EditedField } from './field-registry.js';
import type { FieldShape } from './field-shape.js';
import { showDefault } from './placeholder.js';
import { leaveUnanswered } from './presets.js';
import { itemsOf } from './read-control.js';
import { shapeOf } from './shape-of.js';
import type { ShowOptions } from './show-control.js';
import { type GroupSettings, WatchedGroup } from './watched-group.js';

/** Keeps the controls for one path and that field of a store alike. */
export class BoundField implements EditedField {
  readonly group: WatchedGroup;
  readonly unsubscribe: () => void;
  isComposing = false;
  private readonly reader: FieldReader;
  /** What the controls were last given, or gave. They are left alone until that changes, so no caret moves. */
  private shown: unknown[] | undefined;

  constructor(
    private readonly form: FormState,
    readonly path: readonly Segment[],
    settings: GroupSettings,
  ) {
    this.group = new WatchedGroup(settings);
    this.reader = new FieldReader(form, this.group);
    this.unsubscribe = form.store.listeners.add(path, () => {
      // A load fills in `false` again.
      leaveUnanswered(form, path, this.group.controls);
      this.show();
    });
  }

  /** It is `undefined` while the arms that the values have chosen lack the path. */
  get shape(): FieldShape | undefined {
    const model = this.form.store.modelAt(this.path);
    return model && shapeOf(model);
  }

  /** Enters what the controls hold in the store. It runs on each keystroke. */
  read(source: Control): void {
    const { shape } = this;
    if (!shape) return;
    const { entry, ...settings } = this.reader.read(source, this.path, shape);
    const hidden = this.group.hiddenChoices(shape, this.form.store.draft.snapshot(this.path));
    // Two controls for one value, such as a slider and a number, each follow the other.
    const isMirrored = this.group.controls.length > 1 && !shape.isList;
    const beforeListeners = (): void => {
      this.reader.noteEntered(this.path);
      this.shown = isMirrored && source.type !== 'radio' ? undefined : shownState(this.form, this.path);
    };
    enter(this.form.store, this.path, hidden.length > 0 ? [...hidden, ...itemsOf(entry)] : entry, {
      ...settings,
      beforeListeners,
    });
  }

  /** Reads what a script has put in the controls without an event. */
  readIfChanged(): void {
    const changed = this.group.silentlyChanged();
    if (!this.shown) this.show();
    else if (changed) this.read(changed);
  }

  show(options?: ShowOptions): void {
    const { shape } = this;
    if (!shape) return;
    const field = this.form.fields.at(this.path);
    const isInvalid = field.blurred && field.issues.length > 0;
    for (const control of this.group.controls) control.ariaInvalid = isInvalid ? 'true' : null;
    showDefault(this.form, this.path, shape, this.group.controls);
    const state = shownState(this.form, this.path);
    if (this.isComposing || (this.shown && isSameSequence(this.shown, state))) return;
    this.shown = state;
    this.group.show(shape, field, this.form.store.conventions, options);
  }

  showAnew(options?: ShowOptions): void {
    this.forgetShown();
    this.show(options);
  }

  leave(): void {
    if (this.shape) this.form.store.blur(this.path);
  }

  /** Makes the next `show` write to the controls, whatever they were last given. */
  forgetShown(): void {
    this.shown = undefined;
  }

  /** Shows the value among options or boxes that have changed, or clears the choice that is gone. */
  reconcile(select?: Control): void {
    const { shape } = this;
    if (!shape) return;
    const { store, fields } = this.form;
    const { value } = fields.at(this.path);
    if (select && this.group.hasNewPick(select, shape, value)) {
      this.read(select);
    } else {
      const remaining = this.group.remainingChoices(shape, value);
      if (remaining) enter(store, this.path, shape.isList ? remaining : '', { isPreset: true });
    }
    this.showAnew();
  }
}

/** All of a field that its controls show. Two of these tell whether they must be shown it again. */
export function shownState({ store, fields }: FormState, path: readonly Segment[]): unknown[] {
  const { value, text } = fields.at(path);
  // A number control that holds `1e` has no value and no text, just as a blank one.
  return [value, text, hasBadText(store.statuses.find(path)?.value ?? {})];
}
