import { expandPath, get, getAll, parsePath, setAll, unsetAll, updateAll } from 'callbyname';
import { clone, diff, walk } from 'callbyname/reflect';
import { toCsv } from 'callbyname/table';
import { describe, expect, it, vi } from 'vitest';
import { expectPathError } from '../support/errors.js';
import { diamond, family, nested } from '../support/graphs.js';
import { Person } from '../support/models.js';

const trim = (value) => (typeof value === 'string' ? value.trim() : value);

describe('..', () => {
  const target = {
    id: 1,
    user: { id: 2, pets: [{ id: 3, tags: ['a'] }], byName: new Map([['id', 4]]) },
    failure: new Error('no', { cause: { id: 5 } }),
    at: new Date(0),
  };

  it.each([
    ['..id', ['id', 'user.id', 'user.pets[0].id', 'user.byName.id', 'failure.cause.id']],
    ['user..id', ['user.id', 'user.pets[0].id', 'user.byName.id']],
    ['..pets..*', ['user.pets[0]', 'user.pets[0].id', 'user.pets[0].tags', 'user.pets[0].tags[0]']],
    ['..[-1]', ['user.pets[0]', 'user.pets[0].tags[0]']],
    ['..tags.length', ['user.pets[0].tags.length']],
    ['..*..*..*..id', ['user.pets[0].id']],
    ['..length', []],
    ['..size', []],
    ['..sort', []],
    ['..getTime', []],
  ])('%s', (pattern, paths) => {
    expect(expandPath(target, pattern)).toEqual(paths);
    expect(getAll(target, pattern)).toEqual(paths.map((path) => get(target, path)));
  });

  it.each(['..', 'a..', '...a', 'a...b', '.a'])('is malformed in %s', (pattern) => {
    expectPathError(() => getAll({}, pattern), 'syntax');
  });

  it('is no part of a path, nor of a quoted key', () => {
    for (const use of [() => get({}, '..a'), () => parsePath('a..b')]) expectPathError(use, 'syntax');
    expect(getAll({ 'a..b': 1, a: { b: 2 } }, '["a..b"]')).toEqual([1]);
  });

  it('survives cycles, however many', () => {
    expect(getAll(family(), '..name')).toEqual(['root', 'child']);
    const all = Array.from({ length: 40 }, (_, id) => ({ id }));
    for (const one of all) one.friends = all;
    expect(getAll(all, '..id')).toHaveLength(40);
    expect(getAll(all[0], `${'..friends'.repeat(12)}..none`)).toEqual([]);
  });

  it('finds a shared object at each path, within limits', () => {
    expect(expandPath(diamond(1), '..leaf')).toEqual(['left.leaf', 'right.leaf']);
    expect([getAll(diamond(60), '..none'), setAll(diamond(60), '..leaf', 2)]).toEqual([[], 1]);
    expectPathError(() => getAll(diamond(60), '..leaf'), 'limit');
    expectPathError(() => getAll(nested(100_000), '..none'), 'limit');
  });

  it('reads each member once, however often it stands in a pattern', () => {
    const read = vi.fn(() => 1);
    const deep = nested(200, Object.defineProperty({}, 'b', { get: read, enumerable: true }));
    expect([getAll(deep, `${'..a'.repeat(20)}..b`), read.mock.calls.length]).toEqual([[1], 1]);
  });

  it('is taken by ignore, and by a column', () => {
    const ignore = ['..id', 'failure'];
    expect(clone(target, { ignore }).user).toEqual({ pets: [{ tags: ['a'] }], byName: new Map() });
    expect(diff(target, clone(target, { ignore }), { ignore })).toEqual([]);
    expect(diff(diamond(60), diamond(60), { ignore })).toEqual([]);
    expect([...walk(target, { ignore })].filter(({ key }) => key === 'id')).toEqual([]);
    expect(toCsv([target], [{ path: 'user..id', format: (id) => id * 2 }])).toBe('user..id\r\n"4, 6, 8"\r\n');
  });
});

