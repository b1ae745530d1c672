import { quote } from '../../basics/quote.js';
import type { Steps } from '../../io/turns.js';
import { damaged } from './errors.js';
import { MB } from './limits.js';
import { parsePart } from './parse-part.js';
import { PLAIN_ROWS } from './plain-xml.js';
import { SheetParser, type SparseRow } from './sheet-parser.js';
import { MAX_KEPT_SIZE, type Survey, surveySheet } from './survey.js';
import type { Sheet, Workbook } from './workbook.js';
import type { Part } from './zip-directory.js';

/** Up to this size, a sheet is searched for merges even if only its top is wanted. */
const MAX_GLANCED_SIZE = 4 * MB;

export interface OpenSheet extends Pick<Survey, 'merges' | 'totals'> {
  /** The rows that hold something, from the top, in batches that may be empty. They are parsed as they are taken. */
  readonly batches: Iterable<readonly SparseRow[]>;
}

export function* openSheet(workbook: Workbook, sheet: Sheet): Steps<OpenSheet> {
  workbook.archive.admit(partOf(sheet));
  return yield* openSurveyed(workbook, sheet);
}

/** For the top rows alone. A large sheet is unpacked no further than it is read, so its merges are not known. */
export function* glanceAtSheet(workbook: Workbook, sheet: Sheet): Steps<OpenSheet> {
  const part = partOf(sheet);
  if (part.size <= MAX_GLANCED_SIZE) return yield* openSurveyed(workbook, sheet);
  return { merges: [], totals: [], batches: batchesOf(workbook, sheet, workbook.archive.textOf(part)) };
}

function* openSurveyed(workbook: Workbook, sheet: Sheet): Steps<OpenSheet> {
  const part = partOf(sheet);
  const { merges, totals, isInOrder, pieces } = yield* surveySheet(workbook.archive, part);
  const batches = batchesOf(workbook, sheet, pieces ?? workbook.archive.textOf(part));
  if (isInOrder) return { merges, totals, batches };
  if (part.size > MAX_KEPT_SIZE) throw damaged(`the rows of the sheet ${quote(sheet.name)} are out of order`);
  const all: SparseRow[][] = [];
  for (const batch of batches) {
    all.push(batch);
    yield;
  }
  return { merges, totals, batches: [sorted(all.flat())] };
}

function* batchesOf(workbook: Workbook, sheet: Sheet, pieces: Iterable<string>): Generator<SparseRow[]> {
  const parser = new SheetParser(sheet.name, workbook);
  for (const _ of parsePart(partOf(sheet), pieces, parser, PLAIN_ROWS)) yield parser.take();
}

/** Puts rows in order, and joins those of one number. */
function sorted(rows: readonly SparseRow[]): SparseRow[] {
  const joined: SparseRow[] = [];
  for (const row of rows.toSorted((a, b) => a.number - b.number)) {
    const last = joined.at(-1);
    if (last?.number === row.number) {
      last.columns.push(...row.columns);
      last.values.push(...row.values);
    } else joined.push(row);
  }
  return joined;
}

function partOf({ name, part }: Sheet): Part {
  if (!part) throw damaged(`the sheet ${quote(name)} is missing`);
  return part;
}
