import { accessor, callByName, invoke } from 'callbyname';
import { describe, expect, it } from 'vitest';
import { expectPathError } from '../support/errors.js';
import { Person } from '../support/models.js';

const create = () => ({
  person: new Person(),
  Person,
  total: 255,
  grid: [[1, 2]],
  Prices: new Map([['Tea', 3]]),
  none: null,
  id: 1,
  ID: 2,
});

describe('invoke', () => {
  it.each([
    ['person.greet', ['Hi', '?'], 'Hi, Ada?'],
    ['Person.of', ['Eve'], new Person('Eve')],
    ['total.toString', [16], 'ff'],
    ['grid[0].join', ['-'], '1-2'],
    ['Prices.get', ['Tea'], 3],
    ['person.first.valueOf', [], 'Ada'],
  ])('calls %s', (path, args, result) => {
    expect(invoke(create(), path, ...args)).toEqual(result);
    expect(accessor(path).invoke(create(), ...args)).toEqual(result);
  });

  it.each([
    ['person.gret', 'missing', /Did you mean "greet"/],
    ['none.toString', 'missing', /is null/],
    ['total', 'not-callable', /is a number/],
    ['constructor.constructor', 'missing', /"constructor"/],
    ['person.greet.call', 'missing', /"call"/],
    ['__defineGetter__', 'missing', /no member/],
    ['toString.toString', 'missing', /no member/],
  ])('refuses %s', (path, code, message) => {
    expectPathError(() => invoke(create(), path), code, message);
  });
});

describe('callByName', () => {
  it.each([
    ['person.Full', 'get', [], 'Ada Byron'],
    ['ID', 'get', [], 2],
    ['Grid', 'get', [0, 1], 2],
    ['grid.LENGTH', 'get', [], 1],
    ['prices', 'get', ['Tea'], 3],
    ['prices.tea', 'get', [], 3],
    ['prices.Item', 'get', ['Tea'], 3],
    ['Person.Species.NAME', 'get', [], 'human'],
    ['person.Greet', 'method', ['Hi'], 'Hi, Ada!'],
    ['Total.ToString', 'method', [], '255'],
  ])('%s, %s', (name, type, args, result) => {
    expect(callByName(create(), name, type, ...args)).toBe(result);
  });

  it('writes members, indexes and items', () => {
    const target = create();
    callByName(target, 'person.SURNAME', 'let', ' King ');
    callByName(target, 'GRID', 'set', 0, 1, 'x');
    callByName(target.grid, 'Item', 'set', 1, 'y');
    callByName(target.Prices, 'item', 'set', 'Pie', 4);
    expect([target.person.last, target.grid, target.Prices.get('Pie')]).toEqual(['King', [[1, 'x'], 'y'], 4]);
  });

  it('prefers a member called Item', () => {
    expect(callByName(Object.assign(['outer'], { item: ['inner'] }), 'Item', 'get', 0)).toBe('inner');
  });

  it.each([
    ['Id', 'get', [], 'ambiguous'],
    ['nope', 'get', [], 'missing'],
    ['nope', 'set', [1], 'missing'],
    ['nope.deeper', 'set', [1], 'missing'],
    ['none.deeper', 'set', [1], 'missing'],
    ['grid', 'get', [5], 'missing'],
    ['Constructor', 'get', [], 'missing'],
    ['total', 'method', [], 'not-callable'],
    ['person.FULL', 'set', [1], 'read-only'],
    ['grid', 'set', ['__proto__', 1], 'unsafe'],
    ['grid', 'get', [{}], 'syntax'],
    ['total', 'set', [], 'syntax'],
    ['total', 'fetch', [], 'syntax'],
  ])('refuses %s, %s', (name, type, args, code) => {
    const target = create();
    expectPathError(() => callByName(target, name, type, ...args), code);
    expect(target).toEqual(create());
  });
});

describe('an accessor that ignores case', () => {
  const { get, set, setIn, has } = accessor('USER.name', { ignoreCase: true });

  it('follows the spelling of each target', () => {
    expect([{ user: { Name: 1 } }, { User: new Map([['NAME', 2]]) }, {}].map(get)).toEqual([1, 2, undefined]);
    expect([has({ user: { NAME: undefined } }), has({ user: null })]).toEqual([true, false]);
    expect([set({ user: { Name: 1 } }, 2), setIn({ user: null }, 2), set({}, 2)]).toEqual([
      { user: { Name: 2 } },
      { user: { name: 2 } },
      { USER: { name: 2 } },
    ]);
    expect(accessor('GREET', { ignoreCase: true }).invoke(new Person(), 'Hi')).toBe('Hi, Ada!');
  });

  it('refuses to choose between two names', () => {
    expectPathError(() => get({ user: {}, User: {} }), 'ambiguous', /"user" and "User"/);
  });
});
