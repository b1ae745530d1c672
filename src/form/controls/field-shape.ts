import type { TimeShape } from './control-text.js';

/** How a field holds yes and no as text, as `z.stringbool()` does. */
export interface BooleanText {
  readonly isYes: (value: unknown) => boolean;
  readonly write: (isYes: boolean) => unknown;
}

/** All that reading and showing a control must know about its field. A schema can say it, and so can a live value. */
export interface FieldShape extends TimeShape {
  /** If it is a list, the other members describe its items. */
  readonly isList: boolean;
  readonly isBoolean: boolean;
  readonly booleanText?: BooleanText | undefined;
  /** Gives what the field is submitted as while it has no value. */
  readonly getDefault?: (() => unknown) | undefined;
  /** The value that an option or a box stands for, or `undefined` if its text does not convert. */
  readonly meaningOf: (option: string) => unknown;
}
