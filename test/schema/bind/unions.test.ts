import { bind, fields, validate } from 'callbyname/schema';
import { fromCsv, toCsv } from 'callbyname/table';
import { fromXml, toXml } from 'callbyname/xml';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';

const places = ({ issues }) => (issues ?? []).map(({ path, code }) => `${path} ${code}`);
const bindOne = (a, value) => bind(z.object({ a }), { a: value });
const van = z.object({ kind: z.literal('van'), load: z.int(), fuel: z.enum(['oil', 'gas']) });
const bike = z.object({ kind: z.literal('bike'), gears: z.int() });

describe.each([bind, validate])('%o', (run) => {
  test('asks for the tag alone, with all its choices, and then for the members of its option', () => {
    const schema = z.xor([van, bike]);
    expect(places(run(schema, {}))).toEqual(['kind required']);
    expect(run(schema, { kind: 'car' }).issues.map(({ message }) => message)).toEqual([
      expect.stringContaining('"van" or "bike"'),
    ]);
    expect(places(run(schema, { kind: 'van' }))).toEqual(['load required', 'fuel required']);
  });

  test('gives an issue once, and reads what is beside an unchosen union', () => {
    const schema = z.object({ kind: z.enum(['van', 'bike']), name: z.string() }).and(z.xor([van, bike]));
    expect(places(run(schema, { name: 'x' }))).toEqual(['kind required']);
    expect(places(run(schema, { name: 'x', kind: 'car' }))).toEqual(['kind invalid_value']);
    expect(places(run(bike.and(bike), { kind: 'bike', gears: 1.5 }))).toHaveLength(1);
  });

  test("shows a union's own message", () => {
    const error = 'Give days or a date.';
    const unions = [
      [z.int(), z.date()],
      [z.int(), z.null()],
      [z.int(), z.literal('')],
      [z.int(), z.literal('never')],
    ];
    for (const options of unions)
      expect(run(z.object({ a: z.union(options, { error }) }), { a: 'soon' }).issues[0].message).toBe(error);
  });

  test('refuses what fits two options of z.xor', () => {
    const schema = z.xor([z.object({ email: z.string() }), z.object({ phone: z.string() })]);
    expect(places(run(schema, { email: 'a', phone: '5' }))).toEqual([' invalid_union']);
    expect(run(schema, { phone: '5' }).data).toEqual({ phone: '5' });
  });
});

test.each([
  ['a key that may be empty', z.record(z.string().min(2).or(z.literal('')), z.int()), { tea: 4 }],
  [
    'a preprocessed key',
    z.record(
      z.preprocess((key) => key.toLowerCase(), z.enum(['tea'])),
      z.int(),
    ),
    { TEA: 4 },
  ],
  ['a key of two types', z.record(z.union([z.literal('all'), z.number()]), z.int()), { all: 4, 1: 2 }],
  ['bigint keys', z.map(z.bigint(), z.int()), new Map([[7n, 1]])],
  ['boolean keys', z.map(z.boolean(), z.int()), new Map([[false, 1]])],
  [
    'date keys',
    z.map(z.date(), z.int()),
    new Map([
      [new Date(5), 1],
      [new Date(6), 2],
    ]),
  ],
  [
    'object keys',
    z.map(z.object({ id: z.int() }), z.int()),
    new Map([
      [{ id: 1 }, 1],
      [{ id: 2 }, 2],
    ]),
  ],
  [
    'keys of two types',
    z.map(z.union([z.int(), z.string()]), z.int()),
    new Map([
      [1, 1],
      ['a', 2],
    ]),
  ],
  ['milliseconds', z.coerce.date(), 1750000000000],
  [
    'a null tag',
    z.discriminatedUnion('kind', [bike, z.object({ kind: z.literal(null), n: z.int() })]),
    { kind: null, n: 1 },
  ],
])('bind agrees with zod on %s', (_, a, value) => {
  expect(bindOne(a, value)).toEqual({ success: true, data: { a: a.parse(value) } });
});

test('a tag that a preprocessor reads is not blamed for the fault of another member', () => {
  const kind = (name) => z.preprocess((text) => text.toLowerCase(), z.literal(name));
  const schema = z.union([van.extend({ kind: kind('van') }), bike.extend({ kind: kind('bike') })]);
  expect(places(validate(schema, { kind: 'BIKE' }))).toEqual(['gears required']);
});

