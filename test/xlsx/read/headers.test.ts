import { fromXlsx, previewXlsx } from 'callbyname/xlsx';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import { book } from './books.js';

const Person = z.object({ name: z.string(), address: z.object({ city: z.string(), zip: z.number() }) });
const upper = ['Name', 'Address'];
const lower = [null, 'City', 'Zip'];
const flat = ['Name', 'Address City', 'Address Zip'];
const ada = ['Ada', 'Bath', 1];
const bo = ['Bo', 'Lund', 2];
const total = ['Total', null, 3];
const people = [
  { name: 'Ada', address: { city: 'Bath', zip: 1 } },
  { name: 'Bo', address: { city: 'Lund', zip: 2 } },
];
const mergesAt = (row) => [`A${row}:A${row + 1}`, `B${row}:C${row}`];

test.each([
  ['a header merged over two rows', { rows: [upper, lower, ada, bo], merges: mergesAt(1) }],
  ['the same below a title', { rows: [['Staff'], upper, lower, ada, bo], merges: ['A1:C1', ...mergesAt(2)] }],
  ['the same at a stated row', { rows: [['Staff'], upper, lower, ada, bo], merges: mergesAt(2) }, 2],
  ['a header merged only downwards', { rows: [flat, [], ada, bo], merges: ['A1:A2', 'B1:B2', 'C1:C2'] }],
  ['a repeated header', { rows: [flat, ada, flat, bo] }],
  ['a header repeated after a gap', { rows: [flat, ada, [], flat, bo] }],
  [
    'a repeated header of two rows',
    { rows: [upper, lower, ada, upper, lower, bo], merges: [...mergesAt(1), ...mergesAt(4)] },
  ],
  [
    'a header of two rows repeated after a gap',
    { rows: [upper, lower, ada, [], upper, lower, bo], merges: [...mergesAt(1), ...mergesAt(5)] },
  ],
  ['a repeated header of two rows without merges', { rows: [upper, lower, ada, upper, lower, bo] }],
  ['a declared totals row', { rows: [flat, ada, bo, total], totals: 'A1:C4' }],
  [
    'totals below two rows of header',
    { rows: [upper, lower, ada, bo, total], merges: mergesAt(1), totals: 'A2:C5' },
  ],
])('%s gives only the data', async (_, sheet, headerRow?) => {
  expect(await fromXlsx(book([sheet]), Person, { headerRow })).toEqual({
    rows: people,
    issues: [],
    unmapped: [],
  });
});

describe('the header of a preview', () => {
  const day = '<c s="1"><v>45355</v></c>';
  const headersOf = async (rows) => (await previewXlsx(book([{ rows }], { format: 14 })))[0].headers;

  test.each([
    [['Total', 3, 4.5]],
    [[day, day, 3]],
    [['Sum', '$1,200.50', '12 %']],
    [['Period', '1.3.24', '31/03/2024']],
  ])('is not the summary %j', async (summary) => {
    expect(await headersOf([summary, flat, ada, bo])).toEqual(flat);
  });

  test('is not one of two summaries that are wider than the table', async () => {
    const summary = ['Total', 1, 2, 3, 4, 5];
    expect(await headersOf([summary, summary, flat, ada, bo])).toEqual(flat);
  });

  test('may be numbers above numbers', async () => {
    const rows = [
      ['Week', 1, 2],
      ['Oslo', 'n/a', 'n/a'],
      ['Rome', 3, 4],
      ['Source', 'survey'],
    ];
    expect(await headersOf(rows)).toEqual(['Week', '1', '2']);
  });

  test.each([
    [
      'numbers',
      [
        ['Oslo', 1, 2],
        ['Rome', 3, 4],
      ],
    ],
    [
      'a late row of words',
      [
        ['Oslo', 1, 2],
        ['Rome', 'n/a', 'n/a'],
        ['Bern', 3, 4],
      ],
    ],
    [
      'a first row of blank markers',
      [
        ['Rome', 'n/a', 'n/a'],
        ['Bern', 3, 4],
      ],
    ],
    [
      'words',
      [
        ['Oslo', 'high', 'low'],
        ['Rome', 'low', 'high'],
      ],
    ],
  ])('may be years above %s', async (_, rows) => {
    expect(await headersOf([['City', 2023, 2024], ...rows])).toEqual(['City', '2023', '2024']);
  });
});
