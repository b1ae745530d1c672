import { quote } from '../../basics/quote.js';
import type { Readings } from '../../text/conventions.js';
import { isSameCurrency } from '../../text/currency.js';
import { readingsInFile } from '../../text/file-numbers.js';
import { ValueIssue } from '../../text/value-issue.js';

/**
 * Reads the numbers of one column, and keeps them to the first currency that they show, since a number alone does not say
 * which it was. A cell that stays text, or that a preprocessor reads, never comes here.
 */
export function readerOfOneCurrency(): (text: string, locale: string | undefined) => Readings {
  let first: { currency: string; text: string } | undefined;
  return (text, locale) => {
    const readings = readingsInFile(text, locale);
    const { currency } = readings;
    if (currency === undefined) return readings;
    first ??= { currency, text };
    if (isSameCurrency(first.currency, currency)) return readings;
    const message = `${quote(text)} is in another currency than ${quote(first.text)} above it. Read the column as text, or give the currency a column of its own.`;
    return { issue: new ValueIssue('ambiguous', message) };
  };
}
