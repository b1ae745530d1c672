import { quote } from '../../path/path-error.js';
import { currencyShownBy } from '../../text/amount.js';
import { isSameCurrency } from '../../text/currency.js';
import { ValueIssue } from '../../text/value-issue.js';
import { getOrAdd } from '../../values/get-or-add.js';
import type { BoundColumn } from './bound-column.js';

/** Keeps each column of numbers to the first currency that it shows, since a number alone does not say which it was. */
export class Currencies {
  constructor(private readonly locale: string | undefined) {}

  private readonly byColumn = new Map<BoundColumn, { currency: string; text: string }>();

  /** The cell, or its issue if it is in another currency. */
  checked(column: BoundColumn, cell: string): string | ValueIssue {
    const currency = currencyShownBy(cell, this.locale);
    if (currency === undefined) return cell;
    const first = getOrAdd(this.byColumn, column, () => ({ currency, text: cell }));
    if (isSameCurrency(first.currency, currency)) return cell;
    return new ValueIssue(
      'ambiguous',
      `${quote(cell)} is in another currency than ${quote(first.text)} above it. Read the column as text, or give the currency a column of its own.`,
    );
  }
}
