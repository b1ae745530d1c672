import { get, invoke } from 'callbyname';
import { dump, flatten, members, search, template, unflatten, walk } from 'callbyname/reflect';
import fc from 'fast-check';
import { escape } from 'lodash';
import { describe, expect, it, vi } from 'vitest';
import { expectPathError } from '../../support/errors.js';
import { diamond, family, nested } from '../../support/graphs.js';
import { json } from '../../support/json.js';
import { Person } from '../../support/models.js';
import { seeded } from '../../support/seeded.js';

const failure = new Error('no');
const throwing = {
  get bad() {
    throw failure;
  },
  next: 1,
};

describe('members', () => {
  class Pupil extends Person {
    static count = 0;
    get surname() {
      throw new Error('must not run');
    }
    set grade(_) {}
  }
  const brief = (list) =>
    list.map(
      (m) =>
        `${m.isStatic ? 'static ' : ''}${m.declaredBy}.${m.name} ${m.kind} ${m.canRead ? 'r' : ''}${m.canWrite ? 'w' : ''}`,
    );

  it("lists a class, where a subclass's member hides its parent's", () => {
    expect(brief(members(Pupil))).toEqual([
      'Pupil.surname accessor r',
      'Pupil.grade accessor w',
      'Person.full accessor r',
      'static Pupil.count field rw',
      'static Person.species field rw',
    ]);
  });

  it('lists an instance', () => {
    expect(brief(members(Object.freeze(new Pupil()), { inherited: false }))).toEqual([
      'Pupil.first field r',
      'Pupil.last field r',
      'Pupil.surname accessor r',
      'Pupil.grade accessor w',
    ]);
    expect(brief(members(new Pupil(), { methods: true }))).toContain('Person.greet method rw');
    expect(brief(members({ constructor: 1 }, { methods: true }))).toEqual(['Object.constructor field rw']);
  });
});

describe('walk', () => {
  const paths = (...args) => Array.from(walk(...args), (node) => node.path);

  it('sees getters, Maps and Sets, and stops at single values', () => {
    const target = {
      p: new Person(),
      m: new Map([[1, new Set(['x'])]]),
      at: new Date(),
      url: new URL('a:b'),
      bytes: new Uint8Array(2),
      byObject: new Map([[{}, 1]]),
    };
    expect(paths(target)).toEqual([
      '',
      'p',
      'p.first',
      'p.last',
      'p.full',
      'p.surname',
      'm',
      'm[1]',
      'm[1][0]',
      'at',
      'url',
      'bytes',
      'byObject',
    ]);
  });

  it('marks a cycle, and goes on past a getter that throws', () => {
    expect([...walk(family())].filter((node) => node.circular)).toMatchObject([
      { path: 'children[0].parent', key: 'parent', depth: 3, isLeaf: false },
    ]);
    expect([...walk(throwing)].slice(1)).toMatchObject([
      { path: 'bad', error: failure },
      { path: 'next', value: 1 },
    ]);
  });

  it('is lazy, and expands one level for a tree view', () => {
    const [, first] = walk(diamond(100));
    expect(first.path).toBe('left');
    expect([...walk({ a: { b: 1 }, c: [] }, { maxDepth: 1 })].map((node) => node.isLeaf)).toEqual([
      false,
      false,
      true,
    ]);
  });

  it('ignores patterns', () => {
    expect(paths({ a: [{ id: 1, n: 1 }, 2], b: { c: 1 } }, { ignore: ['a[*].id', 'a[-1]', 'b'] })).toEqual([
      '',
      'a',
      'a[0]',
      'a[0].n',
    ]);
  });

  it('calls a method on every member that has one, and sorts every list', () => {
    const restoreDefault = vi.fn();
    const target = {
      a: { restoreDefault },
      list: [{ sortKey: 2, list: [{ sortKey: 9 }, { sortKey: 8, restoreDefault }] }, { sortKey: 1 }],
    };
    for (const { path, key } of walk(target)) if (key === 'restoreDefault') invoke(target, path);
    for (const { value } of walk(target))
      if (Array.isArray(value)) value.sort((a, b) => a.sortKey - b.sortKey);
    expect(restoreDefault).toHaveBeenCalledTimes(2);
    expect(target.list).toMatchObject([{ sortKey: 1 }, { list: [{ sortKey: 8 }, { sortKey: 9 }] }]);
  });

  it('gives paths that resolve to their values', () => {
    const anything = fc.oneof(
      json,
      fc.anything({
        withMap: true,
        withSet: true,
        withDate: true,
        withTypedArray: true,
        withNullPrototype: true,
        withSparseArray: true,
      }),
    );
    fc.assert(
      fc.property(anything, (target) =>
        [...walk(target)].every(({ path, value }) => Object.is(get(target, path), value)),
      ),
      seeded,
    );
  });
});

