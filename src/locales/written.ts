import { getOrAdd } from '../basics/get-or-add.js';
import { shortened } from '../basics/quote.js';
import type { Phrases } from './phrases.js';

const DAY = 86_400_000;

/** A file may have an issue in each row, and a formatter is slow to make. */
const formatters = /* @__PURE__ */ new Map<string, unknown>();

function formatter<Options, Made>(
  Class: new (locale: string, options: Options) => Made,
  locale: string,
  options: NoInfer<Options>,
): Made {
  return getOrAdd(
    formatters,
    Class.name + locale + JSON.stringify(options),
    () => new Class(locale, options),
  ) as Made;
}

export function quoted({ quotes }: Phrases, text: string): string {
  return quotes[0] + shortened(text) + quotes[1];
}

/** Four digits are not grouped, since they may be a year. */
export function writtenNumber(locale: string, value: number | bigint): string {
  const maximumSignificantDigits = typeof value === 'number' ? 21 : undefined;
  const useGrouping = Math.abs(Number(value)) >= 10_000;
  return formatter(Intl.NumberFormat, locale, { maximumSignificantDigits, useGrouping }).format(value);
}

/** In UTC, as dates without a zone are read. A time says so. */
export function writtenDate(locale: string, date: Date): string {
  const timeStyle = date.getTime() % DAY === 0 ? undefined : 'long';
  return formatter(Intl.DateTimeFormat, locale, { dateStyle: 'long', timeStyle, timeZone: 'UTC' }).format(
    date,
  );
}

export function isSingular(locale: string, count: number): boolean {
  return formatter(Intl.PluralRules, locale, {}).select(count) === 'one';
}

export function joined(
  locale: string,
  texts: readonly string[],
  type: 'conjunction' | 'disjunction',
): string {
  return formatter(Intl.ListFormat, locale, { type }).format(texts);
}

/** Values to choose from. A number is written as it may be typed, without groups. */
export function writtenOptions(phrases: Phrases, options: readonly unknown[]): string {
  const { locale } = phrases;
  const texts = options.map((option) => {
    if (option instanceof Date) return writtenDate(locale, option);
    if (typeof option !== 'number') return quoted(phrases, String(option));
    return formatter(Intl.NumberFormat, locale, { maximumSignificantDigits: 21, useGrouping: false }).format(
      option,
    );
  });
  return joined(locale, texts, 'disjunction');
}
