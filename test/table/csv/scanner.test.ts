import { fromCsv, previewCsv, readCsv, toCsv } from 'callbyname/table';
import fc from 'fast-check';
import Papa from 'papaparse';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import { recordReader } from '../../../src/table/csv/records.js';
import { seeded } from '../../support/seeded.js';

const PLAIN = { delimiter: ',', quote: '"', escape: undefined, isPadded: false };

function recordsOf(pieces, dialect = {}) {
  const records = [];
  const read = recordReader({ ...PLAIN, ...dialect }, (record) => records.push(record));
  for (const piece of pieces) read(piece, false);
  read('', true);
  return records;
}

const piece = fc.constantFrom(
  'a',
  '1',
  'é',
  '"',
  '"',
  '""',
  "'",
  '\\',
  ',',
  ',',
  ';',
  ' ',
  '\t',
  '\n',
  '\r',
  '\r\n',
);
const cell = fc.string({ unit: piece, maxLength: 5 });
const table = fc.array(fc.array(cell, { minLength: 2, maxLength: 4 }), { minLength: 1, maxLength: 5 });
const delimiters = fc.constantFrom(',', ';', '\t', ' ');
const newlines = fc.constantFrom('\n', '\r\n', '\r');

describe('the scanner', () => {
  test('splits as papaparse does', () => {
    const quotes = fc.constantFrom('"', "'");
    fc.assert(
      fc.property(
        table,
        delimiters,
        newlines,
        quotes,
        fc.boolean(),
        (rows, delimiter, newline, quote, all) => {
          const config = { delimiter, newline, quoteChar: quote, escapeChar: quote };
          const text = Papa.unparse(rows, { ...config, quotes: all });
          expect(recordsOf([text], { delimiter, quote })).toEqual(Papa.parse(text, config).data);
        },
      ),
      seeded,
    );
  });

  test('reads back what was escaped, with quotes or without', () => {
    fc.assert(
      fc.property(table, fc.constantFrom('"', false), (rows, quote) => {
        const written = (text) =>
          quote ? `"${text.replace(/["\\]/g, '\\$&')}"` : text.replace(/\r\n|[,\\\r\n]/g, '\\$&');
        const text = rows.map((cells) => cells.map(written).join()).join('\r\n');
        expect(recordsOf([text], { quote, escape: '\\' })).toEqual(rows);
      }),
      seeded,
    );
  });

  test('gives the same records for any text, however it is cut', () => {
    const dialects = fc.record({
      delimiter: delimiters,
      quote: fc.constantFrom('"', '"', "'", false),
      escape: fc.constantFrom(undefined, '\\', '"'),
      isPadded: fc.boolean(),
    });
    fc.assert(
      fc.property(fc.array(cell, { maxLength: 12 }), dialects, (pieces, dialect) => {
        const text = pieces.join('');
        const whole = recordsOf([text], dialect);
        expect(recordsOf(pieces, dialect)).toEqual(whole);
        expect(recordsOf(text.split(''), dialect)).toEqual(whole);
      }),
      { ...seeded, numRuns: seeded.numRuns * 5 },
    );
  });

  test.each([
    [
      '"a"\t,"b" \t\nc,',
      [
        ['a', 'b'],
        ['c', ''],
      ],
    ],
    ['5" disk,b\n\n', [['5" disk', 'b'], ['']]],
    ['"a"b,c\nd,e', ['stray', ['d', 'e']]],
    ['a,"b\nc,d\n', ['unclosed', ['c', 'd']]],
  ])('reads %j', (text, records) => {
    expect(recordsOf([text])).toEqual(records);
  });
});

const Item = z.object({ sku: z.string(), price: z.number() });

describe('quote and escape', () => {
  test.each([
    ['"A,1', { quote: false }, '"A'],
    ["'A,''B',1", { quote: "'" }, "A,'B"],
    ['"A\\"B\\\\",1', { escape: '\\' }, 'A"B\\'],
    ['"A""B",1', { escape: '"' }, 'A"B'],
    ['C:\\temp\\,"x,1', { quote: false, escape: '\\' }, 'C:\\temp,"x'],
  ])('every reader takes %s with %j', async (line, options, sku) => {
    const text = `sku,price\n${line}\n`;
    expect(fromCsv(text, Item, options).rows).toEqual([{ sku, price: 1 }]);
    expect(previewCsv(text, options).rows).toEqual([[sku, '1']]);
    const streamed = [];
    for await (const { data } of readCsv(text.split(''), Item, options)) streamed.push(data);
    expect(streamed).toEqual([{ sku, price: 1 }]);
  });

  test.each([
    { quote: '' },
    { quote: true },
    { quote: ';', delimiter: ';' },
    { escape: '\n' },
    { escape: 'ab' },
  ])('%j is refused', (options) => expect(() => fromCsv('sku,price', Item, options)).toThrow(RangeError));
});

describe('the delimiter', () => {
  const lettered = { header: false, columns: { $A: 'sku', $B: 'price' } };

  test.each([
    ['A-100;12,50', 'A-100'],
    ['A-100\t12,50\nA-101\t7,25', 'A-100'],
    ['A-100|12,50 €|1,5|2,5', 'A-100'],
    ['Bolt, long, zinc;12,50\nNut, flat, zinc;7,25', 'Bolt, long, zinc'],
    ['A;12,50\nB;7,25;note', 'A'],
    ['A;12,50\nB;7,25;"5" nail', 'A'],
    ['A; 12,50\nB; 7,25', 'A'],
    ['A,12.5,x;y\nB,7,x;y', 'A'],
    ['"a;b;c;d",12.5\n"e;""f"";g;h",7', 'a;b;c;d'],
  ])('of %j is found without a header', (text, sku) => {
    expect(fromCsv(text, Item, lettered).rows[0]).toEqual({ sku, price: 12.5 });
  });

  test.each([';', '\t', ','])('is none in one column that was written with %j', (delimiter) => {
    const rows = [{ price: 12.5 }, { price: 3 }, { price: -1234.25 }];
    const text = toCsv(rows, ['price'], { delimiter, locale: 'de-DE' });
    const Price = Item.pick({ price: true });
    expect(fromCsv(text, Price)).toEqual({ rows, issues: [], unmapped: [] });
    expect(previewCsv(text).rows).toEqual([['12,5'], ['3'], ['-1234,25']]);
    const options = { header: false, columns: { $A: 'price' }, locale: 'de-DE' };
    expect(fromCsv(text.slice('price\r\n'.length), Price, options).rows).toEqual(rows);
  });

  test('in one column, a comma that is neither decimal nor prose still makes a cell too many', () => {
    const { rows, issues } = fromCsv('sku\nBolt, long\n1,Ada\n"1","2"\nNut,\n', Item.pick({ sku: true }));
    expect(rows).toEqual([{ sku: 'Bolt, long' }]);
    expect(issues.map(({ code, row }) => [code, row])).toEqual(
      [3, 4, 5].map((row) => ['too_many_cells', row]),
    );
  });

  test('a stated comma always splits', () => {
    const { issues } = fromCsv('price\n12,5', Item.pick({ price: true }), { delimiter: ',' });
    expect(issues).toMatchObject([{ code: 'too_many_cells' }]);
  });
});
