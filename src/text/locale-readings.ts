import type { WrittenDay } from './calendar.js';
import { type DateTemplate, dateTemplates, templateText } from './date-templates.js';
import type { Numerals } from './moment.js';

/** One thing that a written date may mean. */
export interface DateReading extends WrittenDay {
  clock: Numerals;
  zoneName?: string | undefined;
}

/** What the text means in each of the ways in which `Intl` writes the locale's dates. */
export function localeReadings(text: string, locale: string): DateReading[] {
  const plain = templateText(text);
  const readings: DateReading[] = [];
  for (const template of dateTemplates(locale)) {
    const parts = template.pattern.exec(plain)?.groups;
    if (parts) readings.push(...readingsOf(parts, template));
  }
  return readings;
}

function readingsOf(parts: Record<string, string | undefined>, template: DateTemplate): DateReading[] {
  const { year, month, day, hour, minute, second, dayPeriod, timeZoneName } = parts;
  if (!year || !month || !day) return [];
  const { calendar, yearOffset, months, periods } = template;
  const fullYear = yearOffset === 0 ? year : String((year === '元' ? 1 : Number(year)) + yearOffset);
  const hours = dayPeriod
    ? [...periods.get(dayPeriod)!].filter((each) => Number(hour) <= 12 && each % 12 === Number(hour) % 12)
    : [hour];
  return [...(months.get(month) ?? [month])].flatMap((eachMonth) =>
    hours.map((eachHour) => ({
      year: fullYear,
      month: String(eachMonth),
      day,
      calendar,
      clock: eachHour === undefined ? [] : [String(eachHour), minute, second],
      zoneName: timeZoneName?.trim(),
    })),
  );
}
