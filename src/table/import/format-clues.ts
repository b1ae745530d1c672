import type { DateOrder, DecimalMark } from '../../text/conventions.js';
import { decimalShownBy } from '../../text/file-numbers.js';
import { orderShownBy } from '../../text/parse-date.js';
import { isPlainNumber } from '../../text/parse-number.js';
import type { BoundColumn } from './bound-column.js';
import { OtherColumns } from './other-columns.js';

const DOT = 46;
const ZERO = 48;
const NINE = 57;

type Shown = DecimalMark | DateOrder | 'mixed' | undefined;

/** What the cells of one column show of how it writes numbers, or dates. */
interface ColumnClues {
  readonly column: BoundColumn;
  shown: Shown;
  /** Whether some cell could be read in two ways. */
  hasAmbiguousCell: boolean;
}

/** What a file's cells show of its decimal marks and day order. A column's own clues come first, then the others'. */
export class FormatClues {
  private readonly all: ColumnClues[];
  private readonly others: OtherColumns;
  private hasAmbiguousNumber = false;
  private isApplied = false;

  constructor(
    columns: readonly BoundColumn[],
    locale: string | undefined,
    /** Whether the file itself hints at decimal commas, as semicolons do. */
    private readonly suggestsCommas: boolean,
    /** The texts in a cell of a column with wildcards. */
    private readonly itemsIn: (cell: string, depth: number) => string[],
  ) {
    const isOpen = ({ subject, conventions }: BoundColumn): boolean =>
      subject === 'number' || (subject === 'date' && !conventions.readDate);
    const watched = locale ? [] : columns.filter(isOpen);
    this.all = watched.map((column) => ({ column, shown: undefined, hasAmbiguousCell: false }));
    const known = columns.filter(({ subject, stretches }) => subject || stretches.length > 1);
    this.others = new OtherColumns(new Set(known.map(({ index }) => index)));
  }

  /** Whether some cell so far depends on a column that has not shown how it is written. */
  get isInDoubt(): boolean {
    return this.all.some(({ hasAmbiguousCell, shown }) => hasAmbiguousCell && shown === undefined);
  }

  /** Learns from a row how its columns are written. It says whether the row's own meaning depends on that. */
  observe(cells: readonly unknown[]): boolean {
    let isAmbiguous = false;
    for (const clues of this.all) {
      const { index, stretches } = clues.column;
      if (index >= cells.length) break;
      const cell = cells[index];
      if (typeof cell !== 'string' || (stretches.length === 1 && isNoNews(clues, cell))) continue;
      // Runs for each cell, so a plain one is not wrapped in a list.
      if (stretches.length === 1) isAmbiguous = this.observeText(clues, cell) || isAmbiguous;
      else
        for (const text of this.itemsIn(cell, stretches.length - 1))
          isAmbiguous = this.observeText(clues, text) || isAmbiguous;
    }
    if (this.hasAmbiguousNumber && this.isInDoubt) this.searchOthers(cells);
    else this.others.keep(cells);
    return isAmbiguous;
  }

  /** Gives each column the conventions that the clues so far come to. */
  apply(): void {
    if (this.isApplied) return;
    const shows = (mark: Shown): boolean => this.all.some(({ shown }) => shown === mark);
    const doubtsDot = shows(',') || this.others.showCommas || (this.suggestsCommas && !shows('.'));
    const ofFile = { number: this.shownByAll('number'), date: this.shownByAll('date') };
    for (const { column, shown = ofFile[column.subject!] } of this.all) {
      const known = shown === 'mixed' ? undefined : shown;
      column.conventions =
        column.subject === 'date'
          ? { ...column.conventions, order: known as DateOrder | undefined }
          : {
              ...column.conventions,
              decimal: known as DecimalMark | undefined,
              doubtsDot: doubtsDot || shown === 'mixed',
            };
      if (column.stretches.length === 1) column.node.conventions = column.conventions;
    }
    this.isApplied = true;
  }

  private searchOthers(cells: readonly unknown[]): void {
    const { showCommas } = this.others;
    this.others.search(cells);
    if (this.others.showCommas !== showCommas) this.isApplied = false;
  }

  private observeText(clues: ColumnClues, text: string): boolean {
    const { subject, holdsText } = clues.column;
    // "12,5%" stays text in such a column, and so says nothing of its numbers.
    if (subject === 'number' && holdsText && !isPlainNumber(text)) return false;
    const shown = subject === 'number' ? decimalShownBy(text) : orderShownBy(text);
    if (shown === 'either') {
      clues.hasAmbiguousCell = true;
      this.hasAmbiguousNumber ||= subject === 'number';
    } else if (shown && shown !== clues.shown && clues.shown !== 'mixed') {
      clues.shown = clues.shown ? 'mixed' : shown;
      this.isApplied = false;
    }
    return shown === 'either';
  }

  /** What the columns of one subject agree on. */
  private shownByAll(subject: BoundColumn['subject']): Shown {
    const [first, other] = new Set(
      this.all.flatMap(({ column, shown }) => (column.subject === subject && shown ? [shown] : [])),
    );
    return other || first === 'mixed' ? undefined : first;
  }
}

/** Whether a cell surely shows nothing new: digits, with a point only where one was shown, or a day that starts with its year. */
function isNoNews({ column, shown }: ColumnClues, text: string): boolean {
  const { length } = text;
  let at = endOfDigits(text, 0);
  if (at === length || (column.subject === 'date' && at >= 4)) return true;
  // Three digits after a point could be a group.
  if (shown !== '.' || text.charCodeAt(at) !== DOT || length - at === 4) return false;
  at = endOfDigits(text, at + 1);
  return at === length;
}

function endOfDigits(text: string, from: number): number {
  let at = from;
  while (at < text.length && text.charCodeAt(at) >= ZERO && text.charCodeAt(at) <= NINE) at++;
  return at;
}
