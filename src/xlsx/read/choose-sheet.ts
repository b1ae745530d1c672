import { FileError } from '../../io/file-error.js';
import type { Steps } from '../../io/turns.js';
import { type HeaderFinder, headerFinder } from '../../table/import/header-finder.js';
import type { HeaderMatcher } from '../../table/import/headers.js';
import type { ImportOptions } from '../../table/import/options.js';
import { linesOf } from './lines.js';
import { glanceAtSheet } from './sheet.js';
import { findSheet, type Sheet, type SheetOption, shownSheets, type Workbook } from './workbook.js';

const MAX_SHEETS_TRIED = 11;

/** The sheet that was asked for, or else the first whose header fits, or else the one that fits best. */
export function* chooseSheet(
  workbook: Workbook,
  matcher: HeaderMatcher,
  { sheet: wanted, header, headerRow }: ImportOptions & SheetOption,
): Steps<Sheet> {
  const first = findSheet(workbook, wanted);
  const shown = shownSheets(workbook);
  if (wanted !== undefined || header === false || shown.length === 1) return first;
  let best = { sheet: first, score: 0 };
  let unreadable: FileError | undefined;
  for (const sheet of shown.slice(0, MAX_SHEETS_TRIED)) {
    const score = yield* scoreOf(workbook, sheet, headerFinder(matcher, headerRow));
    if (score instanceof FileError) unreadable ??= score;
    else if (score > best.score) {
      // The sheet that could not be read may be the one that is meant.
      if (unreadable) throw unreadable;
      best = { sheet, score };
    }
    if (best.score === Infinity) break;
  }
  if (unreadable && best.score === 0) throw unreadable;
  return best.sheet;
}

/** How well a sheet's header matches. */
function* scoreOf(workbook: Workbook, sheet: Sheet, finder: HeaderFinder): Steps<number | FileError> {
  try {
    let row = 0;
    for (const line of linesOf(yield* glanceAtSheet(workbook, sheet), workbook.archive.limits.cells)) {
      if (!line) {
        yield;
        continue;
      }
      row++;
      const isSettled = finder.push({ row, line: line.cells, merges: line.merges });
      if (isSettled) break;
    }
  } catch (error) {
    if (error instanceof FileError) return error;
    throw error;
  }
  const best = finder.best();
  return best?.isSure ? Infinity : (best?.matches ?? 0);
}
