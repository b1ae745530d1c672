import { z } from 'zod';

// The schema and the values of the stored XML files with lone items, empty lists and nulls.

const Mark = z.object({ name: z.string().optional() });
const Pay = z.discriminatedUnion('type', [
  z.object({ type: z.literal('card') }).meta({ xml: { name: 'card' } }),
  z.object({ type: z.literal('cash'), sum: z.number() }).meta({ xml: { name: 'cash' } }),
]);

const lists = (prefix, item) => ({
  [`${prefix}Plain`]: z.array(item),
  [`${prefix}Optional`]: z.array(item).optional(),
  [`${prefix}Named`]: z.array(item).meta({ xml: { name: `${prefix}A` } }),
  [`${prefix}NamedOptional`]: z
    .array(item)
    .optional()
    .meta({ xml: { name: `${prefix}B` } }),
  [`${prefix}NamedNullable`]: z
    .array(item)
    .nullable()
    .meta({ xml: { name: `${prefix}Cs` } }),
  [`${prefix}Default`]: z
    .array(item)
    .default([])
    .meta({ xml: { name: `${prefix}D` } }),
  [`${prefix}Wrapped`]: z
    .array(item)
    .nullish()
    .meta({ xml: { item: 'one' } }),
});

const ITEMS = {
  text: [z.string().nullable(), '', 'a'],
  mark: [Mark.nullable(), {}, { name: 'a' }],
  row: [z.array(z.number()).nullable(), [], [5e-7]],
  pay: [Pay.nullable(), { type: 'card' }, { type: 'cash', sum: 1e21 }],
};

export const Shapes = z
  .object(Object.assign({}, ...Object.entries(ITEMS).map(([prefix, [item]]) => lists(prefix, item))))
  .meta({ xml: { name: 'shapes' } });

const everyList = (itemsOf) =>
  Object.fromEntries(
    Object.entries(ITEMS).flatMap(([prefix, [item, empty, filled]]) =>
      Object.keys(lists(prefix, item)).map((key) => [key, itemsOf({ key, empty, filled })]),
    ),
  );

export const shapes = {
  'empty-lists': everyList(() => []),
  'lone-empty-items': everyList(({ empty }) => [empty]),
  'lone-items': everyList(({ filled }) => [filled]),
  'lone-nulls': everyList(() => [null]),
  nulls: everyList(({ key, filled }) => (/Nullable|Wrapped/.test(key) ? null : [null, filled])),
};
