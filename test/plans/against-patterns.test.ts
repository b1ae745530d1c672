import { inspect } from 'node:util';
import fc from 'fast-check';
import { describe, expect, it, vi } from 'vitest';
import { seeded } from '../support/seeded.js';

// Plans are held to the general engine, which a second copy of the library is pinned to.

async function load(limits) {
  vi.resetModules();
  vi.doMock('../../src/accessor/limits.js', async (original) => ({
    ...(await original<object>()),
    ...limits,
  }));
  const { PlainWalk } = await import('../../src/plans/plain-walk.js');
  return { PlainWalk, ...(await import('callbyname')), ...(await import('callbyname/reflect')) };
}
const general = await load({ PLANNED_DEPTH: 0 });
const planned = await load({});

class Box {
  a = { b: 1 };
}
const hiding = (object, key, value) =>
  Object.defineProperty(object, key, { value, writable: true, configurable: true });

/** What a plan must notice, each made from what it holds. */
const ODD = {
  date: () => new Date(0),
  dateWithField: (a) => Object.assign(new Date(0), { a }),
  instance: () => new Box(),
  map: (a) => new Map([['a', a]]),
  bare: (a) => Object.assign(Object.create(null), { a }),
  frozen: (a) => Object.freeze({ a }),
  sealed: (a) => Object.seal([a, a]),
  closed: (b) => Object.preventExtensions({ b }),
  getter: (a) => Object.defineProperty({}, 'a', { get: () => a, enumerable: true, configurable: true }),
  unlisted: (a) => hiding({ b: 1 }, 'a', a),
  symbol: (a) => ({ b: 1, [Symbol.for('key')]: { a } }),
  holes: (a) => Object.assign([], { 1: a, length: 3 }),
  named: (a) => Object.assign([a], { a }),
  holeAndName: (a) => Object.assign([], { 1: 1, a }),
  withJson: (a) => ({ a, b: 1, toJSON: () => ({ b: a }) }),
  keyed: (a) => ({ b: 1, has: (key) => key === 'a', get: () => a }),
  method: (a) => ({ a: Object.assign(() => {}, { a }), b: 1 }),
  ownProto: (a) =>
    Object.defineProperty({ a }, '__proto__', {
      value: { a },
      enumerable: true,
      writable: true,
      configurable: true,
    }),
  shared: (a) => ({ a, b: a }),
  cycle(b) {
    const object = { b };
    return Object.assign(object, { a: object });
  },
};

const key = fc.constantFrom('a', 'b', '0', 'c');
const recipes = (oddWeight) =>
  fc.letrec((tie) => ({
    recipe: fc.oneof(
      { maxDepth: 4, depthSize: 'max' },
      fc.constantFrom(null, undefined, 1, 2, 'text', Number.NaN).map((value) => ({ value })),
      { weight: 3, arbitrary: fc.record({ items: fc.array(tie('recipe'), { maxLength: 3 }) }) },
      {
        weight: 6,
        arbitrary: fc.record({ members: fc.array(fc.tuple(key, tie('recipe')), { maxLength: 3 }) }),
      },
      {
        weight: oddWeight,
        arbitrary: fc.record({ odd: fc.constantFrom(...Object.keys(ODD)), inner: tie('recipe') }),
      },
    ),
  })).recipe;

function made({ value, items, members, odd, inner }) {
  if (items) return items.map(made);
  if (members) return Object.fromEntries(members.map(([name, member]) => [name, made(member)]));
  return odd ? ODD[odd](made(inner)) : value;
}

const FILTERS = ['[?@.a]', '[?!@.b]', '[?@.a==1 || @[0]]', '[?@.a!=@.b]', '[?@>1.5]', '[?@.length>1]'];
const STEPS = ['a', 'a', 'b', '*', '*', '[0]', '[1]', '[-1]', '["0"]', 'length', 'constructor', ...FILTERS];
const pattern = fc
  .array(fc.tuple(fc.constantFrom('.', '.', '..'), fc.constantFrom(...STEPS)), { minLength: 1, maxLength: 3 })
  .map((steps) =>
    steps
      .flat()
      .join('')
      .replace(/^\.(?!\.)/, ''),
  );

