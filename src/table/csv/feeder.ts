import { binaryKind, signatureOf } from '../../io/bytes.js';
import { decoderFor } from '../../io/decoder.js';
import { FileError } from '../../io/file-error.js';
import type { HeaderMatcher } from '../import/headers.js';
import type { Importer } from '../import/importer.js';
import type { Line } from '../import/line.js';
import type { ImportOptions } from '../import/options.js';
import { dialectFinder, type FoundDialect } from './dialect.js';
import { ownsItsCommas } from './evenest-delimiter.js';
import { unguard } from './formula-guard.js';
import { type CsvRecord, type RecordReader, recordReader } from './records.js';

/**
 * The options of `fromCsv`.
 *
 * @example
 * const options: CsvImportOptions = { delimiter: ';', locale: 'de-DE' };
 *
 * @see `docs/importing.md`
 */
export interface CsvImportOptions extends ImportOptions {
  /** Without it: a `sep=` line, or whichever of comma, semicolon, tab and pipe fits the header. */
  delimiter?: string | undefined;
  /** What encloses a cell that holds a delimiter or a line end. The default is `"`, and `false` makes every quote text. */
  quote?: string | false | undefined;
  /** A character, such as a backslash, that makes text of a quote, a delimiter, a line end or itself after it. */
  escape?: string | undefined;
  /** For bytes without a byte-order mark. Without it: UTF-8, UTF-16, the code page of `locale` or Windows-1252, whichever fits. */
  encoding?: string | undefined;
  /** `false` keeps the apostrophe before text that looks like a formula. */
  escapeFormulas?: boolean | undefined;
}

interface Feeder {
  push(piece: string | Uint8Array): void;
  end(): void;
}

/** What takes a file's records. */
interface RecordSink {
  /** Says how well a line would do as the header, if there is a schema to go by. */
  readonly matcher?: HeaderMatcher;
  /** Gets the dialect and the start of the text, before the first record. */
  start?(dialect: FoundDialect): void;
  /** It gives `true` once it has enough, and must then be fed no more. */
  push(line: Line): boolean | void;
}

export function sinkOf({ matcher, sheet, push }: Importer): RecordSink {
  return {
    matcher,
    start({ delimiter, head }) {
      const markup = /^\s*(?:(<)|\{|\[\s*[[{"])/.exec(head);
      if (markup) sheet.hint = ` The file looks like ${markup[1] ? 'XML or HTML' : 'JSON'}, not CSV.`;
      sheet.suggestsCommas = delimiter === ';';
    },
    push,
  };
}

const QUOTE_MESSAGES = {
  unclosed: 'A quote opens a cell and is never closed. Close it, and double any quote within the cell.',
  stray: 'A quoted cell goes on after its closing quote. Double any quote within the cell.',
};

/** Takes each piece of a file from bytes to text to records to the sink. */
export function feederOf(sink: RecordSink, options: CsvImportOptions): Feeder {
  const { encoding, locale, escapeFormulas = true } = options;
  const decode = decoderFor(
    encoding,
    'Pass its encoding, such as { encoding: "windows-1251" } or "macintosh", or save it as UTF-8.',
    locale,
  );
  const findDialect = dialectFinder(sink.matcher, options);
  let isOneColumn = false;
  /** Most files have no guarded cell, and one look at their text spares a look at each cell. */
  let mayBeGuarded = false;
  let read: RecordReader | undefined;
  let signature = '';

  function refuseBinary(piece: string | Uint8Array): void {
    if (signature.length >= 4) return;
    signature += signatureOf(piece);
    const kind = binaryKind(signature);
    if (kind)
      throw new FileError(
        'wrong_file',
        `The file is not CSV, but ${kind}. Save it as CSV, or read a workbook with fromXlsx.`,
      );
  }

  function pushText(text: string, isLast: boolean): void {
    mayBeGuarded ||= escapeFormulas && (text.includes("'") || text.includes('='));
    if (read) return read(text, isLast);
    const dialect = findDialect(text, isLast);
    if (!dialect) return;
    sink.start?.(dialect);
    isOneColumn = dialect.isOneColumn;
    read = recordReader(dialect, pushRecord);
    read(dialect.head, isLast);
  }

  function pushRecord(record: CsvRecord, hasQuotes: boolean): boolean | void {
    if (typeof record === 'string')
      return sink.push({ path: '', code: 'syntax', message: QUOTE_MESSAGES[record] });
    const cells = isOneColumn && !hasQuotes ? asOneCell(record) : record;
    // In place, since this runs for each cell.
    if (mayBeGuarded) for (let at = 0; at < cells.length; at++) cells[at] = unguard(cells[at]!);
    return sink.push(cells);
  }

  return {
    push(piece) {
      const isLast = false;
      refuseBinary(piece);
      pushText(typeof piece === 'string' ? piece : decode(piece, isLast), isLast);
    },
    end() {
      const isLast = true;
      pushText(decode(new Uint8Array(), isLast), isLast);
    },
  };
}

/** Joins again what was split at a decimal comma, or at the commas of prose. Any other comma makes a cell too many. */
function asOneCell(cells: string[]): string[] {
  const line = cells.join(',');
  return ownsItsCommas(line) ? [line] : cells;
}
