import { fromCsv, toCsv } from 'callbyname/table';
import { fromXlsx, toXlsx } from 'callbyname/xlsx';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { z } from 'zod';
import { seeded } from '../support/seeded.js';

const timeZone = 'Europe/Berlin';
const Row = z.object({ x: z.date() });
const read = (text, x = z.date(), locale?) =>
  fromCsv(`x\n"${text}"`, z.object({ x }), { timeZone, locale }).rows[0]?.x;

test.each([
  ['2024-07-01', '2024-06-30T22:00Z'],
  ['2024-01-15 12:00:00', '2024-01-15T11:00Z'],
  ['15 Jan 2024 12:00', '2024-01-15T11:00Z'],
  ['15 Jan 2024 12:00 GMT', '2024-01-15T12:00Z'],
  ['2024-01-15T12:00:00Z', '2024-01-15T12:00Z'],
  ['2024-01-15T12:00-05:00', '2024-01-15T17:00Z'],
  ['2024-03-31 02:30', '2024-03-31T01:30Z'],
  ['2024-10-27 02:30', '2024-10-27T00:30Z'],
])('%j in Berlin is %s', (text, moment) => expect(read(text)).toEqual(new Date(moment)));

test("the zone's own names settle the hour that comes twice", () => {
  expect(read('27.10.24, 02:30:00 MESZ', z.date(), 'de-DE')).toEqual(new Date('2024-10-27T00:30Z'));
  expect(read('27.10.24, 02:30:00 MEZ', z.date(), 'de-DE')).toEqual(new Date('2024-10-27T01:30Z'));
});

test('a day and a local time stay as they are written', () => {
  expect(read('1 July 2024', z.iso.date())).toBe('2024-07-01');
  expect(read('2024-07-01 00:30', z.iso.datetime({ local: true }))).toBe('2024-07-01T00:30:00');
  expect(read('2024-07-01 00:30', z.iso.datetime())).toBe('2024-06-30T22:30:00.000Z');
});

test("a workbook's dates and serial numbers are clock times", async () => {
  const bytes = await toXlsx([{ x: new Date('2024-07-01T12:00Z') }, { x: 45474.5 }], ['x']);
  const x = new Date('2024-07-01T10:00Z');
  expect((await fromXlsx(bytes, Row, { timeZone })).rows).toEqual([{ x }, { x }]);
});

test('an unknown zone is an error', () => {
  expect(() => fromCsv('x', Row, { timeZone: 'Mars/Olympus' })).toThrow(
    /time zone "Mars\/Olympus" is not known/,
  );
});

function expectRoundTrip(dates, timeZone) {
  const rows = dates.map((x) => ({ x }));
  expect(fromCsv(toCsv(rows, ['x'], { timeZone }), Row, { timeZone }).rows).toEqual(rows);
}

test('a date survives a round trip in any zone', () => {
  const recent = fc.date({ min: new Date('1850-01-01'), max: new Date('2100-01-01'), noInvalidDate: true });
  const dates = fc.array(fc.oneof(recent, fc.date({ noInvalidDate: true })), { minLength: 1 });
  fc.assert(
    fc.property(dates, fc.constantFrom(...Intl.supportedValuesOf('timeZone')), expectRoundTrip),
    seeded,
  );
});

test.each([
  ['Europe/Berlin', '2024-10-26'],
  ['America/Havana', '2024-11-02'],
  ['America/Sao_Paulo', '2018-11-03'],
  ['Australia/Lord_Howe', '2024-04-05'],
  ['Pacific/Apia', '2011-12-29'],
  ['America/New_York', '1883-11-17'],
])('and through the change in %s after %s', (zone, day) => {
  const quarters = Array.from(
    { length: 4 * 72 },
    (_, quarter) => new Date(Date.parse(day) + quarter * 900_000),
  );
  expectRoundTrip([...quarters, new Date(Date.parse(day) + 41 * 3_600_000 + 60_000)], zone);
});
