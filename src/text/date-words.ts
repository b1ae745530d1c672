import { memoize } from '../basics/memoize.js';
import { foldWord } from './fold-word.js';

/** The words that a date may hold: each month's number, and 0 for a weekday or a word between the parts. */
export const dateWords: (locale: string) => ReadonlyMap<string, number> = /* @__PURE__ */ memoize(
  (locale: string): ReadonlyMap<string, number> => {
    const fillers = new Map<string, number>();
    const months = new Map<string, number>();
    const styles: Intl.DateTimeFormatOptions[] = [
      { dateStyle: 'full' },
      { dateStyle: 'medium' },
      { month: 'long' },
      { month: 'short' },
      { weekday: 'short', day: 'numeric', month: 'short' },
    ];
    for (const style of styles) {
      const format = new Intl.DateTimeFormat(locale, { ...style, timeZone: 'UTC', calendar: 'gregory' });
      for (let month = 0; month < 12; month++) {
        // The first days of the months of a common year fall on all seven weekdays.
        for (const { type, value } of format.formatToParts(Date.UTC(2023, month, 1))) {
          const found = foldWord(value).match(/[\p{L}\p{M}]+/gu) ?? [];
          for (const word of found) fillers.set(word, 0);
          if (type === 'month' && found.length > 0 && !/\d/.test(value)) months.set(found.at(-1)!, month + 1);
        }
      }
    }
    return new Map([...fillers, ...months]);
  },
);