test('a type with a oneOf of constants is an enum of those that have the type', () => {
  const a = z.fromJSONSchema({ type: 'integer', oneOf: [{ const: 1 }, { const: 2 }, { const: 'x' }] });
  expect(fields(z.object({ a }))).toMatchObject([{ kind: 'enum', options: [1, 2] }]);
  expect(bindOne(a, '2').data).toEqual({ a: 2 });
});

test('a union within another goes through CSV and XML', () => {
  const ride = (arm, name) => arm.extend({ way: z.literal('ride') }).meta({ xml: { name } });
  const Trip = z.discriminatedUnion('way', [
    z.object({ way: z.literal('walk') }),
    z.discriminatedUnion('kind', [ride(van, 'van'), ride(bike, 'bike')]),
  ]);
  const trips = [{ way: 'walk' }, { way: 'ride', kind: 'bike', gears: 3 }];
  expect(fromCsv(toCsv(trips, fields(Trip)), Trip).rows).toEqual(trips);
  const Log = z.object({ trips: z.array(Trip), last: Trip });
  const log = { trips, last: trips[1] };
  expect(fromXml(toXml(log, Log, { root: 'log' }), Log).data).toEqual(log);
});

describe('for unions that are made at random', () => {
  // None is a required boolean, list or nullable member, which `bind` fills in where zod does not.
  const MEMBERS = [
    [z.int().min(0), [1, 2, -1]],
    [z.string().min(2), ['ab', 'x']],
    [z.enum(['p', 'q']), ['p', 'q']],
    [z.int().default(5), [1, undefined]],
    [z.string().nullish(), ['ab', null]],
    [z.array(z.int()).optional(), [[1], undefined]],
  ];
  const TAGS = [
    z.literal('a'),
    z.literal('b'),
    z.enum(['b', 'c']),
    z.null(),
    z.literal(1),
    z.literal('d').optional(),
  ];
  const arm = fc.record({
    tags: fc.array(fc.constantFrom(...TAGS), { minLength: 2, maxLength: 2 }),
    members: fc.subarray([...MEMBERS.keys()], { minLength: 1, maxLength: 3 }),
    make: fc.constantFrom(z.object, z.strictObject),
  });
  const plan = fc.record({
    arms: fc.array(arm, { minLength: 2, maxLength: 4 }),
    tagCount: fc.nat(2),
    unions: fc.array(fc.constantFrom(z.union, z.xor), { minLength: 2, maxLength: 2 }),
    isNested: fc.boolean(),
    hasBeside: fc.boolean(),
    picks: fc.array(fc.nat(11), { minLength: 9, maxLength: 9 }),
  });

  /** A union, and a value with the members of one of its options, which may or may not be valid. */
  function build({ arms, tagCount, unions, isNested, hasBeside, picks }) {
    const pick = (list, at) => list[picks[at] % list.length];
    const tagsOf = ({ tags }) => tags.slice(0, tagCount).map((tag, at) => [`t${at}`, tag]);
    const options = arms.map((one) =>
      one.make(Object.fromEntries([...tagsOf(one), ...one.members.map((at) => [`m${at}`, MEMBERS[at][0]])])),
    );
    const union = unions[0](isNested ? [options[0], unions[1](options.slice(1))] : options);
    const own = pick(arms, 8);
    const entries = [
      ...tagsOf(own).map(([key, tag], at) => [key, pick([...tag._zod.values], 6 + at)]),
      ...own.members.map((at) => [`m${at}`, pick(MEMBERS[at][1], at)]),
      ...(hasBeside ? [['id', 7]] : []),
    ];
    const value = Object.fromEntries(entries.filter(([, member]) => member !== undefined));
    return { schema: hasBeside ? z.object({ id: z.int() }).and(union) : union, value };
  }

  test('bind gives what zod parses, and validate agrees and says each thing once', () => {
    let accepted = 0;
    fc.assert(
      fc.property(plan, (chosen) => {
        const { schema, value } = build(chosen);
        const parsed = schema.safeParse(value);
        const checked = validate(schema, value);
        expect(checked.success).toBe(parsed.success);
        expect(places(checked)).toEqual([...new Set(places(checked))]);
        accepted += Number(parsed.success);
        expect(parsed.data && bind(schema, value).data).toEqual(parsed.data);
      }),
      { seed: 26, numRuns: 600 },
    );
    expect(accepted).toBeGreaterThan(200);
  });
});
