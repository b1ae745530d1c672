import { isSameSequence } from '../../kinds/leaf.js';
import type { Conventions } from '../../text/conventions.js';
import { offeredBy } from './choices.js';
import { type Control, isNeverBlank, typeOf } from './controls.js';
import type { FieldShape } from './field-shape.js';
import { isOneLine } from './kept-breaks.js';
import { contentOf, itemsOf, type Reading, readControls } from './read-control.js';
import { choiceKey, type Shown, type ShowOptions, showInControls } from './show-control.js';

/** The controls for one path, and what they held when they were last read or shown. It knows no schema and no store. */
export class ControlGroup {
  controls: readonly Control[] = [];
  protected readonly known = new WeakMap<Control, unknown[]>();
  /** The last value that they were shown. A control may show only a part of it. */
  #given: unknown;
  /** The value before the person's edits, and what each control made of it. */
  private original:
    | { readonly value: unknown; readonly contents: Map<Control, unknown[] | undefined> }
    | undefined;
  protected offered: ReadonlySet<unknown> | undefined;

  read(source: Control, shape: FieldShape): Reading {
    const reading = readControls(this.controls, source, shape, this.#given);
    this.remember();
    if (reading.textIssue === undefined && this.#isUndone(source, shape)) reading.restored = this.original;
    // The line breaks that an input hides are followed from key to key.
    if (isOneLine(typeOf(source)) && !shape.holdsDate) this.#given = reading.restored?.value ?? reading.entry;
    return reading;
  }

  /**
   * Notes the value that the controls stood for until this edit. A control may not hold it exactly, so it is given
   * back once they hold the same again. Without a value, nothing is given back.
   */
  beginEdit(from: { readonly value: unknown } | undefined): void {
    const contents = new Map(this.controls.map((control) => [control, this.known.get(control)]));
    this.original = from && { value: from.value, contents };
  }

  #isUndone(source: Control, shape: FieldShape): boolean {
    const { original } = this;
    // Where an unanswered slider stands is an answer that a person must be able to give.
    if (!original || (isNeverBlank(source.type) && (original.value ?? '') === '')) return false;
    if (shape.isList && original.contents.size !== this.controls.length) return false;
    return (shape.isList ? this.controls : [source]).every((control) => {
      const content = original.contents.get(control);
      return content !== undefined && isSameSequence(content, contentOf(control));
    });
  }

  show(shape: FieldShape, field: Shown, conventions: Conventions, options?: ShowOptions): void {
    if (!options?.except) this.#given = field.value;
    showInControls(this.controls, shape, field, conventions, options);
    this.offered = offeredBy(this.controls, shape);
    this.remember();
  }

  /** Whether a person or a script has changed a control since it was last read or shown. */
  hasChanged(control: Control): boolean {
    const known = this.known.get(control);
    return known !== undefined && !isSameSequence(known, contentOf(control));
  }

  /**
   * What is left of a value's choices, now that the options are others, or `undefined` if none has gone. A choice that
   * was never on offer has not gone: it waits for its option.
   */
  remainingChoices(shape: FieldShape, value: unknown): unknown[] | undefined {
    const before = this.offered;
    const now = before && offeredBy(this.controls, shape);
    if (!before || !now) return undefined;
    const items = shape.isList ? itemsOf(value) : [value];
    const remaining = items.filter((item) => now.has(choiceKey(item)) || !before.has(choiceKey(item)));
    return remaining.length < items.length ? remaining : undefined;
  }

  /** Takes what the controls hold now as what they were shown. */
  remember(): void {
    for (const control of this.controls) this.known.set(control, contentOf(control));
  }
}
