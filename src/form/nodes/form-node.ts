import type { Bound } from '../../schema/model/model.js';
import type { Meta } from '../../schema/zod.js';

export interface NodeOption<V = unknown> {
  readonly value: V;
  readonly label: string;
}

/** The options of a union that has no tag, of which the node shows one. */
export interface Alternatives {
  readonly options: readonly NodeOption<number>[];
  /** The value of the option that is shown. */
  readonly chosen: number;
  /** Shows another option. What only the old one had is dropped. */
  readonly choose: (value: number) => void;
}

/** A group that lies within one of its own kind. It has children only while it has a value. */
export interface OnDemand {
  readonly isPresent: boolean;
  readonly add: () => void;
  readonly remove: () => void;
}

/**
 * What a form shows at one path.
 *
 * @example
 * const { label, control, required }: FormNode = describe(form, 'customer.email');
 *
 * @see `docs/drawing-forms.md`
 */
export interface FormNode {
  readonly path: string;
  /** A field is one control. A list and a record are groups to which rows may be added. */
  readonly kind: 'field' | 'group' | 'list' | 'record';
  readonly label: string;
  readonly description: string | undefined;
  /** `meta.control`. Failing that, a field has an input's type, `textarea`, `select` or `checkboxes`. */
  readonly control: string | undefined;
  /** Whether leaving it as it starts, blank or unchecked or without rows, is an issue now. */
  readonly required: boolean;
  /** Whether it, or a group around it, cannot be edited. */
  readonly readOnly: boolean;
  /** What a field offers to choose from. */
  readonly options: readonly NodeOption[] | undefined;
  /** Bounds of a number or a date, or of the length of a string or a list. */
  readonly min: Bound | undefined;
  readonly max: Bound | undefined;
  readonly meta: Meta;
  /** The paths of what applies now, in order. */
  readonly children: readonly string[];
  /** Whether a field holds a list, of choices or of files. */
  readonly multiple: boolean;
  /** What one row of a list is called, before its number. */
  readonly itemLabel: string | undefined;
  /** Whether it is a row of a list or an entry of a record, and so no fixed part of it. */
  readonly removable: boolean;
  readonly alternatives: Alternatives | undefined;
  readonly onDemand: OnDemand | undefined;
}
