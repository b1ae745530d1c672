import { columnLetter } from '../column-letters.js';
import type { HeaderMatcher } from './headers.js';
import { isBlankCell } from './line.js';

/** A column with no header and no path counts as unmapped from its first value on. */
export class UnnamedColumns {
  /** Those that have been blank so far, from left to right. */
  private readonly blank = new Set<number>();
  private width = 0;

  constructor(
    private readonly matcher: HeaderMatcher,
    private readonly headers: readonly string[],
    private readonly unmapped: string[],
  ) {}

  observe(cells: readonly unknown[]): void {
    for (; this.width < cells.length; this.width++) {
      const index = this.width;
      if (!this.headers[index] && this.matcher.matchAt(index, '').length === 0) this.blank.add(index);
    }
    if (this.blank.size === 0) return;
    for (const index of this.blank) {
      if (index >= cells.length) break;
      if (isBlankCell(cells[index])) continue;
      this.blank.delete(index);
      this.unmapped.push(`(column ${columnLetter(index)})`);
    }
  }
}
