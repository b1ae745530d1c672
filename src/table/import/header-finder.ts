import { type HeaderFit, type HeaderMatcher, MAX_TITLE_ROWS } from './headers.js';
import { isFigure } from './likely-header.js';
import { hasCells, headersIn, isBlankRow, type NumberedLine, type RowMerges } from './line.js';

/** How many rows of a summary, with a header of its own, may stand above the table. */
const MAX_SUMMARY_ROWS = 6;

export interface Header {
  readonly row: number;
  readonly headers: readonly string[];
  /** The two rows that the headers were joined from, if they were. */
  readonly halves?: readonly (readonly string[])[];
}

/** A row that may be the header. */
interface Candidate extends Header, HeaderFit {}

/** A row that has some text. */
interface TextRow {
  readonly headers: readonly string[];
  readonly merges: RowMerges | undefined;
}

/** Holds the top rows of a sheet until it can tell which is the header. */
export interface HeaderFinder {
  readonly held: NumberedLine[];
  best(): Candidate | undefined;
  /** Takes the next row, and says whether the header is now settled. */
  push(numbered: NumberedLine): boolean;
}

export function headerFinder(matcher: HeaderMatcher, statedRow: number | undefined): HeaderFinder {
  const held: NumberedLine[] = [];
  let best: Candidate | undefined;
  let above: TextRow | undefined;
  let lastBlankRow = 0;
  let lastFilledRow = 0;
  /** The most cells that a row so far has filled. */
  let widest = 0;
  /** The same, of the rows since the last blank one that hold no number or date. */
  let widestWords = 0;

  function push(numbered: NumberedLine): boolean {
    const { row, line, merges } = numbered;
    const headers = hasCells(line) && !isBlankRow(line) ? headersIn(line) : undefined;
    if (statedRow !== undefined && row < statedRow) return false;
    if (headers || !hasCells(line) || best) held.push(numbered);
    if (!headers) {
      lastBlankRow = row;
      widestWords = 0;
    } else if (statedRow === undefined || row === statedRow) consider(row, headers);
    if (headers && above) considerAsLowerHalf(row, above, headers, merges);
    above = headers && { headers, merges };
    if (headers) lastFilledRow = row;
    return isSettled(row);
  }

  function isSettled(row: number): boolean {
    if (statedRow !== undefined) return !best || best.isWhole || row > statedRow;
    if (!best) return false;
    if (!best.isSure) return row > MAX_TITLE_ROWS;
    // One word alone may be a title.
    return (best.isWhole && best.filled > 1) || row >= best.row + MAX_SUMMARY_ROWS;
  }

  function consider(row: number, headers: readonly string[]): void {
    const candidate = { row, headers, ...matcher.fit(headers) };
    const { matches, filled, isComplete } = candidate;
    const isWords = !headers.some(isFigure);
    const widestRival = isWords && isComplete ? widestWords : widest;
    // Below a row as wide as itself that may be the header, one match is more likely a value.
    const isChance = matches === 1 && filled > 1 && filled <= widestRival;
    widest = Math.max(widest, filled);
    if (isWords) widestWords = Math.max(widestWords, filled);
    if (isChance) return;
    if (beatsBest(candidate) || (isWords && isBelowTitle(candidate))) best = candidate;
  }

  /** Whether the best row so far is one word, perhaps beside figures, and this one names a field just as well. */
  function isBelowTitle({ row, matches, filled, isComplete }: Candidate): boolean {
    const words = best!.headers.filter((header) => header !== '' && !isFigure(header));
    if (words.length !== 1 || matches === 0 || !isComplete) return false;
    // In a table of one column, the word is a value unless only blank rows part it from the title.
    return filled > 1 || (lastFilledRow === best!.row && row > best!.row + 1);
  }

  function beatsBest(candidate: Candidate): boolean {
    if (!best) return true;
    const isApart = lastBlankRow > best.row;
    if (best.isSure) return isApart && candidate.isSure && candidate.matches > best.matches;
    // Right below a row that would do as the header, one with fewer cells is data that happens to name some fields.
    if (best.isComplete && best.matches > 0 && !isApart && candidate.filled < best.filled) return false;
    if (candidate.matches !== best.matches)
      return candidate.matches > best.matches || (candidate.isSure && !best.isComplete);
    return candidate.isSure && (isApart || candidate.filled >= best.filled || !best.isComplete);
  }

  /** A header may take two rows: "Address" above "City" and "Zip", beside a "Name" that is merged over both. */
  function considerAsLowerHalf(
    row: number,
    upper: TextRow,
    lower: readonly string[],
    merges: RowMerges | undefined,
  ): void {
    if (!best || best.row < row - 1) return;
    const isMerged = (merges?.fromAbove.length ?? 0) > 0;
    if (statedRow !== undefined && !isMerged) return;
    const headers = Array.from({ length: Math.max(upper.headers.length, lower.length) }, (_, at) => {
      const own = lower[at] ?? '';
      if (own === '' || merges?.fromAbove.includes(at)) return upper.headers[at] || own;
      const joined = `${groupAbove(upper, at)} ${own}`.trim();
      return matcher.match(joined).length > 0 || matcher.match(own).length === 0 ? joined : own;
    });
    // Without merges to show it, only a row that is all names can be half of a header.
    const isAllNames = (): boolean =>
      lower.every((own, at) => own === '' || matcher.match(headers[at]!).length > 0);
    if (!isMerged && !upper.merges?.spans.length && !isAllNames()) return;
    const fit = matcher.fit(headers);
    if (fit.matches > best.matches || (isMerged && fit.matches === best.matches && fit.matches > 0))
      best = { row, headers, halves: [upper.headers, lower], ...fit };
  }

  return { held, best: () => best, push };
}

/** The header that stands over a column. A CSV file shows a merge only as blanks to its right. */
function groupAbove({ headers, merges }: TextRow, column: number): string {
  if (!merges) return headers.slice(0, column + 1).findLast((header) => header !== '') ?? '';
  const [first = column] = merges.spans.find(([from, to]) => from <= column && column <= to) ?? [];
  return headers[first] ?? '';
}
