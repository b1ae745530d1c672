import { optionsByLabel } from '../../schema/model/option-labels.js';
import type { BoundColumn } from './bound-column.js';
import type { Header } from './header-finder.js';
import type { HeaderMatcher } from './headers.js';
import { headersIn, isBlankRow, startsPlainly } from './line.js';

/** A row may repeat the header, as on each page of a report, or be another, below which the columns would be misread. */
type LaterHeader = 'same' | 'other';

/** Gives the test that tells a row that is a header from the data below the first header. */
export function laterHeaderTest(
  { headers, halves = [] }: Header,
  matcher: HeaderMatcher,
  columns: readonly BoundColumn[],
): (cells: readonly unknown[], isAfterBlank: boolean) => LaterHeader | undefined {
  const filled = headers.filter((header) => header !== '');
  const names = new Set(filled);
  const initials = new Set(filled.map((header) => header.charCodeAt(0)));
  const firstColumn = firstFilled(headers);

  /** This runs for each row, so it looks at the first character before it looks the text up. */
  function isName(text: string): boolean {
    if (startsPlainly(text) && !initials.has(text.charCodeAt(0))) return false;
    return names.has(text.trim());
  }

  return (cells, isAfterBlank) => {
    for (const half of halves) if (repeatsHalf(half, cells)) return 'same';
    const first = cells[firstColumn];
    // In a file of one column, the header's word may well be a value.
    if (filled.length < 2 || typeof first !== 'string' || !(isAfterBlank || isName(first))) return undefined;
    return kindOf(headersIn(cells), isAfterBlank);
  };

  function kindOf(texts: readonly string[], isAfterBlank: boolean): LaterHeader | undefined {
    if (isSameRow(headers, texts)) return 'same';
    // In the midst of the rows, only a word that its column cannot hold tells a header from data.
    if (!isAfterBlank && columns.every((column) => mayHoldWord(column, texts[column.index])))
      return undefined;
    const fit = matcher.fit(texts);
    const isAllNames = fit.matches === fit.filled && fit.filled * 2 > filled.length;
    return fit.isSure && fit.matches > 1 && (isAfterBlank || isAllNames) ? 'other' : undefined;
  }
}

function firstFilled(texts: readonly string[]): number {
  return texts.findIndex((text) => text !== '');
}

function repeatsHalf(half: readonly string[], cells: readonly unknown[]): boolean {
  const column = firstFilled(half);
  const first = cells[column];
  return typeof first === 'string' && first.trim() === half[column] && isSameRow(half, headersIn(cells));
}

function isSameRow(headers: readonly string[], texts: readonly string[]): boolean {
  const isSame = (header: string, at: number): boolean =>
    header.toLowerCase() === (texts[at] ?? '').toLowerCase();
  return headers.every(isSame) && isBlankRow(texts.slice(headers.length));
}

/** Whether a word, such as a header is, could be one of a column's values. */
function mayHoldWord({ models }: BoundColumn, word: string | undefined): boolean {
  if (!word) return true;
  return models.some((model) => {
    if (model.isPreprocessed) return true;
    if (model.type !== 'leaf') return false;
    if (model.kind === 'string') return model.limits.format === undefined || model.limits.pattern?.test(word);
    return model.kind === 'unknown' || model.options?.includes(word) || optionsByLabel(model)?.has(word);
  });
}
