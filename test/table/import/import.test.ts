import { readdirSync, readFileSync } from 'node:fs';
import { fields } from 'callbyname/schema';
import { fromCsv, readCsv, toCsv } from 'callbyname/table';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import { expectPathError } from '../../support/errors.js';
import { brief, collect, Order, orders } from '../../support/orders.js';
import { seeded } from '../../support/seeded.js';

const clean = toCsv(orders);
const ok = (rows) => ({ rows, issues: [], unmapped: [] });
const utf16 = (text) => Buffer.from(text, 'utf16le');
const german = toCsv(orders, undefined, { delimiter: ';', locale: 'de-DE' });

const SAVED = {
  'a byte-order mark': `\ufeff${clean}`,
  'three byte-order marks': `\ufeff\ufeff\ufeffsep=~\n${toCsv(orders, undefined, { delimiter: '~' })}`,
  'UTF-8': Buffer.from(`\ufeff${clean}`),
  'UTF-16': utf16(`\ufeff${toCsv(orders, undefined, { delimiter: '\t' })}`),
  'UTF-16, big-endian and unmarked': utf16(clean).swap16(),
  'Windows-1252': Buffer.from(clean.replace('€', '\x80'), 'latin1'),
  'semicolons and decimal commas': german.replace('1234,5', '1.234,50'),
  pipes: toCsv(orders, undefined, { delimiter: '|' }),
  'a sep= line': `sep=~\r\n${toCsv(orders, undefined, { delimiter: '~' })}`,
  'CR line ends': clean.replaceAll('\r\n', '\r'),
  'mixed line ends': clean.replace('\r\n', '\r').replace('\r\n', '\n').trimEnd(),
  'day first': clean.replace('2024-03-04', '04/03/2024').replace('2024-03-24', '24/03/2024'),
  'month first': clean.replace('2024-03-04', '3/4/24').replace('2024-03-24', '3/24/24'),
  'titles and blank rows': `Orders, March;;\nTotal;2\n\n${german.replaceAll('\r\n', '\n;;\n\n')}`,
  'other headers': clean.replace(
    /.*/,
    ' ID ,KÜNDE,customer_zip,Total *,Placed,PAID,Lines Sku,Lines[*].Quantity',
  ),
  'a delimiter after each row': clean.replace(/(?<=\n.+)\r/g, ',\r'),
  'kept zeros': clean.replace('00420', '="00420"'),
};

describe('a file as people save it gives the same rows', () => {
  test.each(Object.entries(SAVED))('%s', async (_, file) => {
    expect(fromCsv(file, Order)).toEqual(ok(orders));
    const bytes = Buffer.from(file);
    const splits = [...bytes.keys()].map((at) => [bytes.subarray(0, at), bytes.subarray(at)]);
    for (const chunks of [...splits, [...bytes].map((byte) => Uint8Array.of(byte))]) {
      expect(await collect(readCsv(chunks, Order))).toEqual(orders.map((data) => ({ success: true, data })));
    }
  });

  test('spaces after the delimiter', () => {
    expect(fromCsv('a, b\n1, "x, y"\n2,z ', z.object({ a: z.int(), b: z.string() }))).toEqual(
      ok([
        { a: 1, b: 'x, y' },
        { a: 2, b: 'z ' },
      ]),
    );
  });
});

describe('round trips', () => {
  const text = fc.string({
    unit: fc.constantFrom(...Array.from('a1 ,;"\'=-[{\n\r\t\ufeff😀')),
    minLength: 1,
  });
  const number = fc.double({ noNaN: true, noDefaultInfinity: true }).map((n) => n + 0 || 0);
  const Row = z.object({
    id: z.bigint(),
    s: z.string(),
    n: z.number().nullable(),
    d: z.date(),
    tags: z.array(z.string()),
    items: z.array(z.object({ s: z.string(), ns: z.array(z.number()) })),
  });
  const row = fc.record({
    id: fc.bigInt(),
    s: text,
    n: fc.option(number),
    d: fc.date({ noInvalidDate: true }),
    tags: fc.array(text, { maxLength: 3 }),
    items: fc.array(fc.record({ s: text, ns: fc.array(number, { maxLength: 2 }) }), { maxLength: 2 }),
  });

  test.each([
    ['joined', fields(Row), {}],
    ['joined, in German', fields(Row), { locale: 'de-DE', delimiter: ';', separator: '|' }],
    ['in numbered columns', fields(Row), { lists: 'columns' }],
    ['in columns by path', fields(Row).map(({ path }) => path), { lists: 'columns', delimiter: '\t' }],
    ['as JSON', Object.keys(Row.shape), {}],
  ])('are exact with lists %s', (_, columns, options) => {
    fc.assert(
      fc.property(fc.array(row, { maxLength: 3 }), (rows) => {
        expect(fromCsv(toCsv(rows, columns, options), Row, options)).toEqual(ok(rows));
      }),
      { ...seeded, numRuns: seeded.numRuns / 2 },
    );
  });
});

