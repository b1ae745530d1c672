import type { Steps } from '../../io/turns.js';
import { columnIndex } from '../../table/column-letters.js';
import { MAX_ROW, type Range, rangeOf } from './addresses.js';
import type { Archive } from './archive.js';
import { overLimit, tooManyCells } from './errors.js';
import { MB } from './limits.js';
import { linksOf, partsOfType } from './links.js';
import { visitElements } from './parse-part.js';
import type { Part } from './zip-directory.js';

// Merges and tables are listed after the cells, and are needed before them. So a sheet is first unpacked and
// searched without being parsed, which is several times faster. That also finds a sheet that is too large, or
// whose size or checksum is wrong, before any of its rows is given out.

export interface Survey {
  merges: Range[];
  /** The totals rows that tables declare. */
  totals: Range[];
  isInOrder: boolean;
  /** The sheet's text, if it is small enough to keep for the parser. */
  pieces: string[] | undefined;
}

export const MAX_KEPT_SIZE = 16 * MB;
const MAX_MERGES = 1_000_000;
/** Of a tag that is cut by the end of a piece. */
const MAX_TAG_LENGTH = 1024;

const ROW = /[<:]row r="(\d+)"/g;
/** A row with cells and no number, which is the one after the last. */
const BARE_ROW = /<(?:\w+:)?row(?![^<>]{0,200}\sr=)(?:\s[^<>/]{0,200})?>(?!<\/)/g;
/** A cell that has content. */
const CELL = / r=["']([A-Z]{1,3})(\d+)["'][^<>/]{0,200}>(?=<[\w:]+>[^<]|<(?:\w+:)?is>)/g;
/** The same, past column Z. */
const FAR_CELL = new RegExp(CELL.source.replace('{1,3}', '{2,3}'), 'g');
const NEAR_COLUMNS = 26;
const MERGE = /<(?:[\w.-]+:)?mergeCell\s[^<>]{0,200}?ref\s*=\s*["']([^"'<>]*)/g;
const END_OF_CELLS = /<\/(?:[\w.-]+:)?sheetData\s*>/;

export function* surveySheet(archive: Archive, part: Part): Steps<Survey> {
  const pieces: string[] | undefined = part.size <= MAX_KEPT_SIZE ? [] : undefined;
  const maxCells = archive.limits.cells;
  // Looking at every cell takes time, and only a large sheet can pass a limit within its near columns.
  const countsAll = part.size > MAX_KEPT_SIZE && MAX_ROW * NEAR_COLUMNS > maxCells;
  const search = new SheetSearch(maxCells, countsAll ? CELL : FAR_CELL);
  let carried = '';
  for (const piece of archive.textOf(part)) {
    pieces?.push(piece);
    const text = carried + piece;
    const lastTag = text.lastIndexOf('<');
    const end = lastTag >= 0 && text.length - lastTag <= MAX_TAG_LENGTH ? lastTag : text.length;
    search.look(text.slice(0, end));
    carried = text.slice(end);
    yield;
  }
  const { merges, isInOrder, hasTables } = search;
  return { merges, totals: hasTables ? yield* totalsOf(archive, part) : [], isInOrder, pieces };
}

class SheetSearch {
  readonly merges: Range[] = [];
  hasTables = false;
  isInOrder = true;
  private isPastCells = false;
  private lastRow = 0;
  private bareRows = 0;
  private span = 0;
  private spanRow = '';
  private rowWidth = 0;

  constructor(
    private readonly maxCells: number,
    private readonly countedCell: RegExp,
  ) {}

  look(text: string): void {
    if (this.isPastCells) return this.lookPastCells(text);
    for (const match of text.matchAll(ROW)) {
      const row = Number(match[1]);
      if (row < this.lastRow) this.isInOrder = false;
      this.lastRow = row;
    }
    if (this.countedCell === CELL) this.bareRows += text.match(BARE_ROW)?.length ?? 0;
    if (this.bareRows > MAX_ROW) throw tooManyRows();
    // Past the last row, only empty rows may follow.
    const counted = this.lastRow > MAX_ROW ? CELL : this.countedCell;
    for (const match of text.matchAll(counted)) this.widen(match[2]!, columnIndex(match[1]!) + 1);
    const end = text.includes('sheetData') ? text.search(END_OF_CELLS) : -1;
    if (end < 0) return;
    this.isPastCells = true;
    this.lookPastCells(text.slice(end));
  }

  private widen(row: string, width: number): void {
    if (Number(row) > MAX_ROW) throw tooManyRows();
    if (row !== this.spanRow) this.rowWidth = 0;
    this.span += Math.max(0, width - this.rowWidth);
    this.spanRow = row;
    this.rowWidth = Math.max(width, this.rowWidth);
    if (this.span > this.maxCells) throw tooManyCells(this.maxCells);
  }

  private lookPastCells(text: string): void {
    this.hasTables ||= text.includes('tablePart');
    for (const match of text.matchAll(MERGE)) {
      const range = rangeOf(match[1]!);
      if (range) this.merges.push(range);
    }
    if (this.merges.length > MAX_MERGES) throw overLimit(`A sheet has over ${MAX_MERGES} merged cells`);
  }
}

function tooManyRows(): Error {
  return overLimit(`A sheet has over ${MAX_ROW} rows`);
}

function* totalsOf(archive: Archive, sheet: Part): Steps<Range[]> {
  const totals: Range[] = [];
  for (const table of partsOfType(yield* linksOf(archive, sheet.name), 'table'))
    yield* visitElements(archive, table, (path, { ref = '', totalsRowCount }) => {
      const range = path === '/table' && Number(totalsRowCount) > 0 ? rangeOf(ref) : undefined;
      if (range) totals.push({ ...range, top: range.bottom });
    });
  return totals;
}
