import { memoize } from '../basics/memoize.js';
import { calendarOf, dayNumberIn, hasGregorianMonths } from './calendar.js';
import { DAY } from './moment.js';
import { plainText } from './plain-text.js';

const HOUR = 3_600_000;
const STYLES = ['short', 'medium', 'long', 'full'] as const;
/** A year in each of Japan's eras before the present one. */
const ERA_YEARS = [1900, 1920, 1960, 2000];

/** One way in which a locale writes a date, learned from what `Intl` writes. */
export interface DateTemplate {
  /** It matches what `templateText` gives. Its groups are named as the parts of `formatToParts` are. */
  pattern: RegExp;
  /** The calendar that a match proves, by an era or the name of a month. */
  calendar: string | undefined;
  /** What makes the year of an era a Gregorian one. */
  yearOffset: number;
  /** The months, and the hours of the day, that each name was written for. */
  months: Map<string, Set<number>>;
  periods: Map<string, Set<number>>;
}

export function templateText(text: string): string {
  // Runtimes differ in which of these they write for Korean.
  return plainText(text).toLowerCase().replace(/ +/g, ' ').replace('오전', 'am').replace('오후', 'pm');
}

export const dateTemplates: (locale: string) => readonly DateTemplate[] = /* @__PURE__ */ memoize(
  (locale: string): DateTemplate[] => {
    const calendars = new Set([calendarOf(locale), 'gregory']);
    if (/^ja\b/.test(locale)) calendars.add('japanese');
    const numeric = 'numeric';
    const styles: Intl.DateTimeFormatOptions[] = [
      {},
      { year: numeric, month: numeric, day: numeric, hour: numeric, minute: numeric, second: numeric },
      { year: numeric, month: 'short', day: numeric },
      { year: numeric, month: 'long', day: numeric },
      ...STYLES.flatMap((dateStyle) => [undefined, ...STYLES].map((timeStyle) => ({ dateStyle, timeStyle }))),
    ];
    const templates = [...calendars].flatMap((calendar) => {
      const samples = sampleTimes(calendar).map((time) => ({ time, dayNumber: dayNumberIn(calendar, time) }));
      return styles.flatMap((style) =>
        learn(new Intl.DateTimeFormat(locale, { ...style, calendar, timeZone: 'UTC' }), calendar, samples),
      );
    });
    // Styles often coincide, and each template is tried on every cell.
    return [...new Map(templates.map((each) => [`${each.calendar} ${each.pattern.source}`, each])).values()];
  },
);

/** Every month, weekday and hour is among them, and noon and midnight sharp, which may have their own names. */
function sampleTimes(calendar: string): number[] {
  const start = Date.UTC(2023, 0, 1);
  const times = Array.from({ length: 24 }, (_, hour) => start + hour * 16 * DAY + (hour + 0.5) * HOUR);
  const eras = calendar === 'japanese' ? ERA_YEARS.map((year) => Date.UTC(year, 0, 1)) : [];
  return [...times, start, start + 12 * HOUR, ...eras];
}

function learn(
  format: Intl.DateTimeFormat,
  calendar: string,
  samples: { time: number; dayNumber: number }[],
): DateTemplate[] {
  const months = new Map<string, Set<number>>();
  const periods = new Map<string, Set<number>>();
  const weekdays = new Map<string, Set<number>>();
  const namesByType: Record<string, typeof months> = { month: months, dayPeriod: periods, weekday: weekdays };
  const layouts = new Map<string, { parts: Intl.DateTimeFormatPart[]; yearOffset: number }>();
  for (const { time, dayNumber } of samples) {
    const date = new Date(time);
    const parts = format.formatToParts(time).map(({ type, value }) => ({ type, value: templateText(value) }));
    for (const { type, value } of parts) {
      const names = namesByType[type];
      const number = type === 'month' ? Math.floor(dayNumber / 100) % 100 : date.getUTCHours();
      if (names && /\D/.test(value)) names.set(value, (names.get(value) ?? new Set<number>()).add(number));
    }
    const layout = parts.map(({ type, value }) => (type === 'literal' || type === 'era' ? value : type));
    layouts.set(layout.join(), { parts, yearOffset: date.getUTCFullYear() - Math.floor(dayNumber / 10_000) });
  }

  return Array.from(layouts.values(), ({ parts, yearOffset }) => {
    const hasEra = parts.some(({ type }) => type === 'era');
    const hasWholeYear = !parts.some(({ type, value }) => type === 'year' && value.length === 2);
    const isShifted = hasEra && hasGregorianMonths(calendar) && (hasWholeYear || calendar === 'japanese');
    const isProved = hasWholeYear && (hasEra || (months.size > 0 && !hasGregorianMonths(calendar)));
    const source = parts.map((part) => sourceOf(part, namesByType[part.type], { isShifted }));
    const provedCalendar = isProved ? calendar : undefined;
    return {
      pattern: new RegExp(`^${source.filter(Boolean).join(' ?')}$`),
      calendar: isShifted ? 'gregory' : provedCalendar,
      yearOffset: isShifted ? yearOffset : 0,
      months,
      periods,
    };
  });
}

function sourceOf(
  { type, value }: Intl.DateTimeFormatPart,
  names: Map<string, unknown> | undefined,
  { isShifted }: { isShifted: boolean },
): string {
  const longestFirst = [...(names?.keys() ?? [])].sort((a, b) => b.length - a.length);
  if (longestFirst.length > 0) return `(?<${type}>${longestFirst.map(escaped).join('|')})`;
  if (type === 'literal' || type === 'era') return escaped(value);
  if (type === 'timeZoneName') return '(?<timeZoneName>.+?)';
  // The first year of a Japanese era is written 元.
  if (type === 'year' && isShifted) return '(?<!\\d)(?<year>\\d{1,4}|元)(?!\\d)';
  if (type === 'year') return `(?<!\\d)(?<year>\\d{${value.length === 2 ? 2 : '3,4'}})(?!\\d)`;
  return `(?<!\\d)(?<${type}>\\d\\d?)(?!\\d)`;
}

/** Text as the source of a pattern that matches it alone. */
export function escaped(text: string): string {
  return text.replace(/[$()*+.?[\\\]^{|}]/g, '\\$&');
}
