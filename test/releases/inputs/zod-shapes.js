// Generated zod schemas, and rows that fit them. A shape is plain data, so that a failing input can be printed.
import fc from 'fast-check';
import { z } from 'zod';

const WORDS = [
  'Ada',
  'a, b',
  'say "hi"',
  'one\ntwo',
  '00420',
  '=1+1',
  '+49 30',
  'Äpfel',
  '日本',
  '<b>&',
  'x;y',
  "it's",
];
const moment = fc.date({ min: new Date('1950-01-01'), max: new Date('2049-01-01'), noInvalidDate: true });
const day = moment.map((date) => date.toISOString().slice(0, 10));
const cents = fc.integer({ min: -9_999_999, max: 9_999_999 });

/** Each kind of single value: its schema, and values that it takes. */
const LEAVES = {
  string: [z.string(), fc.constantFrom(...WORDS)],
  email: [z.email().max(40), fc.constantFrom('ada@example.com', 'bo.b@example.org')],
  number: [z.number(), cents.map((count) => count / 100)],
  int: [z.int().min(-500).max(90_000), fc.integer({ min: -500, max: 90_000 })],
  bigint: [z.bigint(), fc.bigInt({ min: -(10n ** 20n), max: 10n ** 20n })],
  boolean: [z.boolean(), fc.boolean()],
  date: [
    z.date(),
    fc.oneof(
      moment,
      day.map((text) => new Date(text)),
    ),
  ],
  isoDate: [z.iso.date(), day],
  isoMoment: [z.iso.datetime(), moment.map((date) => date.toISOString())],
  enum: [z.enum(['open', 'Paid', 'on hold']), fc.constantFrom('open', 'Paid', 'on hold')],
  literal: [z.literal([1, 2]), fc.constantFrom(1, 2)],
};

const WRAPPERS = {
  required: { schema: (schema) => schema, values: (values) => values },
  optional: {
    schema: (schema) => schema.optional(),
    values: (values) => fc.option(values, { nil: undefined }),
  },
  nullable: { schema: (schema) => schema.nullable(), values: (values) => fc.option(values) },
};

const KEYS = ['id', 'name', 'placedOn', 'unit_price', 'city', 'qty', 'note', 'größe'];

/** Chooses any of the given options, each from its values or left out. */
export const someOf = (options) =>
  fc.record(
    Object.fromEntries(Object.entries(options).map(([name, values]) => [name, fc.constantFrom(...values)])),
    { requiredKeys: [], noNullPrototype: true },
  );

const recordOf = (model) => fc.record(model, { noNullPrototype: true });
const mapValues = (object, change) =>
  Object.fromEntries(Object.entries(object).map(([key, value]) => [key, change(value, key)]));
const objectOf = (member, maxKeys) =>
  recordOf({
    members: fc.dictionary(fc.constantFrom(...KEYS), member, { minKeys: 1, maxKeys, noNullPrototype: true }),
  });

const plainLeaf = recordOf({ leaf: fc.constantFrom(...Object.keys(LEAVES)) });
const wrapped = (shapes) =>
  fc
    .tuple(shapes, someOf({ wrapper: Object.keys(WRAPPERS) }))
    .map(([kind, wrapper]) => ({ ...kind, ...wrapper }));
const leaf = wrapped(plainLeaf);
const list = recordOf({ item: fc.oneof(plainLeaf, objectOf(plainLeaf, 2)) });

export const flatShape = objectOf(leaf, 4);
export const shape = objectOf(fc.oneof(leaf, leaf, wrapped(objectOf(leaf, 3)), wrapped(list)), 4);

/** `metaOf(shape, key)` gives what a member's `.meta()` says, if anything. */
export const schemaOf = (shape, metaOf = () => undefined) =>
  WRAPPERS[shape.wrapper ?? 'required'].schema(bareSchemaOf(shape, metaOf));

function bareSchemaOf({ leaf, item, members }, metaOf) {
  if (leaf) return LEAVES[leaf][0];
  if (item) return z.array(schemaOf(item, metaOf));
  return z.object(
    mapValues(members, (member, key) => {
      const meta = metaOf(member, key);
      return meta ? schemaOf(member, metaOf).meta(meta) : schemaOf(member, metaOf);
    }),
  );
}

const valuesOf = (shape) => WRAPPERS[shape.wrapper ?? 'required'].values(bareValuesOf(shape));

function bareValuesOf({ leaf, item, members }) {
  if (leaf) return LEAVES[leaf][1];
  if (item) return fc.array(valuesOf(item), { maxLength: 3 });
  return recordOf(mapValues(members, valuesOf));
}

/** The path of each single value, with `[*]` for the items of a list. */
export function pathsOf({ leaf, item, members }, path = '') {
  if (leaf) return [path];
  if (item) return pathsOf(item, `${path}[*]`);
  return Object.entries(members).flatMap(([key, member]) => pathsOf(member, path ? `${path}.${key}` : key));
}

/** A shape, rows of it, whether those are to be instances, and whatever else is asked for. */
export const tableOf = (shapes, more = {}) =>
  shapes.chain((chosen) =>
    recordOf({
      shape: fc.constant(chosen),
      rows: fc.array(valuesOf(chosen), { minLength: 1, maxLength: 3 }),
      instances: fc.boolean(),
      ...more,
    }),
  );

class Row {
  describe() {
    return 'a row';
  }
}

function instanceOf(value) {
  if (Array.isArray(value)) return value.map(instanceOf);
  if (value?.constructor !== Object) return value;
  return Object.assign(new Row(), mapValues(value, instanceOf));
}

export const rowsOf = ({ rows, instances }) => (instances ? rows.map(instanceOf) : rows);
