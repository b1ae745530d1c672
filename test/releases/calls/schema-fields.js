// What callbyname/schema says of a schema or of rows.
import fc from 'fast-check';
import { z } from 'zod';
import * as mini from 'zod/mini';
import { pathsOf, rowsOf, schemaOf, shape, someOf, tableOf } from '../inputs/zod-shapes.js';

const METAS = {
  name: { label: 'Full name' },
  city: { title: 'Town', description: 'Where' },
  qty: { aliases: ['Count'], unit: 'kg' },
};
const labelled = (chosen) => schemaOf(chosen, (_member, key) => METAS[key]);

const Tree = z.object({
  name: z.string(),
  get children() {
    return z.array(Tree);
  },
});

const SCHEMAS = {
  recursive: Tree,
  tuple: z.object({ at: z.tuple([z.number(), z.string()]) }),
  record: z.object({ prices: z.record(z.string(), z.number()) }),
  union: z.discriminatedUnion('by', [
    z.object({ by: z.literal('card'), last4: z.string() }),
    z.object({ by: z.literal('cash') }),
  ]),
  intersection: z.intersection(z.object({ a: z.string() }), z.object({ b: z.int().default(3) })),
  pipe: z.object({
    length: z
      .string()
      .min(2)
      .transform((text) => text.length),
    any: z.unknown(),
  }),
  mini: mini.object({ id: mini.int(), tags: mini.optional(mini.array(mini.string())) }),
  list: z.array(z.object({ on: z.date().min(new Date(0)) })),
};

/** A path of the shape, the way to one, or a path beyond one. */
const shapeAndPath = shape.chain((chosen) =>
  fc
    .tuple(fc.constantFrom(...pathsOf(chosen)), fc.constantFrom('[0]', '[*]', '.1'), fc.nat(3))
    .map(([pattern, index, variant]) => {
      const path = pattern.replace('[*]', index);
      return { shape: chosen, path: [path, path, path.split('.')[0], `${path}.other`][variant] };
    }),
);

export default [
  {
    name: 'fields',
    input: fc.record({ shape, options: someOf({ maxDepth: [1, 2, 3] }) }),
    run: ({ fields }, input) => fields(labelled(input.shape), input.options),
  },
  {
    name: 'fields of unusual schemas',
    runs: 80,
    input: fc.record({
      name: fc.constantFrom(...Object.keys(SCHEMAS)),
      options: someOf({ maxDepth: [1, 3, 6] }),
    }),
    run: ({ fields }, { name, options }) => fields(SCHEMAS[name], options),
  },
  {
    name: 'inferFields',
    input: tableOf(shape),
    run: ({ inferFields }, table) => inferFields(rowsOf(table)),
  },
  {
    name: 'inferFields as a callback',
    runs: 50,
    input: tableOf(shape),
    run: ({ inferFields }, table) => [rowsOf(table), rowsOf(table)].map(inferFields),
  },
  {
    name: 'inferFields with options',
    since: '0.2',
    runs: 100,
    input: tableOf(shape, { getters: fc.boolean() }),
    run({ inferFields }, table) {
      class Order {
        get first() {
          return table.rows[0];
        }
      }
      const rows = rowsOf(table).map((row) => Object.assign(new Order(), row));
      return inferFields(rows, { getters: table.getters, isLeaf: Array.isArray });
    },
  },
  {
    name: 'schemaAt',
    input: shapeAndPath,
    run({ schemaAt }, input) {
      const found = schemaAt(labelled(input.shape), input.path);
      return found && z.toJSONSchema(found, { unrepresentable: 'any' });
    },
  },
  {
    name: 'metaAt',
    since: '0.2',
    input: shapeAndPath,
    run: ({ metaAt }, input) => metaAt(labelled(input.shape), input.path),
  },
];
