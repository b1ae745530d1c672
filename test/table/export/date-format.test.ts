import { fields } from 'callbyname/schema';
import { fromCsv, toCsv, toTable } from 'callbyname/table';
import { fromXlsx, readCells, toXlsx } from 'callbyname/xlsx';
import { format } from 'date-fns/format';
import { parse } from 'date-fns/parse';
import fc from 'fast-check';
import { expect, onTestFinished, test, vi } from 'vitest';
import { z } from 'zod';

const Row = z.object({ at: z.date() });
const written = (at, options) => toTable([{ at }], ['at'], options).rows[0][0];
const read = (text, options) => {
  const { rows, issues } = fromCsv(`at\n"${text}"`, Row, options);
  return rows[0]?.at ?? issues[0].message;
};

const oneOf = fc.constantFrom;
const joined = (...parts) => fc.tuple(...parts).map((all) => all.join(''));
const mark = oneOf('.', '/', '-', ' ', ', ', " 'of' ", "''", '年');
const month = oneOf('M', 'MM', 'MMM', 'MMMM', 'LL', 'LLLL');
const day = joined(
  oneOf('', 'E ', 'EEEE, '),
  oneOf('d', 'dd'),
  mark,
  month,
  mark,
  oneOf('y', 'yyyy', 'uuuu'),
);
const time = oneOf(
  '',
  ' H:m',
  ' HH:mm:ss',
  "'T'HHmmss.SSS",
  ' h:mm a',
  " hh 'o''clock' a",
  ' H:mm:ss.S',
  ' H:mm:ss.SS',
);
const offset = oneOf('X', 'XX', 'XXX', 'x', 'xx', 'xxx');
const patterns = fc.oneof(
  joined(fc.oneof(day, oneOf('yyyyMMdd', 'yyyy-dd-MM')), time),
  joined(day, oneOf(' HH:mm'), offset),
);
const dates = fc.date({ min: new Date('1990-01-01'), max: new Date('2037-01-01'), noInvalidDate: true });

test.each(['UTC', 'America/St_Johns', 'Asia/Kathmandu', 'Europe/Berlin'])(
  'agrees with date-fns in %s',
  (timeZone) => {
    // date-fns goes by the zone of the process.
    vi.stubEnv('TZ', timeZone);
    onTestFinished(() => vi.unstubAllEnvs());
    fc.assert(
      fc.property(patterns, dates, (dateFormat, date) => {
        const text = format(date, dateFormat);
        expect(written(date, { dateFormat, timeZone })).toBe(text);
        expect(read(text, { dateFormat, timeZone })).toEqual(parse(text, dateFormat, date));
      }),
      { seed: 27, numRuns: 200 },
    );
  },
);

test.each('de fr es pl ru ja zh ko ar fa th vi tr cs fi el he hi'.split(' '))(
  'reads back what it wrote in %s',
  (locale) => {
    const rows = fc.sample(dates, { seed: 27, numRuns: 60 }).map((at) => ({ at, all: [at, at] }));
    const Lists = Row.extend({ all: z.array(z.date()) });
    for (const names of ['EEEE, d MMMM', 'E d MMM', 'LLLL d', 'LLL d']) {
      const options = { dateFormat: `${names} yyyy h:mm:ss.SSS a XXX`, locale, timeZone: 'America/New_York' };
      expect(fromCsv(toCsv(rows, fields(Lists), options), Lists, options).rows).toEqual(rows);
    }
  },
);

test('names months as the locale does', () => {
  const at = new Date('2024-03-04');
  expect(written(at, { dateFormat: 'd MMMM, LLLL yy', locale: 'pl' })).toBe('4 marca, marzec 24');
  expect(written(at, { dateFormat: 'MMM', locale: 'ja' })).toBe('3月');
});

