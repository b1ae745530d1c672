import { Zip, ZipDeflate } from 'fflate/browser';
import { concat } from '../../io/bytes.js';
import { type Rows, Source } from '../../io/source.js';
import type { StreamOptions } from '../../io/streams.js';
import { paceOf, type Steps } from '../../io/turns.js';
import { PathError } from '../../path/path-error.js';
import type { Cell } from '../../table/export/cell.js';
import { checkedRows, type Layout, layoutOf, type TableOptions } from '../../table/export/layout.js';
import { lineBatchesOf, linesPerStep, ROWS_PER_BATCH } from '../../table/export/line-batches.js';
import {
  openingParts,
  type SheetExtent,
  sheetEnd,
  sheetPartName,
  sheetStart,
  workbookPart,
} from './parts.js';
import { checkSheetNames } from './sheet-names.js';
import { SheetRows } from './sheet-rows.js';
import { Styles } from './styles.js';
import { columnWidth, LINES_FOR_WIDTHS } from './widths.js';
import { workbookCell } from './workbook-cell.js';

export interface SheetInput {
  readonly sheet?: string | undefined;
  readonly rows: Rows<unknown>;
  readonly columns?: readonly unknown[] | undefined;
}

type Chunk = Uint8Array<ArrayBuffer>;
type Options = TableOptions & StreamOptions;

/** A ZIP archive without extensions holds no larger part. */
const MAX_PART_SIZE = 2 ** 32 - 1;

/** A sheet's rows are collected first, since its columns may depend on all of them. */
export async function workbookBytes(
  inputs: readonly (Partial<SheetInput> | undefined)[],
  options: Options,
): Promise<Chunk> {
  const pace = paceOf(options.signal);
  const sheets: SheetInput[] = [];
  for (const _ of collect(inputs, sheets)) {
    // It waits only once a turn is due, so that a Set is copied before the caller can change it.
    const turn = pace();
    if (turn) await turn;
  }
  const chunks: Chunk[] = [];
  const write = workbookChunks(sheets, options);
  for await (const chunk of write((rows) => new Source(rows, options.signal))) chunks.push(chunk);
  return concat(chunks);
}

/** Adds each sheet to `sheets`, with its rows as an array. */
function* collect(inputs: readonly (Partial<SheetInput> | undefined)[], sheets: SheetInput[]): Steps<void> {
  for (const input of inputs) {
    const given = checkedRows(input?.rows);
    const rows: unknown[] = [];
    sheets.push({ ...input, rows: Array.isArray(given) ? given : rows });
    if (Array.isArray(given)) continue;
    for (const row of given) {
      rows.push(row);
      if (rows.length % ROWS_PER_BATCH === 0) yield;
    }
  }
}

/** Checks names and columns at once. The function that it gives writes the file, as it is read. */
export function workbookChunks(
  inputs: readonly SheetInput[],
  options: Options,
): (sourceOf: (rows: Rows<unknown>) => Source<unknown>) => AsyncGenerator<Chunk> {
  const names = inputs.map(({ sheet }, at) => sheet ?? `Sheet${at + 1}`);
  checkSheetNames(names);
  const styles = new Styles();
  // A column's `numberFormat` says how its date cells show.
  const withDateCells = { ...options, dateFormat: undefined };
  const sheets = inputs.map(({ rows, columns }, at) => {
    const layout = layoutOf(Array.isArray(rows) ? rows : undefined, columns, withDateCells, workbookCell);
    return { name: names[at]!, rows, layout, writer: new SheetRows(layout, styles) };
  });

  return async function* (sourceOf) {
    const encoder = new TextEncoder();
    const ready: Uint8Array[] = [];
    const zip = new Zip((error, chunk) => {
      if (error) throw error;
      ready.push(chunk);
    });
    const open = (name: string): ZipDeflate => {
      // A low level is several times as fast, and XML this regular shrinks well all the same.
      const part = new ZipDeflate(name, { level: 1 });
      zip.add(part);
      return part;
    };
    const finish = (part: ZipDeflate, xml = ''): void => {
      const isLast = true;
      part.push(encoder.encode(xml), isLast);
    };
    for (const [name, xml] of openingParts(sheets.length, styles.toXml())) finish(open(name), xml);

    const extents: SheetExtent[] = [];
    let rowsDone = 0;
    for (const { name, rows, layout, writer } of sheets) {
      const part = open(sheetPartName(extents.length));
      const rowsBefore = rowsDone;
      const onProgress = (count: number): void => {
        rowsDone = rowsBefore + count;
        options.onProgress?.(rowsDone);
      };
      let size = 0;
      for await (const xml of sheetXml(sourceOf(rows), layout, writer, onProgress)) {
        const bytes = encoder.encode(xml);
        size += bytes.length;
        if (size > MAX_PART_SIZE)
          throw new PathError(
            'limit',
            '',
            'The sheet is over 4 GB unpacked. Split the export, or export CSV.',
          );
        part.push(bytes);
        if (ready.length > 0) yield concat(ready.splice(0));
      }
      finish(part);
      extents.push({ name, columns: layout.headers.length, rows: writer.count });
    }
    finish(open('xl/workbook.xml'), workbookPart(extents));
    zip.end();
    yield concat(ready);
  };
}

async function* sheetXml(
  source: Source<unknown>,
  layout: Layout,
  writer: SheetRows,
  onProgress: (rows: number) => void,
): AsyncGenerator<string> {
  const size = linesPerStep(layout);
  const lines: Cell[][] = [];
  async function start(): Promise<string> {
    const widths: number[] = [];
    for (const at of layout.headers.keys()) {
      widths.push(columnWidth(layout, lines, at));
      await source.pace();
    }
    return sheetStart(widths) + writer.xmlOf(layout.headers);
  }
  async function* drain(): AsyncGenerator<string> {
    if (writer.count === 0) yield await start();
    while (lines.length > 0) {
      yield lines
        .splice(0, size)
        .map((line) => writer.xmlOf(line))
        .join('');
      await source.pace();
    }
  }
  try {
    for await (const batch of lineBatchesOf(source, layout, onProgress)) {
      lines.push(...batch);
      // The widths come first in the file, so the first lines wait for them.
      if (writer.count > 0 || lines.length >= LINES_FOR_WIDTHS) yield* drain();
    }
    yield* drain();
  } finally {
    await source.close();
  }
  yield sheetEnd(layout.headers.length, writer.count);
}
