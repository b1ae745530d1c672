import { fields } from 'callbyname/schema';
import { fromCsv, previewCsv, readCsv } from 'callbyname/table';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import { brief, collect } from '../../support/orders.js';

const Entry = z.object({ date: z.iso.date(), note: z.string().optional(), amount: z.number() });
const read = (file, schema = Entry, options = {}) => {
  const { rows, issues } = fromCsv(file, schema, options);
  return [...rows.map((row) => Object.values(row).join('|')), ...brief(issues)];
};

describe('the table is found', () => {
  const table = 'Date,Note,Amount\n2024-01-02,Rent,-5\n2024-01-03,Pay,9\n';

  test.each([
    ['below lines of a summary', `Account,123\nDate,2024-01-31\nAmount,4\n\n${table}`],
    ['below a summary with a header of its own', `Date,Amount\n2024-01-31,4\n\n${table}`],
    [
      'with its header repeated',
      table.replace('\n2024-01-03', '\n\ufeffDATE,Note,Amount\n2024-01-03').replace('DATE', 'Date'),
    ],
    [
      'with its header repeated on a new page',
      table.replace('\n2024-01-03', '\n\nDATE,NOTE,AMOUNT\n2024-01-03'),
    ],
    ['with a delimiter after each row', table.replace(/(\d)\n/g, '$1,\n')],
  ])('%s', async (_, file) => {
    expect(read(file)).toEqual(['2024-01-02|Rent|-5', '2024-01-03|Pay|9']);
    expect((await collect(readCsv(Array.from(file), Entry))).map(({ data }) => data.amount)).toEqual([-5, 9]);
  });

  test('with a header of two rows', () => {
    const Person = z.object({
      name: z.string(),
      home: z.object({ city: z.string(), zip: z.string().optional() }),
    });
    expect(fromCsv('Name,Home,\n,City,Zip\nAda,Oslo,0150\n', Person)).toEqual({
      rows: [{ name: 'Ada', home: { city: 'Oslo', zip: '0150' } }],
      issues: [],
      unmapped: [],
    });
  });

  test('and not in a sparse row that names some fields', () => {
    const Contact = z.object({ email: z.string().optional(), phone: z.string().optional() });
    expect(read('id,email,phone,first,second\n1,a,5,,\n2,,,email,phone\n3,c,7,phone,\n', Contact)).toEqual([
      'a|5',
      '|',
      'c|7',
    ]);
  });

  test('and goes on past a row whose values are header words in another order', () => {
    const file = 'from,to\nto,from\nfrom,from\n';
    const side = z.enum(['from', 'to']);
    for (const word of [z.string(), z.unknown(), side, z.number().or(side)])
      expect(read(file, z.object({ from: word, to: word }))).toEqual(['to|from', 'from|from']);
    expect(read(file, z.object({ from: z.email(), to: z.string() }))).toEqual(['2 second_header']);
    expect(read('from,to\n\nto,from', z.object({ from: side, to: side }))).toEqual(['3 second_header']);
  });

  test('and ends with an issue where another begins', () => {
    const file = `${table}\nAmount,Date\n4,2024-01-31\n`;
    expect(read(file).slice(2)).toEqual(['5 second_header']);
    expect(read(file, Entry, { headerRow: 5 })).toEqual(['2024-01-31|4']);
    expect(read(file, Entry, { skip: (_, row) => row > 3 })).toHaveLength(2);
  });

  test('at the row that is stated, however far down', () => {
    expect(
      read(`${'a title, with commas\n'.repeat(70)}${table.replaceAll(',', ';')}`, Entry, { headerRow: 71 }),
    ).toHaveLength(2);
    expect(read(`Title\n${table}`, Entry, { headerRow: 1 })).toEqual(['1 no_header']);
    expect(() => fromCsv('', Entry, { headerRow: 0 })).toThrow(RangeError);
  });
});

test('a first row that is too long is an issue too', () => {
  expect(read('date,amount,note\n2024-01-02,1,250.00,\n2024-01-03,20.00,\n')).toEqual([
    '2024-01-03||20',
    '2 too_many_cells',
  ]);
});

