import { FileError } from '../../io/file-error.js';
import type { HeaderMatcher } from './headers.js';
import { headersIn, isBlankCell } from './line.js';

/** Tells a row that is a header from the data below the first header. */
export class LaterHeaders {
  private readonly names: Set<string>;
  private readonly initials: Set<number>;
  private readonly firstColumn: number;
  private readonly filled: number;
  private readonly halves: readonly { texts: readonly string[]; firstColumn: number }[];

  constructor(
    private readonly matcher: HeaderMatcher,
    private readonly headers: readonly string[],
    private readonly body: { mayHoldWords(words: readonly string[]): boolean },
    /** The rows of a header that takes two. */
    halves: readonly (readonly string[])[] = [],
  ) {
    this.halves = halves.map((texts) => ({ texts, firstColumn: texts.findIndex((text) => text !== '') }));
    this.names = new Set(headers.filter((header) => header !== ''));
    this.initials = new Set(headers.map((header) => header.charCodeAt(0)));
    this.firstColumn = headers.findIndex((header) => header !== '');
    this.filled = headers.filter((header) => header !== '').length;
  }

  /**
   * Whether a row only repeats the header, as on each page of a report.
   *
   * @throws {FileError} If it is another header, below which the columns would be misread.
   */
  isRepeat(cells: readonly unknown[], { isAfterBlank }: { isAfterBlank: boolean }): boolean {
    if (this.repeatsHalf(cells)) return true;
    const first = cells[this.firstColumn];
    // In a file of one column, the header's word may well be a value.
    if (this.filled < 2 || typeof first !== 'string' || !(isAfterBlank || this.isName(first))) return false;
    const texts = headersIn(cells);
    if (isSameRow(this.headers, texts)) return true;
    // In the midst of the rows, only a word that its column cannot hold tells a header from data.
    if (!isAfterBlank && this.body.mayHoldWords(texts)) return false;
    const fit = this.matcher.fit(texts);
    const isAllNames = fit.matches === fit.filled && fit.filled * 2 > this.filled;
    if (!fit.isSure || fit.matches < 2 || !(isAfterBlank || isAllNames)) return false;
    throw secondHeader();
  }

  /** This runs for each row, so it looks at the first character before it looks the text up. */
  private isName(text: string): boolean {
    const name = text.trim();
    return this.initials.has(name.charCodeAt(0)) && this.names.has(name);
  }

  private repeatsHalf(cells: readonly unknown[]): boolean {
    for (const { texts, firstColumn } of this.halves) {
      const first = cells[firstColumn];
      if (typeof first !== 'string' || first.trim() !== texts[firstColumn]) continue;
      if (isSameRow(texts, headersIn(cells))) return true;
    }
    return false;
  }
}

export function secondHeader(): FileError {
  const isOfRow = true;
  return new FileError(
    'second_header',
    'This is the header of another table. If that is the one to read, pass this row as headerRow. If not, leave it and its rows out with skip.',
    isOfRow,
  );
}

function isSameRow(headers: readonly string[], texts: readonly string[]): boolean {
  const isSame = (header: string, at: number): boolean =>
    header.toLowerCase() === (texts[at] ?? '').toLowerCase();
  return headers.every(isSame) && texts.slice(headers.length).every(isBlankCell);
}
