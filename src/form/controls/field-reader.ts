import type { Segment } from '../../path/segment.js';
import type { FormState } from '../state/create-form.js';
import type { ControlGroup } from './control-group.js';
import type { Control } from './controls.js';
import type { FieldShape } from './field-shape.js';
import type { Reading } from './read-control.js';

/** Reads controls for a field of a store, and tells the group where each edit begins. */
export class FieldReader {
  /** What the last reading made of the field. Any other value has come from elsewhere. */
  #entered: { value: unknown } | undefined;

  constructor(
    private readonly form: FormState,
    private readonly group: ControlGroup,
  ) {}

  read(source: Control, path: readonly Segment[], shape: FieldShape): Reading {
    const { value, dirty, issues } = this.form.fields.at(path);
    const goesOn = dirty && this.#entered !== undefined && Object.is(this.#entered.value, value);
    // A value with an issue is not given back, or spaces that a control hides could never be mended.
    if (!goesOn) this.group.beginEdit(issues.length === 0 ? { value } : undefined);
    const reading = this.group.read(source, shape);
    // What a blank means is for the store to say.
    return reading.entry === '' ? { ...reading, restored: undefined } : reading;
  }

  /** To be called once the store has taken the reading. */
  noteEntered(path: readonly Segment[]): void {
    this.#entered = { value: this.form.fields.at(path).value };
  }
}