describe('setAll', () => {
  it.each([
    [{ a: [{ n: 1 }, {}, null] }, 'a[*].n', 2, { a: [{ n: 0 }, { n: 0 }, null] }],
    [{ a: [{}, { b: {} }] }, 'a[*].b.n', 1, { a: [{}, { b: { n: 0 } }] }],
    [{ n: 1, a: { n: 2, b: {} } }, '..n', 2, { n: 0, a: { n: 0, b: {} } }],
    [{ a: new Map([[{}, 1]]) }, 'a.*', 1, { a: new Map([[{}, 0]]) }],
    [[new Map()], '*.size', 1, [new Map([['size', 0]])]],
    [{}, 'n', 1, { n: 0 }],
    [[[1, 2]], '*[-1]', 1, [[1, 0]]],
  ])('writes %o at %s', (target, pattern, count, result) => {
    expect([setAll(target, pattern, 0), target]).toEqual([count, result]);
  });

  it.each([
    [[{}, Object.freeze({})], '*.n', 'read-only'],
    [[{}, 5], '*.n', 'not-container'],
    [[{}, new Person()], '*.full', 'read-only'],
    [[{}, Math.max], '*.n', 'unsafe'],
    [[{}], '*.__proto__.n', 'unsafe'],
    [[{}, []], '*[20000]', 'limit'],
    [[{}], '', 'read-only'],
  ])('refuses %o at %s before it writes', (items, pattern, code) => {
    const set = vi.fn();
    const target = items.with(0, new Proxy({}, { set }));
    expectPathError(() => setAll(target, pattern, 0), code);
    expect(set).not.toHaveBeenCalled();
  });

  it('undoes its writes if a setter throws', () => {
    const target = [{ surname: 'a' }, {}, new Map(), new Person()];
    expect(() => setAll(target, '*.surname', null)).toThrow(TypeError);
    expect(target).toStrictEqual([{ surname: 'a' }, {}, new Map(), new Person()]);
  });
});

describe('updateAll', () => {
  it('trims every string in place, and counts those that changed', () => {
    const target = {
      a: ' a ',
      b: 'b',
      list: [' c '],
      person: new Person(' Eve', 'King'),
      map: new Map([[1, ' d ']]),
    };
    expect([updateAll(target, '..*', trim), target]).toEqual([
      4,
      { a: 'a', b: 'b', list: ['c'], person: new Person('Eve', 'King'), map: new Map([[1, 'd']]) },
    ]);
  });

  it('passes each path, and changes a shared object once', () => {
    const [target, change] = [diamond(1), vi.fn((n) => n + 1)];
    expect([updateAll(target, '*.leaf', change), target.right.leaf, change.mock.calls]).toEqual([
      1,
      2,
      [[1, 'left.leaf']],
    ]);
    expect(updateAll(Object.freeze({ a: 'a' }), '*', trim)).toBe(0);
  });

  it('keeps what it has made of children when it replaces their parent', () => {
    const target = { node: { n: 1, node: { n: 2 } } };
    updateAll(target, '..node', (node) => ({ ...node, n: -node.n }));
    expect(target).toEqual({ node: { n: -1, node: { n: -2 } } });
  });

  it.each(['*.*', '..*'])('changes nothing at %s if the function throws', (pattern) => {
    const target = [[1], [2], [3]];
    const change = (n) => (Array.isArray(n) ? n : BigInt(n / (n === 3 ? 2 : 1)));
    expect(() => updateAll(target, pattern, change)).toThrow(RangeError);
    expect(target).toEqual([[1], [2], [3]]);
  });
});

describe('unsetAll', () => {
  it.each([
    [{ a: [1, 2, 3] }, 'a[*]', 3, { a: [] }],
    [[{ n: 1, m: 1 }, {}, 5], '*.n', 1, [{ m: 1 }, {}, 5]],
    [{ n: 1, a: [{ n: { n: 2 } }] }, '..n', 3, { a: [{}] }],
    [[new Set([1, 2]), new Map([[{}, 1]])], '*.*', 3, [new Set(), new Map()]],
    [[new Map()], '*.size', 0, [new Map()]],
    [new Person(), '*', 2, {}],
  ])('removes from %o at %s', (target, pattern, count, left) => {
    expect([unsetAll(target, pattern), target]).toEqual([count, left]);
  });

  it('removes nothing unless it can remove all', () => {
    const target = [Object.seal({ n: 1 }), { n: 2, m: 3 }];
    expectPathError(() => unsetAll(target, '*.n'), 'read-only', /unsetIn/);
    expect(JSON.stringify(target)).toBe('[{"n":1},{"n":2,"m":3}]');
  });
});
