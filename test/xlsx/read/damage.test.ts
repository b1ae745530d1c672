import { fromXlsx, previewXlsx, readCells, readXlsx } from 'callbyname/xlsx';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { z } from 'zod';
import { seeded } from '../../support/seeded.js';
import { book, partsOf, zipped } from './books.js';

const Sale = z.object({ name: z.string(), total: z.number(), day: z.date() });
const day = '<c s="1"><v>45355</v></c>';
const rows = [
  ['name', 'total', 'day'],
  `<row r="2"><c r="A2" t="s"><v>0</v></c><c r="B2"><f>2+3</f><v>5</v></c>${day}</row>`,
  [null, 6, '<c t="d"><v>2024-03-04T00:00:00</v></c>'],
  ['Total', 11],
];
const parts = partsOf([{ rows, merges: ['A2:A3'], totals: 'A1:C4' }], {
  format: 'yyyy-mm-dd',
  strings: ['<r><t>Ada</t></r>'],
});

/** Anything that is thrown has issues. */
async function readEveryWay(bytes) {
  const hasIssues = (error) => expect(error).toHaveProperty('issues.0.code');
  const drain = async () => {
    for await (const result of readXlsx(bytes, Sale)) expect(result).toHaveProperty('success');
  };
  await drain().catch(hasIssues);
  await previewXlsx(bytes).catch(hasIssues);
  await readCells(bytes, Sale, { name: 'A3', total: 'B3', day: 'C2' });
  return fromXlsx(bytes, Sale);
}

test('an archive with changed or missing bytes gives the right rows, or an issue', async () => {
  const sound = await fromXlsx(zipped(parts), Sale);
  expect([sound.rows.length, sound.issues]).toEqual([2, []]);
  const archives = [zipped(parts), zipped(parts, { level: 0 })];
  const changes = fc.array(
    fc.tuple(
      fc.nat().map((n) => n >>> 0),
      fc.nat(255),
    ),
    { minLength: 1, maxLength: 3 },
  );
  const cut = fc.oneof({ arbitrary: fc.constant(0), weight: 9 }, fc.nat(2000));
  await fc.assert(
    fc.asyncProperty(fc.constantFrom(...archives), fc.noBias(changes), cut, async (archive, list, length) => {
      const bytes = archive.slice(0, Math.max(0, archive.length - length));
      for (const [at, byte] of list) bytes[at % bytes.length] = byte;
      const read = await readEveryWay(bytes);
      if (read.issues.length > 0) return;
      expect(read).toEqual(sound);
    }),
    seeded,
  );
});

test('damaged XML never gives a foreign error', async () => {
  const junk = fc.constantFrom(
    '',
    '<',
    '>',
    '"',
    '&',
    '&#0;',
    '\0',
    '-1',
    '0',
    '1e999',
    '99999999999',
    'NaN',
    'XFD9',
    'ZZZZ1',
    '../..',
    '%',
    '__proto__',
    'length',
    'd',
    's',
    'b',
    '[h]',
    '<row/>',
    '<c/>',
    '<v>',
    '<is/>',
    '</sheetData>',
    '<!--',
    '2024-13-45',
  );
  const edit = fc.tuple(
    fc.constantFrom(...Object.keys(parts), ...Array(5).fill('xl/sheets/0.xml')),
    fc.noBias(fc.nat()),
    junk,
    fc.boolean(),
  );
  await fc.assert(
    fc.asyncProperty(fc.array(edit, { minLength: 1, maxLength: 3 }), async (edits) => {
      const changed = { ...parts };
      for (const [name, at, text, isValue] of edits) {
        // Changing only a value keeps the XML well-formed, and so reaches further into the reader.
        const spots = [...changed[name].matchAll(isValue ? /(?<==")[^"]*|(?<=>)[^<]+/g : /<[^>]*>|$/g)];
        const { index = 0, 0: old = '' } = spots[at % spots.length] ?? {};
        changed[name] = changed[name].slice(0, index) + text + changed[name].slice(index + old.length);
      }
      await readEveryWay(zipped(changed, { level: 0 }));
    }),
    seeded,
  );
});

test.each([
  ['deep nesting', [['<a>'.repeat(300)]], /nests over 256/],
  ['a long text', [['x'.repeat(4_100_000)]], /over 4000000 characters/],
  ['a far row', ['<row r="9999999999"><c><v>1</v></c></row>'], /over 2097152 rows/],
  ['a far column', [['<c r="XFE1"><v>1</v></c>']], /Row 1 of the sheet "S0" has a cell at "XFE1"/],
  ['a long row', [Array(16_385).fill(1)], /over 16384 cells/],
  ['an entity', [['&xxe;']], /"xl\/sheets\/0.xml", line 1: undefined entity/],
])('%s is one issue', async (_, rows, message) => {
  expect((await fromXlsx(book([{ rows }]), Sale)).issues).toMatchObject([
    { message: expect.stringMatching(message) },
  ]);
});

test.each([
  ['cells', 'Z', 2, /spans over/],
  ['rows', 'B', 1_400_000, /over 2097152 rows/],
])(
  'a narrow sheet of too many %s is refused before any row',
  async (_, column, first, message) => {
    const long = Array.from({ length: 780_000 }, (_, at) => `<c r="${column}${first + at}"><v>1</v></c>`);
    const bytes = zipped(partsOf([{ rows: [rows[0], `<row>${long.join('')}</row>`] }]), { level: 0 });
    const { issues } = await fromXlsx(bytes, Sale);
    expect(issues.length).toBe(1);
    expect(issues[0].message).toMatch(message);
  },
  30_000,
);

test('readXlsx gives no row of a sheet with too many', async () => {
  const far = '<row r="2097153"><c r="A2097153"><v>1</v></c></row>';
  const bytes = book([{ rows: [rows[0], ...Array(5000).fill(['Bo', 1, 45_355]), far] }]);
  await expect(readXlsx(bytes, Sale).next()).rejects.toMatchObject({ issues: [{ code: 'limit' }] });
});

test('a changed digit is found by the checksum, before any row', async () => {
  const bytes = Buffer.from(zipped(parts, { level: 0 }));
  bytes.write('7', bytes.indexOf('<v>6') + 3);
  expect(await fromXlsx(bytes, Sale)).toMatchObject({
    rows: [],
    issues: [{ message: expect.stringMatching(/checksum/) }],
  });
});

test.each(['xl/sheets/0.xml', 'xl/workbook.xml', 'xl/strings.xml'])(
  'a missing %s is reported',
  async (name) => {
    const { [name]: _, ...rest } = parts;
    expect((await fromXlsx(zipped(rest), Sale)).issues).not.toEqual([]);
  },
);

test('a damaged sheet is not passed over for a later one that fits', async () => {
  const read = await fromXlsx(book([{ rows: ['<broken'] }, { rows: [rows[0], ['Bo', 1, 45_355]] }]), Sale);
  expect(read).toMatchObject({ rows: [], issues: [{ code: 'wrong_file' }] });
});

test('a sheet of too many rows without numbers is refused before any row', async () => {
  const bare = '<row><c/></row>'.repeat(2_100_000);
  const result = await fromXlsx(zipped(partsOf([{ rows: [rows[0], rows[1], bare] }]), { level: 0 }), Sale);
  expect(result).toMatchObject({
    rows: [],
    issues: [{ message: expect.stringMatching(/over 2097152 rows/) }],
  });
}, 30_000);