test('columns that share the name of a list each hold an item', () => {
  const Task = z.object({ key: z.string(), labels: z.array(z.string()) });
  expect(fromCsv('labels,key,labels,labels\n"a, b",T-1,,c\n', Task).rows).toEqual([
    { key: 'T-1', labels: ['a, b', 'c'] },
  ]);
});

test('skip gets the cells and the row, and trim takes off spaces', () => {
  const seen = [];
  const skip = (cells, row) => seen.push([row, ...cells]) && cells[0] === 'Total';
  expect(read('date,note,amount\n2024-01-02, a ,1\nTotal,,1,EUR\n', Entry, { skip, trim: true })).toEqual([
    '2024-01-02|a|1',
  ]);
  expect(seen).toEqual([
    [2, '2024-01-02', ' a ', '1'],
    [3, 'Total', '', '1', 'EUR'],
  ]);
});

describe('blank markers', () => {
  const Row = z.object({
    code: z.string().nullable(),
    n: z.number().nullable(),
    region: z.enum(['NA', 'EU']).nullable(),
    ns: z.array(z.int()),
  });
  const file = 'code,n,region,ns\nNA,n/a,NA,-\n?,NULL,-,"1, NA"\n';

  test('are blank where they cannot be a value', () => {
    expect(fromCsv(file, Row).rows).toEqual([
      { code: 'NA', n: null, region: 'NA', ns: [] },
      { code: '?', n: null, region: null, ns: [1] },
    ]);
  });

  test('may be stated, and then hold for text too', () => {
    expect(
      fromCsv(file, Row, { blanks: ['?', 'null', '-', 'na', 'N/A'] }).rows.map(({ code }) => code),
    ).toEqual([null, null]);
    expect(fromCsv(file, Row, { blanks: [] }).rows).toEqual([]);
  });
});

describe('columns', () => {
  const Pair = z.object({ a: z.number(), b: z.number() });

  test('settle each other, unless they disagree', () => {
    expect(read('a|b\n1,234|2,5\n', Pair)).toEqual(['1.234|2.5']);
    expect(read('a|b\n1,234|2,5\n2.5|1,234\n', Pair)).toEqual(['1234|2.5', '2.5|1.234']);
    expect(read('a,b\n03/04/2024,25/04/2024\n', z.object({ a: z.iso.date(), b: z.iso.date() }))).toEqual([
      '2024-04-03|2024-04-25',
    ]);
  });

  test('each keep to one currency', () => {
    expect(read('a,b\n$5,€6\n7 USD,8\n£9,EUR 1\n', Pair)).toEqual(['5|6', '7|8', 'A4 ambiguous']);
    const Prices = z.object({ a: z.array(z.number()) });
    expect(read('a\n"$5; $6"\n"$7; €8"\n', Prices, { separator: '; ', delimiter: ',' })).toEqual([
      '5,6',
      'A3 ambiguous',
    ]);
  });

  test('may hold two currencies that a preprocessor reads', () => {
    const inEuros = (cell) => (typeof cell === 'string' ? cell.slice(1) * (cell[0] === '$' ? 0.5 : 1) : cell);
    const trim = (cell) => (typeof cell === 'string' ? cell.trim() : cell);
    const behind = (change) => z.object({ a: z.preprocess(change, z.number()) });
    expect(read('a\n$8\n€7', behind(inEuros))).toEqual(['4', '7']);
    expect(read('a\n$8\n€7', behind(trim))).toEqual(['8', 'A3 ambiguous']);
  });

  test.each([
    [z.number().or(z.string()), ['15%', '$5', '€6', 3]],
    [z.union([z.literal(5), z.int(), z.string()]), ['15%', '$5', '€6', 3]],
    [z.number().or(z.enum(['15%', '€6'])), ['15%', 5, '€6', 3]],
  ])('keep an amount as text where they may hold that text: %#', (a, cells) => {
    const { rows } = fromCsv('a\n15%\n$5\n€6\n3', z.object({ a }));
    expect(rows.map((row) => row.a)).toEqual(cells);
  });

  test('learn nothing from an amount that stays text', () => {
    const Mixed = z.object({ a: z.number().or(z.string()) });
    expect(read('a\n"12,5%"\n1.234', Mixed)).toEqual(['12,5%', '1.234']);
  });
});

