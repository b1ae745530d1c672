import type { TimeShape } from './control-text.js';

/** All that reading and showing a control must know about its field. A schema can say it, and so can a live value. */
export interface FieldShape extends TimeShape {
  /** If it is a list, the other members describe its items. */
  readonly isList: boolean;
  readonly isBoolean: boolean;
  /** The value that an option or a box stands for, or `undefined` if its text does not convert. */
  readonly meaningOf: (option: string) => unknown;
}