describe('headers', () => {
  const Pair = z.object({ a: z.object({ value: z.int() }), b: z.string().optional() });

  test('may be mapped or left out, and the rest are listed', () => {
    expect(fromCsv('Column1,b,Extra,\n1,x,y,z', Pair, { columns: { column1: 'a.value', b: null } })).toEqual({
      rows: [{ a: { value: 1 } }],
      issues: [],
      unmapped: ['Extra', '(column D)'],
    });
    const picked = [{ path: 'a.value', header: 'Amount' }];
    expect(fromCsv(toCsv([{ a: { value: 1 } }], picked), Pair, { columns: picked }).rows).toEqual([
      { a: { value: 1 } },
    ]);
    expectPathError(
      () => fromCsv('', Pair, { columns: { x: 'a.valeu' } }),
      'missing',
      /Did you mean "value"/,
    );
  });

  test.each([
    ['b,a.valu\nx,1\ny,2', 'missing_column', /"a.value".*If it is "a.valu"/],
    ['a.value,A Value\n1,2', 'duplicate_column', /Columns A and B both fill "a.value".*columns option/],
    ['x,y\n1,2', 'no_header', /found "x", "y".*columns option/],
    [Buffer.from('a.value,b\n1,\xeb \xc3\xa9', 'latin1'), 'encoding', /neither all UTF-8/],
    [Buffer.from('a.value,b\n1,\xb1\xc1\xb4\xae', 'latin1'), 'encoding', /encoding: /],
    ['', 'no_header', /no header row/],
    ['"a.value,b\n1,2', 'syntax', /never closed/],
    ['[{"a": 1}]', 'no_header', /looks like JSON/],
    [Buffer.from('PK\x03\x04\x14\0'), 'wrong_file', /fromXlsx/],
    [Buffer.from('a.value,b\n1,\xcf\xf0\xe8\xe2\xe5\xf2', 'latin1'), 'encoding', /encoding: /],
  ])('%j is one issue', async (file, code, message) => {
    expect(fromCsv(file, Pair)).toMatchObject({
      rows: [],
      issues: [{ code, message: expect.stringMatching(message) }],
    });
    await expect(collect(readCsv([file], Pair))).rejects.toMatchObject({ issues: [{ code }] });
  });

  test('one that fits two fields is not guessed', () => {
    const City = z.object({ city: z.string().meta({ label: 'City' }) });
    expect(fromCsv('City\nOslo', z.object({ from: City, to: City })).issues).toMatchObject([
      { code: 'ambiguous', column: 'A' },
    ]);
  });

  test('are found in types that all refer to each other', () => {
    const types = Array.from({ length: 9 }, () =>
      z.lazy(() =>
        z.object({
          id: z.int(),
          ...Object.fromEntries(types.map((type, at) => [`to${at}`, type.optional()])),
        }),
      ),
    );
    expect(fromCsv('ID,to1.id,to1.to2.id\n1,2,3', types[0]).rows).toEqual([
      { id: 1, to1: { id: 2, to2: { id: 3 } } },
    ]);
  });

  test('may be given by letter, or be absent', () => {
    expect(fromCsv('b,a.value,b\nx,1,y', Pair, { columns: { $C: null } }).rows).toEqual([
      { a: { value: 1 }, b: 'x' },
    ]);
    const { rows, issues } = fromCsv('\nx;1\ny;two', Pair, {
      header: false,
      columns: { $A: 'b', $B: 'a.value' },
    });
    expect([rows, brief(issues)]).toEqual([[{ a: { value: 1 }, b: 'x' }], ['B3 invalid_type']]);
  });

  test('are not found in a row of data', () => {
    expect(
      brief(
        fromCsv('Customer;Total\nAda;1\nName;2\nBo;3', z.object({ name: z.string(), n: z.int().optional() }))
          .issues,
      ),
    ).toEqual(['1 no_header']);
  });

  test('an encoding may be named', () => {
    expect(
      fromCsv(Buffer.from('a.value,b\n1,\xcf\xf0\xe8\xe2\xe5\xf2', 'latin1'), Pair, {
        encoding: 'windows-1251',
      }).rows[0].b,
    ).toBe('Привет');
  });
});