const JOBS = {
  pick: (library, target, patterns) => library.pick(target, patterns),
  omit: (library, target, patterns) => library.omit(target, patterns),
  redact: (library, target, patterns) => library.redact(target, patterns),
  'redact in any case': (library, target, patterns) =>
    library.redact(target, [/^c/, ...patterns.map((text) => text.replaceAll('b', 'B'))], {
      ignoreCase: true,
    }),
  getAll: (library, target, [first]) => library.getAll(target, first),
  'getAll of a name at any depth': (library, target) =>
    ['..a', 'b..a'].map((text) => library.getAll(target, text)),
  expandPath: (library, target, [first]) => library.expandPath(target, first),
  setAll: (library, target, [first]) => library.setAll(target, first, 0),
  unsetAll: (library, target, [first]) => library.unsetAll(target, first),
  updateAll(library, target, [first]) {
    const paths = [];
    return [
      library.updateAll(target, first, (value, path) => (paths.push(path) % 3 ? paths.length : value)),
      paths,
    ];
  },
};

/** For each object in a result, the order in which it was first met, counting those of the target first. So sharing shows. */
function identities(value, ids = new Map(), order = []) {
  if (typeof value !== 'object' || value === null) return order;
  order.push(ids.get(value) ?? ids.size);
  if (ids.has(value)) return order;
  ids.set(value, ids.size);
  for (const name of Reflect.ownKeys(value))
    identities(Object.getOwnPropertyDescriptor(value, name).value, ids, order);
  return order;
}

function outcomeOf(job, library, recipe, patterns) {
  const target = made(recipe);
  let result;
  try {
    result = job(library, target, patterns);
  } catch (error) {
    result = error.message;
  }
  return [inspect([target, result], { depth: null, showHidden: true }), identities([target, result])];
}

const CLONES = {
  clone: (library, target) => library.clone(target),
  'clone with ignore': (library, target, ignore) => library.clone(target, { ignore }),
  mapLeaves(library, target) {
    const calls = [];
    const change = (value, path) => (calls.push([path, value]) % 3 ? value : calls.length);
    return [library.mapLeaves(target, change), calls];
  },
};

describe.each(Object.entries({ ...JOBS, ...CLONES }))('%s', (_, job) => {
  it.each([
    ['plain data', 0],
    ['data with odd parts', 2],
  ])('agrees with the general engine on %s', (_, oddWeight) => {
    fc.assert(
      fc.property(
        recipes(oddWeight),
        fc.array(pattern, { minLength: 1, maxLength: 3 }),
        (recipe, patterns) => {
          expect(outcomeOf(job, planned, recipe, patterns)).toEqual(
            outcomeOf(job, general, recipe, patterns),
          );
        },
      ),
      { ...seeded, numRuns: seeded.numRuns * 2 },
    );
  });
});

describe.each(Object.entries(JOBS))('%s', (_, job) => {
  it('takes plain data without the general engine', () => {
    const givesUp = (library) => {
      const [count, giveUp] = ['count', 'giveUp'].map((name) => vi.spyOn(library.PlainWalk.prototype, name));
      job(library, { a: [{ b: 1, at: new Date(0) }] }, ['..b']);
      const outcome = count.mock.calls.length === 0 || giveUp.mock.calls.length > 0;
      vi.restoreAllMocks();
      return outcome;
    };
    expect([givesUp(planned), givesUp(general)]).toEqual([false, true]);
  });
});

it('tells lists apart by their texts, even one that is changed between calls', () => {
  const [target, patterns] = [{ a: 1, b: 2, 'a,b': 3 }, ['a']];
  expect(planned.pick(target, patterns)).toEqual({ a: 1 });
  patterns.push('b');
  expect([planned.pick(target, patterns), planned.pick(target, ['a,b'])]).toEqual([
    { a: 1, b: 2 },
    { 'a,b': 3 },
  ]);
  expect([/a/, /b/, '/a/'].map((name) => planned.redact({ a: 1 }, [name]).a)).toEqual(['[redacted]', 1, 1]);
});

it('makes a plan anew once data has led it into very many states', () => {
  const wide = (from) => Object.fromEntries(Array.from({ length: 3000 }, (_, at) => [`key${from + at}`, 1]));
  for (let round = 0; round < 5; round++)
    expect(planned.redact({ ...wide(round * 3000), Token: 1 }, ['token'], { ignoreCase: true }).Token).toBe(
      '[redacted]',
    );
});
