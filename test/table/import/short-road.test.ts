import { configure } from 'callbyname';
import { fromCsv, readCsv, toCsv } from 'callbyname/table';
import fc from 'fast-check';
import { afterEach, expect, test, vi } from 'vitest';
import { z } from 'zod';
import { Conversion } from '../../../src/schema/bind/conversion.js';
import * as groups from '../../../src/table/import/plain-group.js';
import * as reach from '../../../src/table/import/row-reach.js';
import { collect } from '../../support/orders.js';
import { seeded } from '../../support/seeded.js';

afterEach(() => {
  vi.restoreAllMocks();
  vi.unstubAllGlobals();
  configure({ codegen: true });
});

/** The result with each cell of each row on the general road. */
function generally(...given: Parameters<typeof fromCsv>) {
  const closed = [
    vi.spyOn(groups, 'isPlainGroup').mockReturnValue(false),
    vi.spyOn(reach, 'rowReach').mockReturnValue(() => {}),
  ];
  const result = fromCsv(...given);
  for (const spy of closed) spy.mockRestore();
  return result;
}

const LEAVES = [
  [z.string(), ['Ada', ' x ', 'N/A', '007', 'é', ' ']],
  [z.string().min(3), ['Ada', 'B']],
  [z.iso.time(), ['09:05', '9:05', '06:50 PM']],
  [z.number(), ['1', '-0', '12.5', '1.200', '12,5', '1e3', '$5', '€5', ' 7', '1234567890123456789']],
  [z.int(), ['1', '007', '1.5', '1,000']],
  [z.bigint(), ['1', '9007199254740993']],
  [z.boolean(), ['true', 'false', 'Yes', '0', 'Ja']],
  [z.enum(['open', 'none', '']).meta({ optionLabels: { open: 'Offen' } }), ['open', 'OPEN', 'none', 'Offen']],
  [z.date(), ['2024-03-04', '2024-03-04T05:06:07Z', '03/04/2024', '13/04/2024', '2024-02-30']],
  [z.iso.date(), ['2024-03-04', '4 March 2024']],
  [z.unknown(), ['1', '[1]']],
  [z.union([z.number(), z.string()]), ['1', 'a']],
  [z.array(z.int()), ['1', '1, 2', '[3]']],
  [z.preprocess((text) => (text === '' ? 0 : text), z.number()), ['1', '2.5']],
];
const wrappers = fc.constantFrom(
  ...Array(4).fill((schema) => schema),
  (schema) => schema.optional(),
  (schema) => schema.nullable(),
  (schema) => schema.catch('caught'),
  (schema) => schema.transform((value) => [value]),
);
const below = (prefix, columns) => columns.map(([path, texts]) => [`${prefix}${path}`, texts]);

/** A schema, and for each of its columns the path and the texts to try. */
function shapes(depth) {
  const leaves = fc.constantFrom(...LEAVES).map(([schema, texts]) => ({ schema, columns: [['', texts]] }));
  if (depth === 0) return wrapped(leaves);
  const repeated = (make, keys) =>
    shapes(depth - 1).map(({ schema, columns }) => ({
      schema: make(schema),
      columns: keys.flatMap((key) => below(key, columns)),
    }));
  return wrapped(
    fc.oneof(
      { arbitrary: leaves, weight: 4 },
      objects(depth - 1),
      repeated((item) => z.array(item), ['[0]', '[1]', '[3]']),
      repeated((item) => z.tuple([item], item), ['[0]', '[1]', '[2]']),
      repeated((item) => z.record(z.string(), item), ['.x', '.y', '.z']),
    ),
  );
}

function wrapped(arbitrary) {
  return fc.tuple(arbitrary, wrappers).map(([shape, wrap]) => ({ ...shape, schema: wrap(shape.schema) }));
}

function objects(depth) {
  return fc.array(shapes(depth), { minLength: 1, maxLength: 3 }).map((members) => ({
    schema: z.object(Object.fromEntries(members.map(({ schema }, at) => ['abc'[at], schema]))),
    columns: members.flatMap(({ columns }, at) => below(`.${'abc'[at]}`, columns)),
  }));
}

const files = objects(2).chain(({ schema, columns: all }) =>
  fc.shuffledSubarray(all, { minLength: all.length }).chain((columns) => {
    const cells = columns.map(([, texts]) => fc.constantFrom(...texts, ...texts, texts[0], '', '', 'N/A'));
    const row = fc
      .tuple(fc.tuple(...cells), fc.nat(columns.length * 2))
      .map(([line, end]) => line.slice(0, end + 1));
    const headers = columns.map(([path]) => path.slice(1));
    return fc
      .array(row, { minLength: 1, maxLength: 6 })
      .map((rows) => ({ schema, lines: [headers, ...rows] }));
  }),
);
const settings = fc.constantFrom(
  {},
  {},
  { locale: 'de-DE' },
  { locale: 'en-US', timeZone: 'Europe/Oslo' },
  { blanks: ['1', 'ada'] },
  { dateFormat: 'yyyy-dd-MM' },
  { trim: true },
);

