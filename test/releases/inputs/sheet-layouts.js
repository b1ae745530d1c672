// Small tables as people lay them out, as rows of text, with the options that they are imported with.
import fc from 'fast-check';
import { z } from 'zod';
import { TIME_ZONES } from './table-columns.js';
import { someOf } from './zod-shapes.js';

export const Sale = z.object({
  customer: z.object({ name: z.string().meta({ label: 'Client', aliases: ['Kunde'] }) }),
  total: z.number(),
  paidOn: z.date().optional(),
  tags: z.array(z.string()),
});

const header = fc.tuple(
  fc.constantFrom('customer.name', 'Client', 'KUNDE', 'Who'),
  fc.constantFrom('total', 'Total', ' Tötal ', 'Sum'),
  fc.constantFrom('paid_on', 'Paid On', 'Remark'),
  fc.constantFrom('tags', 'tags[*]', 'tags[0]'),
);
const sale = fc.tuple(
  fc.constantFrom('Ada', ' Bo ', 'Müller, Cy', 'Subtotal', ''),
  fc.constantFrom('9.5', '12', '-3', 'many', ''),
  fc.constantFrom('2024-03-24', '2024-10-27 02:30', ''),
  fc.constantFrom('new', 'a, b', 'a|b', ''),
);
const line = fc.oneof(
  sale,
  sale,
  sale,
  sale.map((cells) => cells.slice(0, 2)),
  sale.map((cells) => [...cells, 'more']),
  fc.constant([]),
);
const title = fc.constantFrom([], [['Sales in March']], [['Sales'], ['Account', '1234'], []]);

export const layout = fc
  .tuple(title, header, fc.array(line, { minLength: 1, maxLength: 4 }))
  .map(([above, names, below]) => [...above, names, ...below]);

const SHARED = {
  columns: [
    { Who: 'customer.name', Sum: 'total' },
    { Remark: null },
    { $B: 'total' },
    [{ path: 'total', header: 'Sum' }],
  ],
  separator: ['|'],
  locale: ['en-US', 'en-GB'],
};
const BY_LETTER = { header: false, columns: { $A: 'customer.name', $B: 'total' } };

export const importOptions = fc.oneof(someOf(SHARED), someOf(SHARED), someOf(SHARED), fc.constant(BY_LETTER));

/** The options that came with 0.2. */
export const laterImportOptions = someOf({
  columns: SHARED.columns.slice(0, 1),
  headerRow: [1, 2, 4],
  skip: [(cells) => cells[0] === 'Subtotal', (_cells, row) => row === 3],
  trim: [true, false],
  blanks: [['many'], []],
  groupBy: ['customer.name', ['customer.name', 'total']],
  timeZone: TIME_ZONES,
});

export const previewOptions = someOf({ maxRows: [1, 2], header: [true, false], headerRow: [1, 2] });

/** Rows of a glossary, some of which hold nothing but the header's own words, in another order. */
export const Glossary = z.object({ word: z.string(), opposite: z.string() });
export const glossary = fc
  .array(
    fc.constantFrom(
      ['hot', 'cold'],
      ['up', 'down'],
      ['word', 'silence'],
      ['opposite', 'word'],
      ['Opposite', 'Word'],
    ),
    { minLength: 1, maxLength: 4 },
  )
  .map((pairs) => pairs.map(([word, opposite]) => ({ word, opposite })));
