import { expandPath, get, getAll, getOrThrow, has, invoke, set } from 'callbyname';
import { describe, expect, it, vi } from 'vitest';
import { expectPathError } from '../support/errors.js';
import { Bag, Person } from '../support/models.js';

const symbol = Symbol('s');
const data = {
  a: { b: [1, 2, { c: 0 }], none: null, blank: undefined },
  'a.b': 'dotted',
  '': { '-1': 'key' },
  text: 'abc',
  person: new Person(),
  Child: class extends Person {},
  car: { constructor: { name: 'Ferrari' }, size: 4, apply: 'now', prototype: 1 },
  map: new Map<unknown, unknown>([
    ['k', { v: 1 }],
    [1, 'number'],
    ['1', 'text'],
    ['2', 'two'],
    ['keys', 'entry'],
    ['constructor', 'c'],
    ['u', undefined],
    [1.5, 'half'],
    [7, 'seven'],
  ]),
  params: new URLSearchParams('q=x'),
  headers: new Headers({ 'content-type': 'a/b' }),
  bag: Object.assign(new Bag(), {
    store: new Map([
      ['x', 1],
      ['held', 2],
    ]),
    held: undefined,
  }),
  tags: new Set(['p', 'q']),
  bare: Object.assign(Object.create(null), { x: 1 }),
  [symbol]: 5,
};

describe('get, has and getOrThrow', () => {
  it.each([
    ['', data],
    ['a.b[2].c', 0],
    ['a.b.length', 3],
    ['a.b[-1].c', 0],
    ['a.b[-3]', 1],
    ['a.none', null],
    ['a.blank', undefined],
    ['["a.b"]', 'dotted'],
    ['[""][-1]', 'key'],
    ['text.length', 3],
    ['text[1]', 'b'],
    ['person.full', 'Ada Byron'],
    ['Child.species.name', 'human'],
    ['car.constructor.name', 'Ferrari'],
    ['car.size', 4],
    ['car.apply', 'now'],
    ['car.prototype', 1],
    ['map.k.v', 1],
    ['map[1]', 'number'],
    ['map["1"]', 'text'],
    ['map[2]', 'two'],
    ['map.keys', 'entry'],
    ['map.size', 9],
    ['map.constructor', 'c'],
    ['map.u', undefined],
    ['map["1.5"]', 'half'],
    ['params.q', 'x'],
    ['headers.Content-Type', 'a/b'],
    ['bag.x', 1],
    ['bag.held', undefined],
    ['tags[1]', 'q'],
    ['tags.size', 2],
    ['bare.x', 1],
    [[symbol], 5],
    [['a', 'b', '0'], 1],
  ])('finds %o', (path, value) => {
    expect([get(data, path), has(data, path), getOrThrow(data, path)]).toEqual([value, true, value]);
  });

  it.each([
    'x.y',
    'a.none.x',
    'a.blank.x',
    'a.b[3]',
    'a.b[-4]',
    'text.x',
    'map.x',
    'map["7"]',
    'params.x',
    'tags[2]',
    'tags[-1]',
    'tags.p',
    'toString',
    'constructor',
    '__proto__',
    'a.__defineGetter__',
    'text.constructor',
    'person.constructor',
    'map.toString',
    'Child.prototype',
    'Child.constructor',
    'person.greet.call',
    'person.greet.bind',
    'person.greet.caller',
    'person.greet.arguments',
  ])('finds nothing at %s', (path) => {
    expect([get(data, path), has(data, path)]).toEqual([undefined, false]);
    expect(expectPathError(() => getOrThrow(data, path), 'missing').path).toBe(path);
  });

  it('replaces only undefined with the fallback', () => {
    expect(['a.none', 'a.blank', 'a.b[2].c', 'x'].map((path) => get(data, path, 'else'))).toEqual([
      null,
      'else',
      0,
      'else',
    ]);
    expect(get(null, 'a', 1)).toBe(1);
  });

  it('runs a getter once, and a method never', () => {
    const getter = vi.fn();
    const method = vi.fn();
    const target = Object.defineProperty({ method }, 'g', { get: getter });
    get(target, 'g.x');
    getOrThrow(target, 'g');
    has(target, 'g');
    get(target, 'method.x');
    expect([getter.mock.calls.length, method.mock.calls.length]).toEqual([2, 0]);
  });

  it("passes a getter's error through", () => {
    const error = new TypeError('mine');
    expect(() =>
      get(
        {
          get a() {
            throw error;
          },
        },
        'a.b',
      ),
    ).toThrow(error);
  });

  it.each([
    [
      'customer.adress.city',
      'Cannot read "customer.adress.city": "customer" has no member "adress". Did you mean "address"?',
    ],
    ['person.flul', /Did you mean "full"/],
    ['map.alpah', /Did you mean "alpha"/],
    ['CUSTOMER', /the target has no member "CUSTOMER". Did you mean "customer"/],
    ['list[3]', /no item 3. It has 1 item\./],
    ['list.sku', /give an index first/],
    ['customer.zzz', /It has "address"\./],
    ['customer.address.city', /"customer.address" is null/],
  ])('explains %s', (path, message) => {
    const target = {
      customer: { address: null },
      person: new Person(),
      map: new Map([['alpha', 1]]),
      list: [1],
    };
    expectPathError(() => getOrThrow(target, path), 'missing', message);
  });

  it.each([get, has, getOrThrow, set, invoke])('%o refuses a wildcard', (operation) => {
    expectPathError(() => operation({}, 'a[*]', 1), 'wildcard', /getAll/);
  });
});

describe('getAll and expandPath', () => {
  const holey = [{ v: 1 }, {}, null];
  holey[4] = { v: undefined };
  it.each([
    [holey, '[*].v', { '[0].v': 1, '[4].v': undefined }],
    [{ m: [[1], [2, [3]]] }, 'm[][]', { 'm[0][0]': 1, 'm[1][0]': 2, 'm[1][1]': [3] }],
    [{ 'a.b': [1, 2], 7: [3] }, '*[-1]', { '["7"][0]': 3, '["a.b"][1]': 2 }],
    [
      new Map<unknown, number>([
        ['size', 1],
        [2, 2],
      ]),
      '*',
      { size: 1, '[2]': 2 },
    ],
    [new Set([{ v: 1 }]), '*.v', { '[0].v': 1 }],
    [new URLSearchParams('a=1&b=2'), '*', { a: '1', b: '2' }],
    [new Person(), '*', { first: 'Ada', last: 'Byron', full: 'Ada Byron', surname: 'Byron' }],
    [{ a: 'text', b: null }, '*.*', {}],
    [{ a: 1 }, 'a', { a: 1 }],
    [Object.assign([], { 4e9: 1 }), '*', { '[4000000000]': 1 }],
  ])('case %#', (target, pattern, matches) => {
    expect(expandPath(target, pattern)).toEqual(Object.keys(matches));
    expect(getAll(target, pattern)).toEqual(Object.values(matches));
    expect(Object.keys(matches).map((path) => get(target, path))).toEqual(Object.values(matches));
  });

  it('reads under an object key, which has no path', () => {
    const map = new Map([[{}, 1]]);
    expect(getAll(map, '*')).toEqual([1]);
    expectPathError(() => expandPath(map, '*'), 'syntax', /getAll/);
  });

  it('stops a pattern that would go round a cycle for ever', () => {
    const node = {};
    Object.assign(node, { a: node, b: node });
    expect(getAll(node, '*.*.*')).toHaveLength(8);
    expectPathError(() => getAll(node, '[*]'.repeat(60)), 'limit', /cycles/);
  });
});
