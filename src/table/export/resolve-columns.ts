import { getOrAdd } from '../../basics/get-or-add.js';
import { quote } from '../../basics/quote.js';
import type { Issue } from '../../schema/result.js';
import { type IssueFacts, type MessagesOption, messageOf } from '../../schema/wording.js';
import { toSpecs } from './column.js';
import { columnFinder, columnKey } from './column-key.js';

/** A path, or a field or a column that has one. */
type Offered = string | { readonly path: string };

/** An offered column, with the header that was picked for it. */
type Resolved<C> = C extends string ? { path: C; header: string } : Omit<C, 'header'> & { header: string };

/** A `Result`, whose `partial` has the columns that did resolve. */
type Resolution<C> =
  | { success: true; data: Resolved<C>[]; issues?: undefined; partial?: undefined }
  | { success: false; data?: undefined; issues: Issue[]; partial: Resolved<C>[] };

type NamedColumn = { path: string; header: string };
/** An offered column, and the header that a picker gives it. */
type Offer = { column: { path: string }; header: string };
type Finder = (key: string) => Offer | undefined;
type Fault = IssueFacts & { path: string };

/** A larger offer may still be picked whole. */
const MAX_COLUMNS = 1000;
const MAX_TEXT_LENGTH = 1000;

/**
 * The offered columns that a picker's value names, in its order and with its headers. `picked` may come from a
 * stranger: what was not offered is an issue, and only the `path` and the `header` of an entry are read.
 *
 * @example
 * const { success, data, issues } = resolveColumns(request.body.columns, fields(Order));
 * if (success) response.send(toCsv(orders, data));
 *
 * @throws {TypeError} If an offered column has no path as text.
 * @see `docs/tables.md`
 */
export function resolveColumns<C extends Offered>(
  picked: unknown,
  offered: readonly C[],
  { messages }: MessagesOption = {},
): Resolution<C> {
  const find = finderOf(offered);
  const fault = faultOfList(picked, Math.max(MAX_COLUMNS, offered.length));
  const results = fault
    ? [{ fault }]
    : Array.from(picked as unknown[], (entry, at) => resolve(entry, at, find));
  const columns: unknown[] = [];
  const issues: Issue[] = [];
  for (const result of results) {
    if ('column' in result) {
      columns.push(result.column);
      continue;
    }
    const { path, ...facts } = result.fault;
    issues.push({ path, code: facts.code, message: messageOf(messages, facts) });
  }
  const data = columns as Resolved<C>[];
  return issues.length === 0 ? { success: true, data } : { success: false, issues, partial: data };
}

/** Of two columns with one path, the first counts. */
function finderOf(offered: readonly Offered[]): Finder {
  const columns = offered.map((column) => (typeof column === 'string' ? { path: column } : column));
  const unnamed = columns.findIndex((column) => typeof column?.path !== 'string');
  if (unnamed >= 0)
    throw new TypeError(`Offered column ${unnamed + 1} needs a path as text, by which it is picked.`);
  // A computed column without a label is headed by its name.
  const specs = toSpecs(
    columns.map((column) => ('value' in column ? { label: column.path, ...column } : column)),
  );
  const offers = columns.map((column, at) => ({ column, header: specs[at]!.header }));
  const byKey = new Map<string, Offer>();
  for (const offer of offers) getOrAdd(byKey, columnKey(offer.column.path), () => offer);
  return columnFinder(byKey, offers, specs);
}

function faultOfList(picked: unknown, limit: number): Fault | undefined {
  const list = { path: '', expected: 'array' };
  if (!Array.isArray(picked))
    return { ...list, code: 'invalid_type', message: 'The columns must be a list of { path, header }.' };
  const bounded = { ...list, bound: 'inclusive' } as const;
  if (picked.length === 0)
    return { ...bounded, code: 'too_small', limit: 1, message: 'Choose at least one column.' };
  if (picked.length > limit)
    return { ...bounded, code: 'too_big', limit, message: `Choose at most ${limit} columns.` };
  return undefined;
}

function resolve(entry: unknown, at: number, find: Finder): { column: NamedColumn } | { fault: Fault } {
  const wrongType = (member: string, expected: string, message: string): { fault: Fault } => ({
    fault: { path: `[${at}]${member}`, code: 'invalid_type', expected, message },
  });
  if (typeof entry !== 'object' || entry === null || Array.isArray(entry))
    return wrongType('', 'object', 'A column must be { path, header }.');
  const { path, header: given } = entry as Record<string, unknown>;
  if (typeof path !== 'string') return wrongType('.path', 'string', 'The path of a column must be text.');
  const offer = find(columnKey(path));
  if (!offer) {
    const message = `${quote(path)} is not one of the columns that can be exported.`;
    return { fault: { path: `[${at}].path`, code: 'invalid_value', expected: 'enum', text: path, message } };
  }
  const header = given ?? '';
  if (typeof header !== 'string') return wrongType('.header', 'string', 'A header must be text.');
  if (header.length > MAX_TEXT_LENGTH) {
    const message = `A header has at most ${MAX_TEXT_LENGTH} characters.`;
    const bound = { expected: 'string', limit: MAX_TEXT_LENGTH, bound: 'inclusive' } as const;
    return { fault: { path: `[${at}].header`, code: 'too_big', ...bound, message } };
  }
  return { column: { ...offer.column, header: header.trim() === '' ? offer.header : header } };
}
