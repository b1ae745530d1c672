import { copyProperties, diff, patch } from 'callbyname/reflect';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';

const times = (count, make) => Array.from({ length: count }, (_, at) => make(at));
const entries = (items) => items.map((item, at) => [`k${at}`, item]);

class Registry extends Map {}
class Fields {}
class Shown {
  toJSON() {
    return Object.fromEntries(Object.entries(this));
  }
}
class Bag {
  constructor(private readonly items) {}
  get size() {
    return this.items.length;
  }
  [Symbol.iterator]() {
    return this.items.values();
  }
}
class Store {
  private readonly map;
  constructor(pairs) {
    this.map = new Map(pairs);
  }
  get(key) {
    return this.map.get(key);
  }
  has(key) {
    return this.map.has(key);
  }
  set(key, value) {
    this.map.set(key, value);
  }
  delete(key) {
    return this.map.delete(key);
  }
  [Symbol.iterator]() {
    return this.map.entries();
  }
}
const HOLDERS = {
  'a Set': (items) => new Set(items),
  'a list of its own class': (items) => new Bag(items),
  'a Map': (items) => new Map(entries(items)),
  'a subclass of Map': (items) => new Registry(entries(items)),
  'a keyed collection of its own class': (items) => new Store(entries(items)),
  'an instance': (items) => Object.assign(new Fields(), Object.fromEntries(entries(items))),
  'an instance with toJSON': (items) => Object.assign(new Shown(), Object.fromEntries(entries(items))),
};

describe('patch', () => {
  // At this size, a copy for each edit would not finish.
  it.each(Object.entries(HOLDERS))('copies %s once, with edits that go to and fro', (_, hold) => {
    const count = 10_000;
    const make = (stock) => new Set(times(2, () => hold(times(count, (id) => ({ id, stock })))));
    const [before, after] = [make(1), make(2)];
    const changes = diff(before, after);
    const mingled = times(2 * count, (at) => changes[(at * 7919) % (2 * count)]);
    expect(diff(patch(before, mingled), after).length).toBe(0);
    expect(diff(before, make(1)).length).toBe(0);
  });

  it('gives for many diffs at once what it gives for each in turn', () => {
    const holders = [...Object.values(HOLDERS), (items) => items];
    const sizes = fc.array(fc.array(fc.nat(2), { minLength: 2, maxLength: 3 }), {
      minLength: 2,
      maxLength: 3,
    });
    const holder = fc.constantFrom(...holders);
    const property = fc.property(
      holder,
      holder,
      fc.array(sizes, { minLength: 4, maxLength: 4 }),
      (outer, inner, states) => {
        const make = (rows) => ({ all: outer(rows.map((row) => inner(row.map((stock) => ({ stock }))))) });
        const values = states.map(make);
        const changes = values.slice(1).flatMap((value, at) => diff(values[at], value));
        expect(diff(patch(values[0], changes), values.at(-1))).toEqual([]);
        expect(diff(values, states.map(make))).toEqual([]);
      },
    );
    fc.assert(property, { seed: 1, numRuns: 400 });
  });

  it('shows a getter the edits of a Set before it', () => {
    class Cart {
      constructor(public lines) {}
      get total() {
        return [...this.lines].reduce((sum, line) => sum + line.price, 0);
      }
      set total(_) {
        throw new Error('The total follows the lines.');
      }
    }
    const cart = (...prices) => new Cart(new Set(prices.map((price) => ({ price }))));
    const before = cart(1, 2, 3);
    expect(patch(before, diff(before, cart(2, 1, 9))).total).toBe(12);
  });

  it('adds to two long arrays by turns', () => {
    const changes = times(60_000, (at) => ({ op: 'add', path: `[${at % 2}][${at >> 1}]`, after: at }));
    expect(patch([[], []], changes as never).map((list) => list.at(-1))).toEqual([59_998, 59_999]);
  });
});

describe('a sparse array', () => {
  const FAR = 4_000_000_000;
  const sparse = (items) => Object.assign([], items);

  it.each([
    [{ 5: 'a', [FAR]: 'c' }, [`replace [${FAR}]`]],
    [{ 7: 'a', [FAR]: 'b' }, ['replace [5]', 'replace [7]']],
    [{ 5: 'a', [FAR]: 'b', [FAR + 1]: 'c' }, [`add [${FAR + 1}]`]],
    [{ 5: 'a' }, ['replace ']],
  ])('is compared and patched by what it holds: %j', (items, expected) => {
    const [a, b] = [sparse({ 5: 'a', [FAR]: 'b' }), sparse(items)];
    const changes = diff(a, b, { keyBy: 'id' });
    expect(changes.map(({ op, path }) => `${op} ${path}`)).toEqual(expected);
    expect(diff(patch(a, changes), b).length).toBe(0);
    expect(diff(patch(b, diff(b, a)), a).length).toBe(0);
  });

  it('keeps its holes when items come and go', () => {
    const result = patch(sparse({ 5: 'a', 9: 'b', [FAR]: 'c' }), [
      { op: 'remove', path: '[5]', before: 'a' },
      { op: 'add', path: '[100]', after: 'd' },
    ]);
    expect(Object.entries(result)).toEqual([
      ['8', 'b'],
      ['100', 'd'],
      [`${FAR}`, 'c'],
    ]);
  });
});

describe('a deep copyProperties', () => {
  it('fills a shared object once', () => {
    const team = (score) => {
      const people = times(30, () => ({ score }));
      for (const person of people) Object.assign(person, Object.fromEntries(entries(people)));
      return people;
    };
    const target = team(2);
    copyProperties(team(1)[0], target[0], { deep: true });
    expect(target.map(({ score }) => score)).toEqual(times(30, () => 1));
  });

  it('fills by one path what is ignored or renamed on another', () => {
    const pair = (shared) => ({ a: shared, b: shared, other: 3 });
    for (const options of [{ ignore: ['a.x'] }, { map: { 'a.x': 'none' }, skipNullish: true }])
      expect(copyProperties(pair({ x: 1 }), pair({ x: 2 }), { deep: true, ...options }).b.x).toBe(1);
  });
});