describe('bad rows', () => {
  const Row = z.object({ n: z.number().max(5000), s: z.string().optional() });
  const numbers = (file, options?) => {
    const { rows, issues } = fromCsv(file, Row, options);
    return [...rows.map(({ n }) => n), ...brief(issues)];
  };

  test('cost no other row', () => {
    const file =
      'Title\ns,n\n"two\nlines",1\n\nx,nine\nx,2,3\n"open,4\n"a",5\n"a"b,6\nx,9999\n5" disk,7\nx,1,\n"end,8';
    expect(numbers(file)).toEqual([
      1,
      5,
      7,
      'B5 invalid_type',
      '6 too_many_cells',
      '7 syntax',
      '9 syntax',
      'B10 too_big',
      '12 too_many_cells',
      '13 syntax',
    ]);
    expect(fromCsv(file, Row).issues[0]).toEqual({
      path: 'n',
      code: 'invalid_type',
      row: 5,
      column: 'B',
      header: 'n',
      message: 'Row 5, column "n": "nine" is not a number.',
    });
  });

  test('include one on which a transform throws', () => {
    const { rows, issues } = fromCsv(
      'a\nx\n1',
      z.object({ a: z.string().transform((text) => JSON.parse(text)) }),
    );
    expect([rows, brief(issues)]).toEqual([[{ a: 1 }], ['2 unchecked']]);
    expect(() => fromCsv('a\nx', z.object({ a: z.string().refine(async () => true) }))).toThrow(/async/);
  });

  test('an item of a list is reported at its own column', () => {
    const Lines = z.object({ l: z.array(z.object({ a: z.int(), b: z.int().max(5) })) });
    expect(brief(fromCsv('l[0].a,l[0].b,l[1].a,l[1].b\n,,1,9', Lines).issues)).toEqual(['D2 too_big']);
    expect(brief(fromCsv('l[*].a,l[*].b\n"1, 2","1, 9"', Lines).issues)).toEqual(['B2 too_big']);
  });

  test('the column or the locale settles what is ambiguous, and nothing else does', () => {
    expect(numbers('n|s\n1,234|\n2.5|')).toEqual([1234, 2.5]);
    expect(numbers('n|s\n1,234|\n1.234|\n2,5|')).toEqual([1.234, 1234, 2.5]);
    expect(numbers('n|s\n1,234|\n2,5|\n2.5|')).toEqual([2.5, 2.5, 'A2 ambiguous']);
    expect(numbers('n|s\n1,234|')).toEqual(['A2 ambiguous']);
    expect(numbers('n;s\n2;\n1.5;', { locale: 'de-DE' })).toEqual([2, 'A3 invalid_type']);
    expect(numbers('n,s\n1.234,')).toEqual([1.234]);
    expect(numbers('n;s\n1.234;')).toEqual(['A2 ambiguous']);
    expect(numbers('n;s\n1.234;', { locale: 'de-DE' })).toEqual([1234]);
  });

  test('the length of a record is limited', () => {
    const file = (length) => `n,s\n1,\n2,${'x'.repeat(length - 2)}\r\n3,`;
    expect(numbers(file(1_000_000))).toEqual([1, 2, 3]);
    expect(numbers(file(1_000_001))).toEqual([1, '3 limit']);
    expect(numbers(`n,s\n1,"${'x\n'.repeat(600_000)}`)).toEqual(['2 limit']);
  });
});

describe('files of others', () => {
  // The JSON of this one does not hold what its CSV does.
  const cases = readdirSync('node_modules/csv-spectrum/csvs').filter(
    (name) => name !== 'location_coordinates.csv',
  );
  test.each(cases)('csv-spectrum: %s', (name) => {
    const expected = JSON.parse(
      readFileSync(`node_modules/csv-spectrum/json/${name.replace('.csv', '.json')}`, 'utf8'),
    );
    const Row = z.object(
      Object.fromEntries(Object.keys(expected[0]).map((key) => [key, z.string().default('')])),
    );
    expect(fromCsv(readFileSync(`node_modules/csv-spectrum/csvs/${name}`), Row)).toEqual(ok(expected));
  });

  test('world-countries', () => {
    const Country = z.object({
      name: z.object({ common: z.string() }),
      ccn3: z.string().default(''),
      landlocked: z.boolean(),
      area: z.number(),
      latlng: z.tuple([z.number(), z.number()]),
      borders: z.array(z.string()),
      translations: z.record(z.string(), z.object({ common: z.string(), official: z.string() })),
    });
    const { rows, issues } = fromCsv(
      readFileSync('node_modules/world-countries/dist/countries.csv'),
      Country,
    );
    const expected = JSON.parse(readFileSync('node_modules/world-countries/dist/countries.json', 'utf8'));
    expect(issues).toEqual([]);
    expect(rows).toEqual(expected.map((country) => Country.parse(country)));
  });
});
