import type { Conventions } from '../../text/conventions.js';
import type { ControlGroup } from './control-group.js';
import { type Control, hasBadInput } from './controls.js';
import { acceptDecimalComma } from './decimal-comma.js';

/** What the controls for one path are tied to. */
export interface EditedField {
  readonly group: ControlGroup;
  isComposing: boolean;
  read(source: Control): void;
  show(): void;
  /** The focus has gone from its controls. */
  leave(): void;
}

export type EditHandler = (control: Control, field: EditedField, event: Event) => void;

/** Which events are edits. `listen` finds the field of each event's control. */
export function listenForEdits(
  listen: (type: string, handle: EditHandler) => void,
  conventions: Conventions,
): void {
  listen('beforeinput', (control, _, event) => acceptDecimalComma(control, event as InputEvent, conventions));
  listen('input', (control, field) => field.read(control));
  // The `change` after typing brings nothing new, and may come when its row has moved. A script may send it alone.
  listen('change', (control, field, { isTrusted }) => {
    if (!isTrusted || field.group.hasChanged(control)) field.read(control);
  });
  listen('compositionstart', (_, field) => {
    field.isComposing = true;
  });
  listen('compositionend', (_, field) => {
    field.isComposing = false;
    field.show();
  });
  listen('focusout', (control, field, event) => {
    // A date that is only partly filled in fires no input event.
    if (hasBadInput(control) || field.group.hasSilentChange(control)) field.read(control);
    const next = (event as FocusEvent).relatedTarget as Control;
    if (!field.group.controls.includes(next)) field.leave();
  });
}
