// Fields of forms, with what a server may send for each and what a person may type in it.
import fc from 'fast-check';
import { z } from 'zod';

const NUMBERS = ['', '7', '1.5', '1,5', '-0', 'x', ' 12 '];
const DATES = ['', '2025-01-20', '2025-07-01T23:30', '2025-01-20T09:00Z', 'soon'];
const TEXTS = ['', 'a', 'Ada', ' b '];
const DAY = new Date('2024-03-10T00:00Z');
const Line = z.object({ sku: z.string().min(2), quantity: z.int().default(1) });

/** `edits` are the paths that are typed in, below the member. */
export const FIELDS = {
  text: { schema: z.string().min(2), loaded: ['Bo', ''], texts: TEXTS, type: 'text' },
  'optional text': { schema: z.string().optional(), loaded: ['Bo', null], texts: TEXTS, type: 'text' },
  'nullish text': { schema: z.string().nullish(), loaded: ['Bo', null], texts: TEXTS, type: 'text' },
  number: { schema: z.number().min(0), loaded: [3, -1, '12.50'], texts: NUMBERS, type: 'text' },
  'number with a default': { schema: z.int().default(5), loaded: [3], texts: NUMBERS, type: 'number' },
  bigint: { schema: z.bigint(), loaded: [3n], texts: NUMBERS, type: 'text' },
  boolean: { schema: z.boolean(), loaded: [true, false], texts: ['', 'true', 'no', 'x'], type: 'checkbox' },
  choice: { schema: z.enum(['S', 'M']), loaded: ['S', 'XL'], texts: ['', 'S', 'm', 'x'], type: 'text' },
  date: { schema: z.date(), loaded: [DAY, DAY.toISOString()], texts: DATES, type: 'date' },
  day: { schema: z.iso.date(), loaded: ['2024-03-10'], texts: DATES, type: 'date' },
  'coerced date': {
    schema: z.coerce.date(),
    loaded: [DAY, '2024-03-10', '2024-03-10T00:30', '2024-07-10 09:00:00', 'March 10, 2024', 86_400_000],
    texts: DATES,
    type: 'datetime-local',
  },
  'coerced number': {
    schema: z.coerce.number(),
    loaded: [3, '1.500', '1e3'],
    texts: NUMBERS,
    type: 'number',
  },
  'coerced boolean': {
    schema: z.coerce.boolean(),
    loaded: [true, '0', 1],
    texts: ['true', 'no'],
    type: 'checkbox',
  },
  object: {
    schema: Line.optional(),
    loaded: [{ sku: 'tea' }],
    texts: [...TEXTS, '2'],
    below: ['.sku', '.quantity'],
  },
  list: {
    schema: z.array(Line).max(3),
    loaded: [[], [{ sku: 'tea', quantity: 2 }, { sku: 'x' }]],
    texts: [...TEXTS, '2'],
    below: ['[0].sku', '[1].quantity'],
  },
  map: {
    schema: z.map(z.string(), z.int()),
    loaded: [new Map([['a', 1]])],
    texts: NUMBERS,
    below: ['.a', '.b'],
  },
  union: {
    schema: z.discriminatedUnion('kind', [
      z.object({ kind: z.literal('card'), number: z.string() }),
      z.object({ kind: z.literal('cash') }),
    ]),
    loaded: [{ kind: 'card', number: '4' }, { kind: 'cash' }],
    texts: ['card', 'cash'],
    below: ['.kind', '.number'],
  },
};

class Fields {
  constructor(data) {
    Object.assign(this, data);
  }
}

class Guarded {
  #member;
  note;
  constructor({ member, note }) {
    this.#member = member;
    this.note = note;
  }
  get member() {
    return this.#member;
  }
  set member(value) {
    this.#member = value;
  }
}

const HOLDERS = {
  plain: (data) => data,
  fields: (data) => new Fields(data),
  private: (data) => new Guarded(data),
};

export const schemaFor = ({ field }) => z.object({ member: FIELDS[field].schema, note: z.string() });
export const pathsOf = (field) => (FIELDS[field].below ?? ['']).map((below) => `member${below}`);

export function recordFor({ holder = 'plain', loaded }) {
  return HOLDERS[holder]({ ...(loaded !== undefined && { member: structuredClone(loaded) }), note: 'n' });
}

/** A form of one of the fields, and edits of it. `editsOf(field)` gives the arbitraries of one edit. */
export function sessions(editsOf, { fields = Object.keys(FIELDS), ...more } = {}) {
  return fc.constantFrom(...fields).chain((field) =>
    fc.record({
      field: fc.constant(field),
      loaded: fc.constantFrom(undefined, ...FIELDS[field].loaded),
      zone: fc.constantFrom('UTC', 'Europe/Berlin', 'America/Los_Angeles'),
      locale: fc.constantFrom(undefined, 'de-DE'),
      edits: fc.array(fc.oneof(...editsOf(field)), { maxLength: 6 }),
      ...more,
    }),
  );
}

export const holders = fc.constantFrom('plain', 'plain', 'fields', 'private');
export const edit = (name, ...args) => fc.tuple(fc.constant(name), ...args);

export async function inTimeZone(zone, run) {
  const { TZ } = process.env;
  process.env.TZ = zone;
  try {
    return await run();
  } finally {
    if (TZ === undefined) delete process.env.TZ;
    else process.env.TZ = TZ;
  }
}
