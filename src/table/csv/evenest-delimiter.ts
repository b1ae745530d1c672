import { type CsvRecord, type Dialect, recordsIn } from './records.js';

const ROWS_TO_JUDGE = 100;
/** A number with a decimal comma, and perhaps a sign, grouping, a currency or a unit. */
const DECIMAL_COMMA = /^[^,\d]{0,5}\d[\d.'’\s]*,\d+(?:e[+-]?\d+)?[^,\d]{0,5}$/i;

export function hasDecimalComma(text: string): boolean {
  return DECIMAL_COMMA.test(text);
}

/** Whether any commas in a text are its own: a decimal mark, or each before a space as in prose. */
export function ownsItsCommas(text: string): boolean {
  return !/,(?! +\S)/.test(text) || hasDecimalComma(text);
}

/** The dialect that splits the rows of a sample best, if any splits them. Of two that do as well, the later. */
export function evenestOf(
  candidates: readonly Dialect[],
  sample: string,
  isWhole: boolean,
): Dialect | undefined {
  const present = candidates.filter(({ delimiter }) => sample.includes(delimiter));
  const trials = present.map((dialect) => {
    const records = recordsIn(sample, dialect, isWhole, ROWS_TO_JUDGE);
    const hasBadQuote = records.some((record) => typeof record === 'string');
    return { dialect, hasBadQuote, score: scoreOf(records) };
  });
  // A bad quote rejects a candidate, unless no other reads the quotes either: then the fault is the file's.
  const areQuotesRead = trials.some(
    ({ dialect, hasBadQuote, score }) => !hasBadQuote && score > 0 && opensQuote(sample, dialect),
  );
  const left = trials.filter(({ hasBadQuote, score }) => score > 0 && !(hasBadQuote && areQuotesRead));
  return left.sort((a, b) => a.score - b.score).at(-1)?.dialect;
}

function opensQuote(sample: string, { delimiter, quote }: Dialect): boolean {
  return ['\n', '\r', delimiter].some((before) => `\n${sample}`.includes(`${before}${quote}`));
}

/** A point for each row of the usual width, and two for each row that leaves no other delimiter in its cells. Width breaks a tie. */
function scoreOf(records: readonly CsvRecord[]): number {
  const rowsByWidth = new Map<number, number>();
  let cleanRows = 0;
  for (const cells of records) {
    if (typeof cells === 'string' || cells.length < 2) continue;
    rowsByWidth.set(cells.length, (rowsByWidth.get(cells.length) ?? 0) + 1);
    if (cells.every((cell) => !/[;\t|]/.test(cell) && ownsItsCommas(cell))) cleanRows++;
  }
  return (
    2 * cleanRows + Math.max(0, ...Array.from(rowsByWidth, ([width, rows]) => rows + width / (width + 1)))
  );
}
