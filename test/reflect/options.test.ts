import {
  clone,
  commonValues,
  copyProperties,
  diff,
  dump,
  flatten,
  mapLeaves,
  search,
  unflatten,
  walk,
} from 'callbyname/reflect';
import { inferFields } from 'callbyname/schema';
import Decimal from 'decimal.js';
import { describe, expect, it } from 'vitest';
import { Person } from '../support/models.js';

const paths = (found) => Array.from(found, ({ path }) => path);

describe('isLeaf', () => {
  const create = (first) => ({ person: new Person(first), price: new Decimal(5), at: new Date(0) });
  const options = { isLeaf: (value) => value instanceof Person || undefined };

  it('keeps an object whole, in every function that goes deep', () => {
    const target = create('Ada');
    const names = ['person', 'price', 'at'];
    expect([
      Object.keys(flatten(target, options)),
      paths(walk(target, options)).slice(1),
      search(target, () => true, options),
      paths(inferFields([target], options)),
    ]).toEqual([names, names, names, names]);
    expect(dump(target, options)).toContain('person: Person\n  price');
    expect([
      paths(diff(target, create('Ada'), options)),
      paths(diff(target, create('Eve'), options)),
    ]).toEqual([[], ['person']]);
    expect(commonValues([target, create('Eve')], { ...options, otherwise: '?' }).person).toBe('?');
    expect(mapLeaves(target, (leaf) => leaf.full, options).person).toBe('Ada Byron');
    expect(clone(target, options).person).toBe(target.person);
    expect(copyProperties(target, create('Eve'), { ...options, deep: true }).person).toBe(target.person);
  });

  it('opens a value, but nothing that has no members', () => {
    const open = { isLeaf: () => false };
    expect(flatten(create(), open)).toMatchObject({ 'price.d[0]': 5, at: new Date(0) });
    expect(paths(diff([new Date(0), new Error('a')], [new Date(1), new Error('b')], open))).toEqual([
      '[0]',
      '[1].message',
    ]);
  });
});

it('runs no getter without getters', () => {
  class Lazy {
    id = 1;
    inner = {
      n: 1,
      get own() {
        throw new Error('ran');
      },
    };
    get inherited() {
      throw new Error('ran');
    }
    set inherited(_) {}
  }
  const options = { getters: false };
  const data = { id: 1, inner: { n: 1 } };
  const leaves = ['id', 'inner.n'];
  expect([
    Object.keys(flatten(new Lazy(), options)),
    search(new Lazy(), 1, options),
    paths(inferFields([new Lazy()], options)),
  ]).toEqual([leaves, leaves, leaves]);
  expect([paths(walk(new Lazy(), options)).length, dump(new Lazy(), options).includes('ran')]).toEqual([
    4,
    false,
  ]);
  expect([diff(new Lazy(), new Lazy(), options), commonValues([new Lazy()], options)]).toEqual([[], data]);
  expect([clone(new Lazy(), options), mapLeaves(new Lazy(), (leaf) => leaf, options)]).toEqual([data, data]);
  expect(copyProperties(new Lazy(), { id: 0, inherited: 0 }, options)).toEqual({ id: 1, inherited: 0 });
});

describe('flatten', () => {
  const target = { a: { b: { c: 1 } }, tags: [{ n: 1 }], ids: new Set([1]) };

  it.each([
    [{ maxDepth: 1 }, ['a', 'tags', 'ids']],
    [{ maxDepth: 2 }, ['a.b', 'tags[0]', 'ids[0]']],
    [{ keepLists: true }, ['a.b.c', 'tags', 'ids']],
  ])('takes %j', (options, keys) => {
    const flat = flatten(target, options);
    expect(Object.keys(flat)).toEqual(keys);
    expect(unflatten(flat)).toMatchObject({ a: target.a, tags: target.tags });
  });

  it('is undone whatever the order of the entries', () => {
    const entries = [
      ['a.y.z', 2],
      ['a', { x: 1 }],
      ['b.c', 1],
      ['b', null],
    ];
    for (const order of [entries, entries.toReversed()])
      expect(unflatten(Object.fromEntries(order))).toEqual({ a: { x: 1, y: { z: 2 } }, b: { c: 1 } });
  });
});

describe('copyProperties with deep', () => {
  class Customer {
    person = new Person();
    #home = { city: '', zip: '0' };
    tags = [];
    extra = {};
    get home() {
      return this.#home;
    }
  }

  it("fills the target's own objects, and shares nothing", () => {
    const source = {
      person: { first: 'Eve', surname: ' King ', other: 1 },
      home: { city: 'Oslo', zip: '1' },
      tags: [{}],
      extra: { a: 1 },
    };
    const target = new Customer();
    const { person } = target;
    copyProperties(source, target, { deep: true, ignore: ['home.zip'] });
    expect([target.person === person, target.tags[0] === source.tags[0]]).toEqual([true, false]);
    expect([person, target.home, target.tags, target.extra]).toStrictEqual([
      new Person('Eve', 'King'),
      { city: 'Oslo', zip: '0' },
      [{}],
      { a: 1 },
    ]);
  });

  it('renames into nested objects, survives cycles, and is all or nothing', () => {
    const [source, target] = [{ Boss: { FIRST: 'Eve' } }, new Customer()];
    source.self = source;
    target.self = target;
    copyProperties(source, target, { deep: true, ignoreCase: true, map: { person: 'boss' } });
    expect([target.person.full, target.self === target]).toEqual(['Eve Byron', true]);
    expect(() => copyProperties({ person: { first: 'X', surname: null } }, target, { deep: true })).toThrow(
      TypeError,
    );
    expect(target.person.first).toBe('Eve');
  });
});

it.each(['owner.token', '*.token', '..token'])(
  'ignore of %s reaches into an instance whose JSON is text',
  (pattern) => {
    class Account {
      id = 'a-1';
      token = 'secret';
      toJSON() {
        return this.id;
      }
    }
    const source = { owner: new Account() };
    const ignore = [pattern];
    for (const { owner } of [
      clone(source, { ignore }),
      copyProperties(source, { owner: null }, { ignore }),
    ]) {
      expect(owner).toBeInstanceOf(Account);
      expect(Object.entries(owner)).toEqual([['id', 'a-1']]);
    }
    expect(source.owner.token).toBe('secret');
  },
);