describe('previewCsv', () => {
  test.each([
    [',status,mean\n0,gold,53.7\n1,silver,57.2', ['', 'status', 'mean']],
    [',name\n0,Ada\n1,Bo', ['', 'name']],
    [',Report\nname,city\nAda,Oslo', ['name', 'city']],
  ])('knows a header with an empty corner: %j', (text, headers) => {
    expect(previewCsv(text).headers).toEqual(headers);
  });

  const file =
    'Statement, March\nAccount;7\n\nDay;Text;Sum\n1.3.24;"Rent; flat";-5,50\n2.3.24;Pay, March;9,00\n3.3.24\n';

  test('finds the delimiter and the header without a schema', () => {
    expect(previewCsv(Buffer.from(`\ufeff${file}`, 'utf16le'))).toEqual({
      headers: ['Day', 'Text', 'Sum'],
      rows: [
        ['1.3.24', 'Rent; flat', '-5,50'],
        ['2.3.24', 'Pay, March', '9,00'],
        ['3.3.24', '', ''],
      ],
    });
  });

  test('obeys its options, and reads no more than the top', () => {
    expect(previewCsv(file, { headerRow: 2, maxRows: 0 })).toEqual({ headers: ['Account', '7'], rows: [] });
    expect(previewCsv('1|2\n', { header: false })).toEqual({ headers: ['$A', '$B'], rows: [['1', '2']] });
    const damagedLater = Buffer.concat([Buffer.from(`ü,b\n${'1,2\n'.repeat(100_000)}`), Buffer.from([0xff])]);
    expect(previewCsv(damagedLater).rows).toHaveLength(10);
    expect(() => previewCsv(Buffer.from('%PDF-1.7'))).toThrow(/a PDF document/);
  });
});

test('a cell of joined values is split if the preprocessor of its list leaves it as text', () => {
  const Unique = z.fromJSONSchema({
    type: 'object',
    properties: { ids: { type: 'array', uniqueItems: true, items: { type: 'number' } } },
  });
  expect(fromCsv('ids\n"1,2"\n3\n"4,4"', Unique).rows).toEqual([{ ids: [1, 2] }, { ids: [3] }]);
  const split = (text) => (typeof text === 'string' ? text.split('|') : text);
  const Own = z.object({ tags: z.preprocess(split, z.array(z.string())) });
  expect(fromCsv('tags\n"a,b|c"', Own).rows).toEqual([{ tags: ['a,b', 'c'] }]);
});

test('a header that is misspelt in columns is named, with the nearest one', () => {
  const options = { columns: { Contry: 'place' } };
  const { issues } = fromCsv('Id,Country\n1,Peru', z.object({ id: z.int(), place: z.string() }), options);
  expect(issues[0].message).toMatch(/"Contry"\. If it is "Country"/);
});

test.each([
  'firstName',
  'HTMLPage2',
  'price ($)',
  'net €',
  'w/o tax',
  "owner's id",
  'größeInM²',
  '名前',
  'a:b',
])('the label that the field %s is given is its header', (key) => {
  const schema = z.object({ id: z.int(), group: z.object({ [key]: z.int() }) });
  const text = `id,${fields(schema)[1].label}\n1,2`;
  expect(fromCsv(text, schema).rows).toEqual([{ id: 1, group: { [key]: 2 } }]);
});

test.each([0, 3, 9000, Infinity])('a preview of a long file has its first %d rows', (maxRows) => {
  const rows = Array.from({ length: 12_000 }, (_, at) => [String(at), `Ada; no. ${at}`]);
  const file = `Id;Name\n${rows.map(([id, name]) => `${id};"${name}"`).join('\n')}`;
  expect(previewCsv(file, { maxRows })).toEqual({ headers: ['Id', 'Name'], rows: rows.slice(0, maxRows) });
});