test('a file gives the same rows and issues on the short road as on the general one', () => {
  let rowCount = 0;
  fc.assert(
    fc.property(files, settings, ({ schema, lines }, options) => {
      const textOf = (rows) => rows.map((cells) => cells.join('|')).join('\n');
      const padded = lines.map((cells) => lines[0].map((_, at) => cells[at] ?? ''));
      const result = fromCsv(textOf(lines), schema, { ...options, delimiter: '|' });
      expect(result).toStrictEqual(generally(textOf(padded), schema, { ...options, delimiter: '|' }));
      rowCount += result.rows.length;
    }),
    seeded,
  );
  expect(rowCount).toBeGreaterThan(seeded.numRuns / 4);
}, 60_000);

const saleSchema = () =>
  z.object({
    id: z.int(),
    buyer: z.object({ name: z.string() }),
    state: z.enum(['a']),
    isGift: z.boolean(),
    day: z.date(),
  });
const SALES = `id,buyer.name,state,isGift,day\n${'1,Ada,a,true,2024-03-04\n'.repeat(2000)}`;

test('plain cells never reach the general road, and another cell goes there alone', () => {
  const child = vi.spyOn(Conversion.prototype, 'child');
  expect(fromCsv(`${SALES}$5,Bo,a,false,2024-03-05`, saleSchema()).rows).toHaveLength(2001);
  expect(child.mock.calls.map(([key]) => key)).toEqual(['id']);
  generally(SALES, saleSchema());
  expect(child.mock.calls.length).toBeGreaterThan(2000);
});

test.each([true, false])('with codegen: %s, rows are built by generated code or not', (codegen) => {
  configure({ codegen });
  const sources = [];
  const construct = (target, parts) => {
    sources.push(parts.at(-1));
    return new target(...parts);
  };
  vi.stubGlobal('Function', new Proxy(Function, { construct }));
  expect(fromCsv(SALES, saleSchema()).rows).toHaveLength(2000);
  expect(sources.some((source) => source.includes('generatedObject'))).toBe(codegen);
});

test.each([
  ['lines[#].sku', z.object({ lines: z.array(z.object({ sku: z.string() })) })],
  ['tags', z.object({ tags: z.array(z.string().nullable()) })],
  ['lines[0].tags[#]', z.object({ lines: z.array(z.object({ tags: z.array(z.string()) })) })],
  ['key#', z.record(z.string(), z.string())],
])('a row of one cell does not pay for 200 headers such as %s', (header, schema) => {
  const headers = Array.from({ length: 200 }, (_, at) => header.replace('#', at));
  const child = vi.spyOn(Conversion.prototype, 'child');
  expect(fromCsv(`${headers.join()}\n${'A\n'.repeat(10)}`, schema).rows).toHaveLength(10);
  expect(child.mock.calls.length).toBeLessThan(50);
});

test('rows that generated code builds are those of the general road too', () => {
  fc.assert(
    fc.property(files, ({ schema, lines: [headers, ...rows] }) => {
      const many = Array.from({ length: 510 }, (_, at) => rows[at % rows.length]);
      const text = [headers, ...many].map((cells) => cells.join('|')).join('\n');
      const [short, general] = [fromCsv, generally].map((read) => read(text, schema, { delimiter: '|' }));
      expect(short.rows.slice(-10)).toStrictEqual(general.rows.slice(-10));
      expect(short.issues.slice(-10)).toStrictEqual(general.issues.slice(-10));
    }),
    { ...seeded, numRuns: Math.ceil(seeded.numRuns / 20) },
  );
}, 60_000);

test('remembered days and words are not mixed up, and no two rows share a date', () => {
  const words = Array.from({ length: 5000 }, (_, at) => `w${at}`);
  const rows = [...words, ...words].map((word, at) => ({ word, day: new Date((at % 5000) * 864e5) }));
  const Row = z.object({ word: z.enum(words), day: z.date() });
  const read = fromCsv(toCsv([rows[0], ...rows]), Row).rows;
  expect(read.slice(1)).toEqual(rows);
  expect(read[0].day).not.toBe(read[1].day);
});

test('a day that a stream has met is read afresh once its column has shown another order', async () => {
  const text = 'day\n13/04/2024\n03/04/2024\n04/13/2024\n03/04/2024\n';
  const [, before, , after] = await collect(readCsv(text, z.object({ day: z.date() })));
  expect(before.data).toEqual({ day: new Date('2024-04-03') });
  expect(after.issues).toMatchObject([{ code: 'ambiguous' }]);
});
