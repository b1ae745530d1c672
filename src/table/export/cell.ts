import { kindOf } from '../../kinds/kind-of.js';
import { isValueObject } from '../../kinds/leaf.js';
import { pathError } from '../../path/path-error.js';
import { valueText } from '../../text/value-text.js';
import { isDate } from '../../values/built-ins.js';
import { primitiveOf } from '../../values/json-form.js';
import type { ColumnSpec } from './column.js';

/**
 * One cell of what `toTable` gives.
 *
 * @example
 * const cells: Cell[][] = toTable(orders).rows;
 *
 * @see `docs/tables.md`
 */
export type Cell = string | number | bigint | boolean | Date | null;

export function toCell(value: unknown, { header }: ColumnSpec): Cell {
  if (
    typeof value === 'string' ||
    typeof value === 'number' ||
    typeof value === 'boolean' ||
    typeof value === 'bigint'
  )
    return value;
  if (value == null || typeof value === 'function') return null;
  if (isDate(value)) return value instanceof Date ? value : new Date(value);
  const primitive =
    typeof value === 'object' && kindOf(value) === 'leaf' && isValueObject(value)
      ? primitiveOf(value)
      : undefined;
  if (primitive !== undefined) return primitive;
  try {
    return valueText(value);
  } catch (error) {
    if (!(error instanceof TypeError && /circular|cyclic/i.test(error.message))) throw error;
    throw pathError(
      'unwritable',
      'export',
      header,
      'its value holds itself, and JSON has no cycles. Name the members that you want.',
    );
  }
}
