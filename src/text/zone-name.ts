import { memoize } from '../basics/memoize.js';
import { templateText } from './date-templates.js';
import { DAY, type Moment } from './moment.js';
import type { TimeZone } from './time-zone.js';

const AMOUNT = /(\d\d?)(?:[:.]?(\d\d))?/;

/** The moment of a clock time in a named zone: UTC, an offset as the locale writes it, or the zone that was passed. */
export function inNamedZone(
  clock: number,
  name: string,
  locale: string,
  timeZone: TimeZone | undefined,
): Moment | undefined {
  const offset =
    fixedOffset(name, locale) ?? (timeZone ? offsetInZone(clock, name, locale, timeZone) : undefined);
  return offset === undefined ? undefined : { time: clock - offset, offset, hasZone: true };
}

function fixedOffset(name: string, locale: string): number | undefined {
  const sign = signsByName(locale).get(name.replace(AMOUNT, '#'));
  const [, hours = 0, minutes = 0] = AMOUNT.exec(name) ?? [];
  if (sign === undefined || Number(hours) > 23 || Number(minutes) > 59) return undefined;
  return sign * (Number(hours) * 60 + Number(minutes)) * 60_000;
}

/** The name also tells which of the two is meant, in the hour that comes twice. */
function offsetInZone(clock: number, name: string, locale: string, timeZone: TimeZone): number | undefined {
  const offsetAt = (time: number): number => timeZone.clockTimeOf(new Date(time)) - time;
  return [offsetAt(clock - DAY), offsetAt(clock + DAY)].find(
    (offset) =>
      offsetAt(clock - offset) === offset && namesAt(clock - offset, locale, timeZone.name).includes(name),
  );
}

/** The locale's names of UTC, and its forms of an offset with `#` for the amount. */
const signsByName = /* @__PURE__ */ memoize((locale: string): ReadonlyMap<string, number> => {
  // The signs in the names of these zones are the reverse of their offsets'.
  const zones = Object.entries({ UTC: 0, 'Etc/GMT-1': 1, 'Etc/GMT+1': -1 });
  const named = zones.flatMap(([zone, sign]) =>
    namesAt(0, locale, zone).map((name) => [name.replace(AMOUNT, '#'), sign] as const),
  );
  return new Map([['gmt', 0], ['utc', 0], ...named]);
});

function namesAt(time: number, locale: string, timeZone: string): string[] {
  return nameFormats(`${locale} ${timeZone}`).map((format) =>
    templateText(format.formatToParts(time).find(({ type }) => type === 'timeZoneName')?.value ?? ''),
  );
}

const nameFormats = /* @__PURE__ */ memoize((localeAndZone) => {
  const [locale, timeZone] = localeAndZone.split(' ');
  return (['short', 'long'] as const).map(
    (timeZoneName) => new Intl.DateTimeFormat(locale, { timeZone, timeZoneName }),
  );
});
