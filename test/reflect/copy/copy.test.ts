import {
  clone,
  commonValues,
  copyProperties,
  diff,
  dump,
  flatten,
  mapLeaves,
  search,
  walk,
} from 'callbyname/reflect';
import { describe, expect, it } from 'vitest';
import { expectPathError } from '../../support/errors.js';
import { diamond, family, nested } from '../../support/graphs.js';
import { Person, Vault } from '../../support/models.js';

describe('clone', () => {
  it('keeps classes, cycles and shared references, and shares nothing with its source', () => {
    const key = new Person();
    const source = {
      key,
      map: new Map([[key, new Set([key])]]),
      family: family(),
      at: new Date(1),
      bytes: Buffer.from('a'),
      url: new URL('a:b'),
      error: new RangeError('x'),
      bare: Object.create(null),
    };
    const copy = clone(source);
    expect(copy).toStrictEqual(source);
    expect(Object.keys(source).filter((name) => copy[name] === source[name])).toEqual([]);
    expect(copy.map.get(copy.key).has(copy.key)).toBe(true);
    expect(copy.family.children[0].parent).toBe(copy.family);
    const { left, right } = clone(diamond(60));
    expect(left === right).toBe(true);
  });

  it('leaves out what is ignored, even of a shared object', () => {
    const user = { name: 'a', password: 'p' };
    const copy = clone(
      { owner: user, users: [user, user], drop: 1 },
      { ignore: ['users[*].password', 'drop'] },
    );
    expect(copy).toEqual({ owner: user, users: [{ name: 'a' }, { name: 'a' }] });
    expect(copy.users[0]).toBe(copy.users[1]);
  });

  it('needs clone() for #private state, which may itself use clone', () => {
    class Node {
      data = [1];
      clone() {
        return clone(this);
      }
    }
    expectPathError(() => clone({ v: new Vault() }), 'read-only', /"v" has #private state/);
    expect(clone([new Node()])).toStrictEqual([new Node()]);
  });

  it('keeps an own __proto__ as data', () => {
    for (const copy of [
      clone,
      (value) => mapLeaves(value, (leaf) => leaf),
      (value) => commonValues([value]),
    ]) {
      const result = copy(JSON.parse('{"__proto__":{"polluted":1}}'));
      expect([result.polluted, JSON.stringify(result)]).toEqual([undefined, '{"__proto__":{"polluted":1}}']);
    }
  });
});

describe('mapLeaves', () => {
  it('trims every string', () => {
    const source = { p: new Person(' a ', ' b '), m: new Map([['k', [' c ']]]), n: 1 };
    expect(mapLeaves(source, (value) => (typeof value === 'string' ? value.trim() : value))).toStrictEqual({
      p: new Person('a', 'b'),
      m: new Map([['k', ['c']]]),
      n: 1,
    });
    expect(source.p.first).toBe(' a ');
  });

  it('gives each path of a shared object, and keeps a cycle', () => {
    expect(mapLeaves(diamond(1), (_, path) => path)).toEqual({
      left: { leaf: 'left.leaf' },
      right: { leaf: 'right.leaf' },
    });
    const mapped = mapLeaves(family(), () => 'x');
    expect(mapped.children[0].parent).toBe(mapped);
  });
});

describe('copyProperties', () => {
  it('copies the members that the target has, through its setters', () => {
    const source = { First: 'Eve', family: { name: ' King ' }, last: null, full: 'read-only', extra: 1 };
    const options = { map: { surname: 'family.name' }, ignoreCase: true, skipNullish: true };
    expect(copyProperties(source, new Person(), options)).toStrictEqual(new Person('Eve', 'King'));
    expect(copyProperties(new Person(), { full: '', first: '', greet: 0 }, { ignore: ['first'] })).toEqual({
      full: 'Ada Byron',
      first: '',
      greet: 0,
    });
  });

  it('reports a typo in a rename', () => {
    expectPathError(
      () => copyProperties({ a: 1 }, new Person(), { map: { frist: 'a' } }),
      'missing',
      /Did you mean "first"/,
    );
    expectPathError(
      () => copyProperties({ name: 1 }, new Person(), { map: { first: 'nmae' } }),
      'missing',
      /Did you mean "name"/,
    );
    expect(copyProperties({ a: null }, { b: 1 }, { map: { b: 'a.c' } })).toStrictEqual({ b: undefined });
  });

  it('leaves the target as it was if a setter throws', () => {
    const target = new Person();
    expect(() => copyProperties({ first: 'Eve', surname: null }, target)).toThrow(TypeError);
    expect(target).toEqual(new Person());
  });
});

it('builds what several records agree on', () => {
  const records = [
    { size: 'M', at: new Date(0), maker: new Person('A'), tags: [1, 2], list: [1], only: 1 },
    { size: 'M', at: new Date(0), maker: new Person('B'), tags: [1, 3], list: [] },
  ];
  const no = 'No match';
  expect(commonValues(records, { otherwise: no })).toEqual({
    size: 'M',
    at: new Date(0),
    maker: { first: no, last: 'Byron', full: no, surname: 'Byron' },
    tags: [1, no],
    list: no,
    only: no,
  });
  const common = commonValues([family(), family('other')]);
  expect([common.name, common.children[0].parent === common]).toEqual([undefined, true]);
});

describe('limits', () => {
  const jobs = {
    clone,
    dump,
    flatten,
    walk: (value) => [...walk(value)],
    search: (value) => search(value, 'x'),
    mapLeaves: (value) => mapLeaves(value, (leaf) => leaf),
    diff: (value, other) => diff(value, other),
    commonValues: (value, other) => commonValues([value, other]),
  };

  it.each(Object.keys(jobs))('%s takes 1,000 levels and no more', (name) => {
    const run = (depth) =>
      name === 'diff' || name === 'commonValues'
        ? jobs[name](nested(depth), nested(depth))
        : jobs[name](nested(depth));
    expect(run(1000)).toBeDefined();
    expectPathError(() => run(1001), 'limit', /1000 levels/);
    expectPathError(() => run(100_000), 'limit');
  });

  it.each(['flatten', 'search', 'mapLeaves'])('%s refuses a trillion paths', (name) => {
    expectPathError(() => jobs[name](diamond(40)), 'limit', /too many paths/);
  });
});