it('dumps a tree', () => {
  const shared = { n: 1n };
  expect(
    dump({ root: family(), shared, again: shared, throwing, 'a\nb': new Set([new Date(0), Math.max]) }),
  ).toBe(`Object
  root: Object
    name: "root"
    children: Array(1)
      [0]: Object
        name: "child"
        parent: [Circular root]
  shared: Object
    n: 1n
  again: [Same as shared]
  throwing: Object
    bad: [Threw Error: no]
    next: 1
  a\\nb: Set(2)
    [0]: 1970-01-01T00:00:00.000Z
    [1]: [Function max]`);
  expect(dump(nested(5000), { maxDepth: 1 })).toBe('Object\n  a: Object …');
  expect(dump(diamond(60)).split('\n')).toHaveLength(122);
});

it.each([
  ['oslo', ['city', 'list[0]']],
  [42, ['n', 'list[1]']],
  ['42', ['n', 'list[1]', 'list[2]']],
  [/^Oslo/g, ['city', 'list[0]']],
  ['null', []],
  [(value, path) => value === null && path !== 'other', ['none']],
])('searches for %s', (query, paths) => {
  expect(
    search(
      { city: 'Oslo', n: 42, list: ['Oslofjord', '42', 420], none: null, family: family(), throwing },
      query,
    ),
  ).toEqual(paths);
});

describe('flatten and unflatten', () => {
  it.each([
    [
      { 'a.b': 1, 7: { '': [] }, e: {} },
      { '["a.b"]': 1, '["7"][""]': [], e: {} },
    ],
    [[{ a: null }], { '[0].a': null }],
    [[], { '': [] }],
    [{}, {}],
    [null, { '': null }],
  ])('%j', (value, flat) => {
    expect([flatten(value), unflatten(flat)]).toEqual([flat, value]);
  });

  it('lose nothing of JSON data', () => {
    fc.assert(
      fc.property(
        json,
        (value) =>
          JSON.stringify(unflatten(JSON.parse(JSON.stringify(flatten(value))))) === JSON.stringify(value),
      ),
      seeded,
    );
    const long = Array.from({ length: 30_000 }, (_, at) => at);
    expect(unflatten(flatten(long))).toEqual(long);
  });

  it('keep __proto__ as data', () => {
    const result = unflatten({ '__proto__.polluted': 1, 'constructor.prototype.polluted': 1 });
    expect([result.polluted, {}.polluted, Object.keys(result)]).toEqual([
      undefined,
      undefined,
      ['__proto__', 'constructor'],
    ]);
  });

  it('leave their input alone, and survive a cycle', () => {
    const flat = { a: {}, 'a.b': 1 };
    expect([unflatten(flat), flat.a]).toEqual([{ a: { b: 1 } }, {}]);
    expect(Object.keys(flatten(family()))).toEqual(['name', 'children[0].name', 'children[0].parent']);
    expect(() => flatten(throwing)).toThrow(failure);
  });

  it.each([
    [{ a: 1, 'a.b': 2 }, 'not-container'],
    [{ 'a.b': 2, a: 1 }, 'conflict'],
    [{ 'a[0]': 1, 'a.b': 2 }, 'conflict'],
    [{ 'a[999999999]': 1 }, 'limit'],
    [null, 'not-container'],
  ])('refuse %j', (flat, code) => {
    expectPathError(() => unflatten(flat), code);
  });
});

describe('template', () => {
  const target = {
    contacts: [{ name: '<{{secret}}>' }],
    secret: 's',
    none: null,
    at: new Date(0),
    tags: new Set([1n]),
    run: vi.fn(),
  };

  it('inserts text as text', () => {
    expect(template('Hello %%contacts[0].name%%!', { open: '%%', close: '%%' })(target)).toBe(
      'Hello <{{secret}}>!',
    );
    expect(template('<b>{{ contacts[0].name }}</b>', { escape })(target)).toBe('<b>&lt;{{secret}}&gt;</b>');
    expect(template('{{none}}|{{at}}|{{tags}}')(target)).toBe('|1970-01-01T00:00:00.000Z|["1"]');
  });

  it('neither prints nor calls a function', () => {
    expectPathError(() => template('{{run}}')(target), 'missing', /function/);
    expect(template('{{run}} {{x}} {{constructor}}', { missing: (path) => `?${path}` })(target)).toBe(
      '?run ?x ?constructor',
    );
    expect(target.run).not.toHaveBeenCalled();
  });

  it('explains mistakes', () => {
    expectPathError(() => template('{{secrte}}')(target), 'missing', /Did you mean "secret"/);
    expect(expectPathError(() => template('ab {{c'), 'syntax', /never closed/).position).toBe(3);
    expectPathError(() => template('{{ }}'), 'syntax', /no path/);
    expectPathError(() => template('{{a..b}}'), 'syntax');
  });
});
