import { readFileSync } from 'node:fs';
import { de } from 'callbyname/locales';
import { fields } from 'callbyname/schema';
import { resolveColumns, toCsv } from 'callbyname/table';
import { expect, test } from 'vitest';
import { z } from 'zod';

const row = { net: 10, cost: 6, customer: { name: 'Ada', key: 'k' }, lines: [{ sku: 'A', cost: 1 }] };
const offered = [
  { path: 'net', label: 'Net', format: (net) => `${net} €` },
  { path: 'tax', label: 'Tax', value: ({ net }) => net / 5 },
  { path: 'customer.name', label: 'Name' },
  'lines[*].sku',
];
const csvOf = (picked) => toCsv([row], resolveColumns(picked, offered).data);
const issuesOf = (picked) =>
  resolveColumns(picked, offered).issues.map(({ path, code }) => `${path} ${code}`);

test('gives the offered columns, in the order and with the headers that were picked', () => {
  const picked = [{ path: 'tax', header: 'VAT' }, { path: 'net', header: ' ' }, { path: 'lines[*].sku' }];
  expect(csvOf(picked)).toBe('VAT,Net,lines[*].sku\r\n2,10 €,A\r\n');
});

test('heads a computed column that has no label by its name', () => {
  expect(resolveColumns([{ path: 'one' }], [{ path: 'one', value: () => 1 }]).data[0].header).toBe('one');
});

test('obeys nothing else in an entry', () => {
  const entry =
    '{ "path": "customer.name", "value": "cost", "width": 1, "meta": {}, "__proto__": { "format": 1 } }';
  expect(resolveColumns([JSON.parse(entry)], offered).data).toStrictEqual([
    { path: 'customer.name', label: 'Name', header: 'Name' },
  ]);
});

test.each([
  ['customer["name"]', 'customer.name'],
  ["['customer'].name", 'customer.name'],
  ['lines.*.sku', 'lines[*].sku'],
  ['lines[].sku', 'lines[*].sku'],
])('takes %s for %s', (path, own) => {
  expect(resolveColumns([{ path }], offered).data[0].path).toBe(own);
});

test.each([
  'cost',
  'customer',
  'customer.*',
  '..name',
  'lines[0].sku',
  'lines[?@.cost>0].sku',
  '__proto__',
  'a[',
  'a.'.repeat(100_000),
])('refuses what was not offered: %#', (path) => {
  const { issues, partial } = resolveColumns([{ path: 'net' }, { path }], offered);
  expect(issues).toMatchObject([{ path: '[1].path', code: 'invalid_value' }]);
  expect(issues[0].message.length).toBeLessThan(300);
  expect(partial).toMatchObject([{ path: 'net' }]);
});

test.each([
  [undefined, ' invalid_type'],
  [{ length: 1 }, ' invalid_type'],
  [[], ' too_small'],
  [Array(1001).fill({ path: 'net' }), ' too_big'],
  [[null], '[0] invalid_type'],
  [['net'], '[0] invalid_type'],
  [[{ path: ['net'] }], '[0].path invalid_type'],
  [[{ path: 'net', header: 1 }], '[0].header invalid_type'],
  [[{ path: 'net', header: 'x'.repeat(1001) }], '[0].header too_big'],
])('refuses a malformed value: %#', (picked, issue) => {
  expect(issuesOf(picked)).toEqual([issue]);
});

test('lets a large offer be picked whole', () => {
  const many = Array.from({ length: 1500 }, (_, at) => ({ path: `c${at}` }));
  expect(resolveColumns(many, many).data).toHaveLength(1500);
});

test('opens a value that a released picker stored', () => {
  const stored = JSON.parse(readFileSync('test/package/stored/0.1/picker-value.json', 'utf8'));
  const paths = stored.map(({ path }) => path).toReversed();
  expect(resolveColumns(stored, paths).data).toEqual(stored);
});

test('takes the empty path for the first computed column, and never for the row', () => {
  expect(csvOf([{ path: '', header: 'Tax' }])).toBe('Tax\r\n2\r\n');
  expect(resolveColumns([{ path: '' }], ['net']).success).toBe(false);
});

test('words its issues by messages', () => {
  const { issues } = resolveColumns([{ path: 'cost' }], offered, { messages: de.messages });
  expect(issues[0].message).toBe('„cost“ ist ungültig. Bitte wählen Sie eine der Möglichkeiten.');
});

test('throws for an offered column that has no name', () => {
  expect(() => resolveColumns([], [{ value: () => 1 }])).toThrow('Offered column 1 needs a path');
});

test('fields leaves out a skipped group with all that is in it', () => {
  const secret = { secret: true };
  const User = z.object({
    name: z.string(),
    login: z.object({ hash: z.string() }).meta(secret).optional(),
    keys: z.array(z.object({ id: z.string() })).meta(secret),
    codes: z.array(z.string().meta(secret)),
    pin: z.union([z.string().meta(secret), z.number()]),
    pay: z.union([
      z.object({ card: z.string().meta(secret) }),
      z.object({ card: z.string(), bank: z.string() }),
    ]),
    any: z.union([z.string(), z.object({ token: z.string().meta(secret) })]),
  });
  const pathsOf = (skip) => fields(User, { skip }).map(({ path }) => path);
  expect(pathsOf((meta) => meta.secret)).toEqual(['name', 'pay.bank']);
  expect(pathsOf((_, path) => path !== 'keys' && !path.startsWith('keys['))).toEqual(['keys[*].id']);
});

test.each([
  ['lines[0].sku', 'lines.0.sku'],
  ['lines[10].sku', 'lines.10["sku"]'],
  ['lines[*].sku_2', 'lines[].sku_2'],
  ['grid[1][123456789]', 'grid.1.123456789'],
])('the plain spelling %s and %s are one column, whichever is offered', (plain, other) => {
  expect(resolveColumns([{ path: plain }], [other]).data?.[0].path).toBe(other);
  expect(resolveColumns([{ path: other }], [plain]).data?.[0].path).toBe(plain);
});
