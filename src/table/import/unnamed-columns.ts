import { columnLetter } from '../column-letters.js';
import type { HeaderMatcher } from './headers.js';
import { isBlankCell } from './line.js';

/** A column with no header and no path counts as unmapped from its first value on. Gives what looks at each row for that. */
export function unnamedColumns(
  matcher: HeaderMatcher,
  headers: readonly string[],
  unmapped: string[],
): (cells: readonly unknown[]) => void {
  /** Those that have been blank so far, from left to right. */
  const blank = new Set<number>();
  let width = 0;
  return (cells) => {
    for (; width < cells.length; width++)
      if (!headers[width] && matcher.matchAt(width, '').length === 0) blank.add(width);
    if (blank.size === 0) return;
    for (const index of blank) {
      if (index >= cells.length) break;
      if (isBlankCell(cells[index])) continue;
      blank.delete(index);
      unmapped.push(`(column ${columnLetter(index)})`);
    }
  };
}
