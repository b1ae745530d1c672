import { fromCsv, toCsv } from 'callbyname/table';
import { fromXlsx, toXlsx } from 'callbyname/xlsx';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { z } from 'zod';
import { seeded } from '../../support/seeded.js';

const Row = z.object({ at: z.date(), all: z.array(z.date()) });
const QUARTER_HOUR = 900_000;

async function expectRoundTrip(dates, timeZone) {
  const rows = dates.map((at) => ({ at, all: [at, at] }));
  const [columns, options] = [['at', 'all[*]'], { timeZone }];
  const whole = { rows, issues: [], unmapped: [] };
  expect(await fromXlsx(await toXlsx(rows, columns, options), Row, options)).toEqual(whole);
  expect(fromCsv(toCsv(rows, columns, options), Row, options)).toEqual(whole);
}

test('a date survives a round trip in any zone', async () => {
  const between = (min, max) => fc.date({ noInvalidDate: true, min: new Date(min), max: new Date(max) });
  const date = fc.oneof(between('1800-01-01', '+010100-01-01'), between('1899-01-01', '2040-01-01'));
  const zone = fc.constantFrom(...Intl.supportedValuesOf('timeZone'));
  await fc.assert(
    fc.asyncProperty(fc.array(date, { minLength: 1 }), zone, (dates, timeZone) =>
      expectRoundTrip(dates, timeZone),
    ),
    seeded,
  );
});

test.each([
  ['Europe/Berlin', '2024-03-31', 'an hour is skipped'],
  ['Europe/Berlin', '2024-10-27', 'an hour is repeated'],
  ['America/Sao_Paulo', '2017-10-15', 'midnight is skipped'],
  ['America/Havana', '2023-11-05', 'midnight is repeated'],
  ['Australia/Lord_Howe', '2024-04-07', 'half an hour is repeated'],
  ['Pacific/Apia', '2011-12-30', 'a day is skipped'],
  ['Pacific/Kwajalein', '1969-09-30', 'nearly a day is repeated'],
  ['Africa/Monrovia', '1972-01-07', 'the offset has seconds'],
])('and in %s around %s, when %s', async (timeZone, day) => {
  const dates = Array.from({ length: 400 }, (_, at) => new Date(Date.parse(day) + (at - 200) * QUARTER_HOUR));
  await expectRoundTrip(dates, timeZone);
});
