import { patternText, toDeepPattern } from '../../path/deep-pattern.js';
import type { Pattern } from '../../path/filter.js';
import { pathError } from '../../path/path-error.js';
import { type Selector, selectorSegments } from '../../path/path-of.js';
import { pathText } from '../../path/path-text.js';
import type { CheckedPattern, PresentValue, WhileGeneric } from '../../path/path-value.js';
import { ANY_DEPTH, type PathInput, type Segment } from '../../path/segment.js';
import { groupedLabel } from '../../schema/model/field-groups.js';

/**
 * One column of a table of `T`: a path, a selector, a field, or one of these with a header and a format.
 * `format` gets each value that is not null or missing.
 *
 * @example
 * const columns: Column<Order>[] = ['id', (o) => o.customer.name, { path: 'lines[*].sku', header: 'Items' }];
 *
 * @see `docs/tables.md`
 */
export type Column<T = unknown, P = string> =
  | Checked<T, P>
  | readonly Segment[]
  | Selector<T>
  | (({ path: Checked<T, P> } | { value: (row: T) => unknown }) & {
      header?: string | undefined;
      label?: string | undefined;
      format?: Format<T, NoInfer<PresentValue<T, TextIn<P>>>> | undefined;
      /** In a workbook, how Excel shows the numbers or dates, such as `#,##0.00` or `d mmm yyyy`. What is no such code is ignored. */
      numberFormat?: SharedWithGrid;
      /** In a workbook, the width in characters, up to 255. With none or any other, such as `'20%'`, the column fits its cells. */
      width?: SharedWithGrid;
      /** As in a field. With the option `labels`, its `optionLabels` are written in place of the values. */
      meta?: SharedWithGrid;
    });

// A grid's column may hold anything under these names, and a program may read them as a text and a number. No other type allows both.
/** Any value, so that a grid's own column, which may use the name otherwise, can be passed as it is. */
// oxlint-disable-next-line typescript/no-explicit-any
type SharedWithGrid = any;

// For `{ path }`, `P` is inferred as both the object and its text.
/** A path or a pattern, checked against `T`. */
type Checked<T, P> =
  | (P extends Segment ? CheckedPattern<T, P> : never)
  | { generic: CheckedPattern<T, NoInfer<P>> }[WhileGeneric<T, P>];
/** The path of a column, as text. */
type TextIn<P> = [Extract<P, string>] extends [never] ? string : Extract<P, string>;

// As a method, it accepts a function that declares a narrower value than an unchecked path can promise.
/** A function that makes a cell of a value. */
type Format<T, V> = { format(value: NonNullable<V>, row: T): unknown }['format'];

/** Columns whose literal paths are each checked against `T`. */
export type Columns<T, P extends readonly unknown[]> = { readonly [K in keyof P]: Column<T, P[K]> };

/** How a column asks to look in a workbook. It may be meant for a grid, so the workbook takes only what it can use. */
export interface ColumnLook {
  readonly numberFormat?: unknown;
  readonly width?: unknown;
}

/** What a field says of its values. A grid's column may hold anything under these names. */
interface FieldFacts {
  readonly kind?: unknown;
  readonly options?: unknown;
  readonly meta?: { readonly optionLabels?: unknown } | undefined;
}

/** A column in one form, however it was written. */
export interface ColumnSpec extends ColumnLook {
  readonly header: string;
  readonly path: Pattern;
  readonly field?: FieldFacts | undefined;
  /** Gives what `path` starts from, in place of the row. */
  readonly value?: ((row: unknown) => unknown) | undefined;
  readonly format?: ((value: unknown, row: unknown) => unknown) | undefined;
  /** A pattern with `..`, in place of `path`. Its matches belong to no one list, so they are always joined. */
  readonly deepPattern?: Pattern | undefined;
}

/** A column as the caller wrote it, with a bare path or selector put under `path`. */
interface ColumnInput extends ColumnLook, FieldFacts {
  path?: PathInput | Selector<never>;
  value?: (row: unknown) => unknown;
  header?: string;
  label?: string;
  format?: ColumnSpec['format'];
}

export function toSpecs(columns: readonly unknown[]): ColumnSpec[] {
  if (!Array.isArray(columns))
    throw new TypeError('The columns must be a list. Pass undefined to have them inferred.');
  const inputs = columns.map(
    (column): ColumnInput =>
      typeof column === 'object' && !Array.isArray(column) ? { ...column } : { path: column },
  );
  const nameCounts = new Map<string | undefined, number>();
  const count = (name: string | undefined): unknown => nameCounts.set(name, (nameCounts.get(name) ?? 0) + 1);
  for (const { header, label } of inputs) count(header ?? label);
  // A label that two fields share would not say which is which.
  const labels = inputs.map((input) => (nameCounts.get(input.label) === 1 ? input.label : undefined));
  const grouped = inputs.map((input, at) =>
    (input.header ?? labels[at]) === undefined ? groupedLabel(input) : undefined,
  );
  for (const name of grouped) count(name);

  return inputs.map(({ path, value, header, label, format, numberFormat, width }, at) => {
    const shared = { format, numberFormat, width, field: inputs[at] };
    if (typeof value === 'function')
      return { header: header ?? label ?? defaultHeader(value, at), path: [], value, ...shared };
    if (path === undefined)
      throw pathError('syntax', 'export', '', `column ${at + 1} needs a path, or a function as its value.`);
    const segments = typeof path === 'function' ? pathOfSelector(path, at) : toDeepPattern(path);
    const uniqueLabel = labels[at] ?? (nameCounts.get(grouped[at]) === 1 ? grouped[at] : undefined);
    const name = header ?? uniqueLabel ?? (typeof path === 'string' ? path : patternText(segments));
    if (segments.includes(ANY_DEPTH)) return { header: name, path: [], deepPattern: segments, ...shared };
    return { header: name, path: segments, ...shared };
  });
}

function pathOfSelector(selector: Selector<never>, at: number): Segment[] {
  try {
    return selectorSegments(selector);
  } catch {
    throw pathError(
      'syntax',
      'export',
      '',
      `column ${at + 1} does more than follow members. Write it as { header, value: (row) => … }.`,
    );
  }
}

function defaultHeader(value: Selector<never>, at: number): string {
  try {
    return pathText(selectorSegments(value));
  } catch {
    return `Column ${at + 1}`;
  }
}
