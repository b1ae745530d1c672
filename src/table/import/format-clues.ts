import type { DateOrder, DecimalMark } from '../../text/conventions.js';
import { decimalShownBy } from '../../text/file-numbers.js';
import { orderShownBy } from '../../text/parse-date.js';
import { isPlainNumber } from '../../text/parse-number.js';
import type { BoundColumn, ColumnSettings } from './bound-column.js';
import { otherColumns } from './other-columns.js';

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
export interface FormatClues {
  /** Whether some cell so far depends on a column that has not shown how it is written. */
  isInDoubt(): boolean;
  /** Learns from a row how its columns are written. It says whether the row's own meaning depends on that. */
  observe(cells: readonly unknown[]): boolean;
  /** Gives each column the conventions that the clues so far come to. */
  apply(): void;
}

/** `itemsIn` gives the texts in a cell of a column with wildcards. */
export function formatClues(
  columns: readonly BoundColumn[],
  { conventions, suggestsCommas }: ColumnSettings,
  itemsIn: (cell: string, depth: number) => string[],
): FormatClues {
  const isOpen = ({ subject }: BoundColumn): boolean =>
    subject === 'number' || (subject === 'date' && !conventions.readDate);
  const watched = conventions.locale ? [] : columns.filter(isOpen);
  const all = watched.map((column): ColumnClues => ({ column, shown: undefined, hasAmbiguousCell: false }));
  const known = columns.filter(({ subject, stretches }) => subject || stretches.length > 1);
  const others = otherColumns(new Set(known.map(({ index }) => index)));
  let hasAmbiguousNumber = false;
  let isApplied = false;

  function isInDoubt(): boolean {
    return all.some(({ hasAmbiguousCell, shown }) => hasAmbiguousCell && shown === undefined);
  }

  function observe(cells: readonly unknown[]): boolean {
    let isAmbiguous = false;
    for (const clues of all) {
      const { index, stretches } = clues.column;
      if (index >= cells.length) break;
      const cell = cells[index];
      if (typeof cell !== 'string' || (stretches.length === 1 && isNoNews(clues, cell))) continue;
      // Runs for each cell, so a plain one is not wrapped in a list.
      if (stretches.length === 1) isAmbiguous = observeText(clues, cell) || isAmbiguous;
      else
        for (const text of itemsIn(cell, stretches.length - 1))
          isAmbiguous = observeText(clues, text) || isAmbiguous;
    }
    if (hasAmbiguousNumber && isInDoubt()) searchOthers(cells);
    else others.keep(cells);
    return isAmbiguous;
  }

  function apply(): void {
    if (isApplied) return;
    const shows = (mark: Shown): boolean => all.some(({ shown }) => shown === mark);
    const doubtsDot = shows(',') || others.withCommas.size > 0 || (suggestsCommas && !shows('.'));
    const ofFile = { number: shownByAll('number'), date: shownByAll('date') };
    for (const { column, shown = ofFile[column.subject!] } of all) {
      const settled = shown === 'mixed' ? undefined : shown;
      column.conventions =
        column.subject === 'date'
          ? { ...column.conventions, order: settled as DateOrder | undefined }
          : {
              ...column.conventions,
              decimal: settled as DecimalMark | undefined,
              doubtsDot: doubtsDot || shown === 'mixed',
            };
      if (column.stretches.length === 1) column.node.conventions = column.conventions;
    }
    isApplied = true;
  }

  function searchOthers(cells: readonly unknown[]): void {
    const { size } = others.withCommas;
    others.search(cells);
    if (others.withCommas.size !== size) isApplied = false;
  }

  function observeText(clues: ColumnClues, text: string): boolean {
    const { subject, holdsText } = clues.column;
    // "12,5%" stays text in such a column, and so says nothing of its numbers.
    if (subject === 'number' && holdsText && !isPlainNumber(text)) return false;
    const shown = subject === 'number' ? decimalShownBy(text) : orderShownBy(text);
    if (shown === 'either') {
      clues.hasAmbiguousCell = true;
      hasAmbiguousNumber ||= subject === 'number';
    } else if (shown && shown !== clues.shown && clues.shown !== 'mixed') {
      clues.shown = clues.shown ? 'mixed' : shown;
      isApplied = false;
    }
    return shown === 'either';
  }

  /** What the columns of one subject agree on. */
  function shownByAll(subject: BoundColumn['subject']): Shown {
    const [first, other] = new Set(
      all.flatMap(({ column, shown }) => (column.subject === subject && shown ? [shown] : [])),
    );
    return other || first === 'mixed' ? undefined : first;
  }

  return { isInDoubt, observe, apply };
}

/** Whether a cell surely shows nothing new: digits, with a point only where one was shown, or a day that starts with its year. */
function isNoNews({ column, shown }: ColumnClues, text: string): boolean {
  const at = endOfDigits(text, 0);
  if (at === text.length || (at >= 4 && column.subject === 'date')) return true;
  // Three digits after a point could be a group.
  if (shown !== '.' || text.charCodeAt(at) !== DOT || text.length - at === 4) return false;
  return endOfDigits(text, at + 1) === text.length;
}

function endOfDigits(text: string, from: number): number {
  let at = from;
  for (; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code < ZERO || code > NINE) break;
  }
  return at;
}