test.each([
  ['dd/MM/yyyy', '03/04/2024', '2024-04-03'],
  ['dd/MM/yyyy', ' 3/4/2024 ', '2024-04-03'],
  ['yyyy-dd-MM', '2024-03-04', '2024-04-03'],
  ['dd.MM.yy', '03.04.99', '1999-04-03'],
  ['dd.MM.yyyy HH:mm', '03.04.2024', '2024-04-03'],
  ['dd.MM.yyyy', '2024-04-03T10:00Z', '2024-04-03T10:00Z'],
  ['MMM yyyy', 'APR 2024', '2024-04-01'],
])('%s reads %s, whatever the locale', (dateFormat, text, iso) => {
  expect(read(text, { dateFormat, locale: 'en-US' })).toEqual(new Date(iso));
});

test.each([
  ['dd/MM/yyyy', '03/25/2024'],
  ['dd/MM/yyyy', '30/02/2024'],
  ['dd/MM/yyyy', '03/04/24'],
  ['dd/MM/yyyy HH:mm', '03/04/2024 10'],
  ['yyyy-dd-MM', '2024-01-13'],
  ['E dd/MM/yyyy', 'Mon 03/04/2024'],
])('%s refuses %s', (dateFormat, text) => {
  expect(read(text, { dateFormat })).toContain(`is not a date in the format "${dateFormat}"`);
});

test.each([
  ['YYYY-MM-dd', '"YYYY"'],
  ['yyyy-MM-DD', '"DD"'],
  ['yyyy-MM-ddTHH', '"T"'],
  ['do MMMM yyyy', '"o"'],
  ["yyyy 'a", 'not closed'],
  ['', 'is a pattern'],
])('refuses the pattern %s before any row', (dateFormat, cause) => {
  expect(() => toCsv([], ['at'], { dateFormat })).toThrow(cause);
  expect(() => fromCsv('at', Row, { dateFormat })).toThrow(cause);
});

test.each([
  ['dd.MM.', 'y'],
  ['dd.mm.yyyy', 'M'],
  ['dd.MM.yyyy hh:mm', 'a'],
])('cannot read by %s', (dateFormat, letter) => {
  expect(() => fromCsv('at', Row, { dateFormat })).toThrow(`without "${letter}"`);
});

test('holds for fields of ISO text, whose days no zone moves', () => {
  const Iso = z.object({ day: z.iso.date(), at: z.iso.datetime(), note: z.string() });
  const rows = [{ day: '2024-03-04', at: '2024-03-04T01:00:00.000Z', note: '2024-03-04' }];
  const options = { dateFormat: 'yyyy-dd-MM HH:mm', timeZone: 'America/New_York' };
  const text = toCsv(rows, fields(Iso), options);
  expect(text).toContain('2024-04-03 00:00,2024-03-03 20:00,2024-03-04');
  expect(fromCsv(text, Iso, options).rows).toEqual(rows);
  expect(fromCsv('day\n2024-04-03', Iso.pick({ day: true }), options).rows).toEqual([{ day: '2024-03-04' }]);
});

test('a year that the pattern has no room for is ISO text', () => {
  const rows = [{ at: new Date('+012024-03-04T00:00Z') }];
  const options = { dateFormat: 'dd.MM.yyyy' };
  expect(fromCsv(toCsv(rows, ['at'], options), Row, options).rows).toEqual(rows);
});

test('a workbook keeps its date cells, and its text and digits are read by the pattern', async () => {
  const at = new Date('2024-03-24');
  const options = { dateFormat: 'ddMMyyyy' };
  const bytes = await toXlsx(
    [{ at }, { at: '24032024' }, { at: 24032024 }, { at: 1032024 }],
    ['at'],
    options,
  );
  const { rows, issues } = await fromXlsx(bytes, Row, options);
  expect(rows).toEqual([{ at }, { at }, { at }]);
  expect(issues).toMatchObject([{ row: 5 }]);
  expect((await readCells(bytes, Row, { at: 'A2' })).data).toEqual({ at });
  expect((await readCells(bytes, Row, { at: 'A3' }, options)).data).toEqual({ at });
});
