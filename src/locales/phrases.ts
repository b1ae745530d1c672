import type { IssueCode, IssueFacts } from '../schema/wording.js';

/** The codes whose message is the same whatever the facts. */
type PlainCode = Exclude<
  IssueCode,
  | 'invalid_type'
  | 'invalid_value'
  | 'invalid_format'
  | 'invalid_union'
  | 'unrecognized_keys'
  | 'too_small'
  | 'too_big'
  | 'not_multiple_of'
  | 'ambiguous'
  | 'missing_column'
  | 'duplicate_column'
>;

export type Wanted =
  | 'string'
  | 'number'
  | 'int'
  | 'decimal_comma'
  | 'decimal_point'
  | 'boolean'
  | 'date'
  | 'datetime'
  | 'time'
  | 'email'
  | 'url'
  | 'array'
  | 'object'
  | 'file'
  | 'enum'
  | 'xor';

export type Unit = 'character' | 'item' | 'byte';
type Bounds = Record<NonNullable<IssueFacts['bound']>, string>;

/** The sentences of one language. Each function gets text that is already quoted, or written in the locale. */
export interface Phrases {
  readonly locale: string;
  readonly quotes: readonly [open: string, close: string];
  /** What stands between two sentences. */
  readonly space: string;
  readonly plain: Record<PlainCode, string>;
  readonly wanted: Record<Wanted, string>;
  readonly refused: (text: string) => string;
  /** Of a cell's text, such as `N/A`, that stands for no value. */
  readonly meansBlank: (text: string) => string;
  readonly wrongFormat: string;
  readonly part: Record<'starts_with' | 'ends_with' | 'includes', (part: string) => string>;
  readonly mustCheck: string;
  readonly allowed: (options: string) => string;
  readonly unknownField: (names: string) => string;
  readonly multiple: (step: string) => string;
  /** How a length stands to its limit, then a number, then a date. */
  readonly min: Bounds;
  readonly max: Bounds;
  readonly least: Omit<Bounds, 'exact'>;
  readonly greatest: Omit<Bounds, 'exact'>;
  readonly earliest: Omit<Bounds, 'exact'>;
  readonly latest: Omit<Bounds, 'exact'>;
  readonly units: Record<Unit, readonly [one: string, many: string]>;
  readonly numberBound: (relation: string, limit: string) => string;
  readonly dateBound: (relation: string, limit: string) => string;
  readonly sizeBound: (relation: string, limit: string, unit: string) => string;
  readonly unclear: (text: string | undefined) => string;
  readonly couldBe: (readings: string) => string;
  readonly missingColumn: string;
  readonly meant: (header: string) => string;
  readonly duplicateColumns: (letters: string) => string;
  readonly row: (row: number) => string;
  readonly line: (line: number) => string;
  readonly column: (column: string) => string;
  readonly place: (parts: string[], message: string) => string;
}
