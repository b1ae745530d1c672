// bind and validate.
import fc from 'fast-check';
import { z } from 'zod';
import { cell, cellSchema } from '../inputs/cell-texts.js';
import { cellResult, withoutWording } from '../inputs/file-results.js';
import { rowsOf, schemaOf, shape, tableOf } from '../inputs/zod-shapes.js';

function formDataOf(pairs) {
  const data = new FormData();
  for (const [name, text] of pairs) data.append(name, text);
  return data;
}

const CONTAINERS = {
  pairs: (pairs) => pairs,
  record: (pairs) => Object.fromEntries(pairs),
  map: (pairs) => new Map(pairs),
  query: (pairs) => new URLSearchParams(pairs),
  formData: formDataOf,
};

const INDEXES = {
  counted: (index) => `[${index}]`,
  gaps: (index) => `[${index * 3}]`,
  dotted: (index) => `.${index}`,
  empty: () => '[]',
};

/** A value as a form posts it. */
function pairsOf(value, spellIndex, path = '') {
  if (value instanceof Date) return [[path, value.toISOString()]];
  if (Array.isArray(value))
    return value.flatMap((item, index) => pairsOf(item, spellIndex, path + spellIndex(index)));
  if (typeof value !== 'object' || value === null) return [[path, String(value ?? '')]];
  return Object.entries(value).flatMap(([key, member]) =>
    pairsOf(member, spellIndex, path ? `${path}.${key}` : key),
  );
}

const FAULTS = {
  none: (pairs) => pairs,
  absent: (pairs) => pairs.slice(1),
  blank: (pairs) => pairs.map(([name, text], index) => [name, index === 0 ? '' : text]),
  wrong: (pairs) => pairs.map(([name, text], index) => [name, index === 0 ? 'what?' : text]),
  twice: (pairs) => [...pairs, ...pairs.slice(0, 1).map(([name]) => [name, '1'])],
  strangers: (pairs) => [...pairs, ['isAdmin', 'true'], ['a[', '1'], ['__proto__.x', '1']],
};

const keyOf = (table) => fc.constantFrom(...Object.keys(table));
const Account = z.object({ name: z.string().refine(async (name) => name !== 'taken'), age: z.int().min(18) });
const account = fc.record({ name: fc.constantFrom('taken', 'free', ''), age: fc.constantFrom(17, 30, '30') });

export default [
  {
    name: 'bind of one text',
    runs: 2000,
    input: cell,
    run: ({ bind }, { type, text, locale }) =>
      cellResult(bind(cellSchema(type), { id: 'a', cell: text }, { locale })),
  },
  {
    name: 'bind of a posted form',
    runs: 400,
    input: tableOf(shape, { container: keyOf(CONTAINERS), indexes: keyOf(INDEXES), fault: keyOf(FAULTS) }),
    run({ bind }, { shape, rows, container, indexes, fault }) {
      const pairs = FAULTS[fault](pairsOf(rows[0], INDEXES[indexes]));
      return withoutWording(bind(schemaOf(shape), CONTAINERS[container](pairs)));
    },
  },
  {
    name: 'bind of values',
    input: tableOf(shape),
    run: ({ bind }, table) => withoutWording(bind(schemaOf(table.shape), { ...rowsOf(table)[0] })),
  },
  {
    name: 'validate',
    input: tableOf(shape, { other: fc.option(shape, { freq: 2 }) }),
    run: ({ validate }, table) =>
      withoutWording(validate(schemaOf(table.other ?? table.shape), rowsOf(table)[0])),
  },
  {
    name: 'bind and validate with an async check',
    runs: 40,
    input: account,
    run: async ({ bind, validate }, value) =>
      [await bind(Account, value, { async: true }), await validate(Account, value, { async: true })].map(
        withoutWording,
      ),
  },
];
