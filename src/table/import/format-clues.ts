import type { Conventions, DateOrder, DecimalMark } from '../../text/conventions.js';
import { orderShownBy } from '../../text/parse-date.js';
import { decimalShownBy } from '../../text/parse-number.js';

/** What the cells of one column show of how it writes numbers, or dates. */
export class FormatClues {
  shown: DecimalMark | DateOrder | 'mixed' | undefined;
  /** Whether some cell could be read in two ways. */
  hasAmbiguousCell = false;

  constructor(private readonly subject: 'number' | 'date') {}

  /** Says whether the meaning of the text depends on the rest of the column. */
  observe(text: string): boolean {
    const shown = this.subject === 'number' ? decimalShownBy(text) : orderShownBy(text);
    if (shown === 'either') {
      this.hasAmbiguousCell = true;
      return true;
    }
    if (shown) this.shown = this.shown === undefined || this.shown === shown ? shown : 'mixed';
    return false;
  }

  /** `doubtsDot` is whether the rest of the file suggests decimal commas. */
  conventions(base: Conventions, doubtsDot: boolean): Conventions {
    const known = this.shown === 'mixed' ? undefined : this.shown;
    if (this.subject === 'date') return { ...base, order: known as DateOrder | undefined };
    return {
      ...base,
      decimal: known as DecimalMark | undefined,
      doubtsDot: doubtsDot || this.shown === 'mixed',
    };
  }
}
