import { type HeaderFit, type HeaderMatcher, MAX_TITLE_ROWS } from './headers.js';
import { isFigure } from './likely-header.js';
import { hasCells, headersIn, isBlankCell, type NumberedLine, type RowMerges } from './line.js';

/** How many rows of a summary, with a header of its own, may stand above the table. */
const MAX_SUMMARY_ROWS = 6;

/** A row that may be the header. */
export interface Candidate extends HeaderFit {
  readonly row: number;
  readonly headers: readonly string[];
  /** The two rows that the headers were joined from, if they were. */
  readonly halves?: readonly (readonly string[])[];
}

/** Holds the top rows of a sheet until it can tell which is the header. */
export class HeaderFinder {
  readonly held: NumberedLine[] = [];
  best: Candidate | undefined;
  /** The row before, if it had any text. */
  private above: { headers: readonly string[]; merges: RowMerges | undefined } | undefined;
  private lastBlankRow = 0;
  /** The most cells that a row so far has filled. */
  private widest = 0;
  /** The same, of the rows since the last blank one that hold no number or date. */
  private widestWords = 0;
  private lastFilledRow = 0;

  constructor(
    private readonly matcher: HeaderMatcher,
    private readonly statedRow: number | undefined,
  ) {}

  /** Takes the next row, and says whether the header is now settled. */
  push(numbered: NumberedLine): boolean {
    const { row, line, merges } = numbered;
    const headers = hasCells(line) && !line.every(isBlankCell) ? headersIn(line) : undefined;
    if (this.statedRow !== undefined && row < this.statedRow) return false;
    if (headers || !hasCells(line) || this.best) this.held.push(numbered);
    if (!headers) {
      this.lastBlankRow = row;
      this.widestWords = 0;
    } else if (this.statedRow === undefined || row === this.statedRow) this.consider(row, headers);
    if (headers && this.above) this.considerAsLowerHalf(row, headers, merges);
    this.above = headers && { headers, merges };
    if (headers) this.lastFilledRow = row;
    return this.isSettled(row);
  }

  private isSettled(row: number): boolean {
    const { best, statedRow } = this;
    if (statedRow !== undefined) return !best || best.isWhole || row > statedRow;
    if (!best) return false;
    if (!best.isSure) return row > MAX_TITLE_ROWS;
    // One word alone may be a title.
    return (best.isWhole && best.filled > 1) || row >= best.row + MAX_SUMMARY_ROWS;
  }

  private consider(row: number, headers: readonly string[]): void {
    const candidate = { row, headers, ...this.matcher.fit(headers) };
    const { matches, filled, isComplete } = candidate;
    const isWords = !headers.some(isFigure);
    const widestRival = isWords && isComplete ? this.widestWords : this.widest;
    // Below a row as wide as itself that may be the header, one match is more likely a value.
    const isChance = matches === 1 && filled > 1 && filled <= widestRival;
    this.widest = Math.max(this.widest, filled);
    if (isWords) this.widestWords = Math.max(this.widestWords, filled);
    if (isChance) return;
    if (this.beatsBest(candidate) || (isWords && this.isBelowTitle(candidate))) this.best = candidate;
  }

  /** Whether the best row so far is one word, perhaps beside figures, and this one names a field just as well. */
  private isBelowTitle({ row, matches, filled, isComplete }: Candidate): boolean {
    const best = this.best!;
    const words = best.headers.filter((header) => header !== '' && !isFigure(header));
    if (words.length !== 1 || matches === 0 || !isComplete) return false;
    // In a table of one column, the word is a value unless only blank rows part it from the title.
    return filled > 1 || (this.lastFilledRow === best.row && row > best.row + 1);
  }

  private beatsBest(candidate: Candidate): boolean {
    const { best } = this;
    if (!best) return true;
    const isApart = this.lastBlankRow > best.row;
    if (best.isSure) return isApart && candidate.isSure && candidate.matches > best.matches;
    // Right below a row that would do as the header, one with fewer cells is data that happens to name some fields.
    if (best.isComplete && best.matches > 0 && !isApart && candidate.filled < best.filled) return false;
    if (candidate.matches !== best.matches)
      return candidate.matches > best.matches || (candidate.isSure && !best.isComplete);
    return candidate.isSure && (isApart || candidate.filled >= best.filled || !best.isComplete);
  }

  /** A header may take two rows: "Address" above "City" and "Zip", beside a "Name" that is merged over both. */
  private considerAsLowerHalf(row: number, lower: readonly string[], merges: RowMerges | undefined): void {
    const { best, matcher } = this;
    const upper = this.above!;
    if (!best || best.row < row - 1) return;
    const isMerged = (merges?.fromAbove.length ?? 0) > 0;
    if (this.statedRow !== undefined && !isMerged) return;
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
      this.best = { row, headers, halves: [upper.headers, lower], ...fit };
  }
}

/** The header that stands over a column. A CSV file shows a merge only as blanks to its right. */
function groupAbove(
  { headers, merges }: { headers: readonly string[]; merges: RowMerges | undefined },
  column: number,
): string {
  if (!merges) return headers.slice(0, column + 1).findLast((header) => header !== '') ?? '';
  const [first = column] = merges.spans.find(([from, to]) => from <= column && column <= to) ?? [];
  return headers[first] ?? '';
}
