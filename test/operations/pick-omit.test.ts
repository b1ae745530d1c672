import { get, omit, pick, set, unsetIn } from 'callbyname';
import { Map as FixedMap } from 'immutable';
import { describe, expect, it } from 'vitest';
import { frozenOrder as order } from '../support/frozen-order.js';
import { diamond, family } from '../support/graphs.js';
import { Bag, Person, Vault } from '../support/models.js';

describe('pick', () => {
  it.each([
    [['id', 'customer.full', 'none.x'], { id: 7, customer: { full: 'Ada Byron' } }],
    [['lines[*].sku', 'notes[*].text'], { lines: [{ sku: 'a' }, {}], notes: [] }],
    [['..n', 'lines[0]'], { lines: [{ sku: 'a', n: 1 }, { n: 2 }] }],
    [['lines[-1].n'], { lines: Object.assign([], { 1: { n: 2 } }) }],
    [['prices.eur'], { prices: new Map([['eur', 1]]) }],
    [[], {}],
  ])('%j', (patterns, result) => {
    expect(pick(order, patterns)).toStrictEqual(result);
  });

  it.each(['length', 'index', 'groups.year', 'map', '[1]'])('keeps %s of an array readable', (path) => {
    const match = /(?<year>\d{4})/.exec('in 1843');
    expect(get(pick(match, [path]), path)).toBe(get(match, path));
  });

  it('keeps every value of a name that a query repeats', () => {
    expect(`${pick(new URLSearchParams('a=1&b=2&a=3'), ['a'])}`).toBe('a=1&a=3');
  });
});

describe('omit', () => {
  it('leaves out matches, keeps classes, and shares the rest', () => {
    const copy = omit(order, ['customer.last', '..sku', 'lines[1]', 'prices.usd']);
    expect(copy).toEqual({
      id: 7,
      customer: { first: 'Ada' },
      lines: [{ n: 1 }],
      notes: [],
      prices: new Map([['eur', 1]]),
    });
    expect([copy.customer instanceof Person, copy.notes === order.notes, omit(order, []) === order]).toEqual([
      true,
      true,
      false,
    ]);
  });

  it('follows both patterns into an item that is named from both ends', () => {
    expect(omit([new Person()], ['[-1].first', '[0].last'])).toEqual([{}]);
  });

  it('keeps the holes at the end of an array, as unsetIn does', () => {
    const slots = Object.assign(Array(4), ['a', 'b']);
    expect(omit(slots, [0])).toStrictEqual(unsetIn(slots, 0));
  });

  it('leaves no way round a cycle to what it left out', () => {
    const copy = omit(family(), ['..name']);
    expect([Object.keys(copy), Object.keys(copy.children[0]), copy.children[0].parent === copy]).toEqual([
      ['children'],
      ['parent'],
      true,
    ]);
    expect(get(omit(diamond(60), ['..leaf']), Array(60).fill('left'))).toEqual({});
  });

  it('reaches into errors, getters and collections of all kinds', () => {
    const error = Object.assign(new Error('no'), { config: { secret: 1, url: 'u' } });
    const copy = omit(
      { error, vault: new Vault(), fixed: FixedMap({ secret: 1 }), bag: set(new Bag(), 'secret', 1) },
      ['..secret'],
    );
    expect([
      copy.error instanceof Error,
      copy.error.config,
      copy.vault,
      copy.fixed.size,
      copy.bag.has('secret'),
    ]).toEqual([true, { url: 'u' }, { label: 'vault' }, 0, false]);
    expect(error.config.secret).toBe(1);
  });
});

describe.each([pick, omit])('%o', (select) => {
  it.each([
    ['id', 'notes'],
    [['id'], 'notes'],
    [['id'], ['notes']],
  ])('refuses the patterns %j and %j as separate arguments', (first, second) => {
    expect(() => select(order, first, second)).toThrow(/as one list/);
  });

  it('works as the callback of reduce', () => {
    expect([['id']].reduce(select, order)).toStrictEqual(select(order, ['id']));
  });
});

it('takes a lone number or symbol for a path of one step', () => {
  const key = Symbol('key');
  expect([get([1, 2], -1), get(set({}, key, 3), key), omit([1, 2], [0])]).toEqual([2, 3, [2]]);
});

it('an empty pattern picks nothing, as it omits nothing', () => {
  const user = { id: 7, password: 'p' };
  expect(pick(user, 'id,'.split(','))).toEqual({ id: 7 });
  expect(pick(user, ['', []])).toEqual({});
  expect(omit(user, [''])).toEqual(user);
});
