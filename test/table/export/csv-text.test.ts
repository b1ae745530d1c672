import { fromCsv, toCsv, toTable } from 'callbyname/table';
import { csvParseRows } from 'd3-dsv';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import { seeded } from '../../support/seeded.js';

const written = (v) => csvParseRows(toCsv([{ v }]))[1][0];
const Row = z.object({ id: z.int(), v: z.string() });

describe('the formula guard', () => {
  test.each([
    'en-US',
    'en-IN',
    'de-DE',
    'de-CH',
    'fr-FR',
    'pl-PL',
    'pt-BR',
    'tr-TR',
    'da-DK',
    'ru-RU',
    'ja-JP',
  ])('lets a negative number through as %s formats it', (locale) => {
    const currencies = ['USD', 'EUR', 'PLN', 'BRL', 'CHF', 'DKK', 'INR', 'JPY'];
    const styles = [{}, { style: 'percent' }, { notation: 'scientific' }];
    for (const style of [...styles, ...currencies.map((currency) => ({ style: 'currency', currency }))]) {
      const text = (-1_234_567.5).toLocaleString(locale, style);
      expect(written(text)).toBe(text);
    }
  });

  test.each([
    '-1+1',
    '-1-1',
    '-A1',
    '-$A$1',
    '-A$1',
    '-USD1',
    '-SUM(1)',
    '-1,234+A1',
    '-1 A1',
    '-5%*2',
    '-1\n=1',
    '-',
    '+1,234',
  ])('holds %j back', (text) => expect(written(text)).toBe(`'${text}`));

  test('import takes off exactly what export put on', () => {
    const unit = fc.constantFrom('-', "'", '1', ',', '.', '$', '%', '=', '"', 'A', '234');
    const texts = fc.sample(fc.string({ unit, minLength: 1, maxLength: 6 }), seeded);
    const rows = [...texts, '-1,234.5', "'-1,234.5"].map((v, id) => ({ id, v }));
    expect(fromCsv(toCsv(rows), Row).rows).toEqual(rows);
  });

  test('and what version 0.1 put on', () => {
    expect(fromCsv(`id,v\r\n1,"'-1,234.5"\r\n`, Row).rows).toEqual([{ id: 1, v: '-1,234.5' }]);
  });
});

test('a file does not start with a bare ID, which Excel takes for SYLK', () => {
  expect(toCsv([{ ID: 'ID', IDs: 2 }])).toBe('"ID",IDs\r\nID,2\r\n');
  expect(toCsv([], [{ path: 'a', header: 'ID, old' }])).toBe('"ID, old"\r\n');
  expect(fromCsv(toCsv([{ ID: 1, v: 'x' }]), Row).rows).toEqual([{ id: 1, v: 'x' }]);
});

test('timeZone sets the clock of dates, in joined lists too', () => {
  const at = new Date('2024-07-01T20:30Z');
  const rows = [{ at, all: [at, new Date('2024-07-01T15:00Z')] }];
  const options = { timeZone: 'Asia/Tokyo' };
  const joined = '2024-07-02T05:30:00, 2024-07-02';
  expect(toCsv(rows, ['at', 'all[*]'], options)).toBe(`at,all[*]\r\n2024-07-02T05:30:00,"${joined}"\r\n`);
  expect(toTable(rows, ['at', 'all[*]'], options).rows).toEqual([[at, joined]]);
  expect(() => toCsv(rows, ['at'], { timeZone: 'Tokio' })).toThrow(/time zone "Tokio"/);
});

test("a workbook's numberFormat and width are ignored", () => {
  expect(toCsv([{ n: 1.5 }], [{ path: 'n', numberFormat: '0', width: 300 }])).toBe('n\r\n1.5\r\n');
});
