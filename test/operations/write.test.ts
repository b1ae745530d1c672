import { get, set, setIn, unset, update } from 'callbyname';
import { cloneDeep } from 'lodash';
import { describe, expect, it, vi } from 'vitest';
import { expectPathError } from '../support/errors.js';
import { Bag, Person, Vault } from '../support/models.js';

const updateTo = (target, path, value) => update(target, path, () => value);

describe.each([
  ['set', set],
  ['update', updateTo],
  ['setIn', setIn],
])('%s', (name, write) => {
  it.each([
    [{}, 'a.b[1].c', { a: { b: [undefined, { c: 'v' }] } }],
    [{ a: null }, 'a.b', { a: { b: 'v' } }],
    [{}, 'ids["123456"]', { ids: { 123456: 'v' } }],
    [{ a: {} }, 'a[123456]', { a: { 123456: 'v' } }],
    [[1, 2], '[-1]', [1, 'v']],
    [[1], '[1]', [1, 'v']],
    [{}, '[-1]', { '-1': 'v' }],
    [{}, 'toString.x', { toString: { x: 'v' } }],
    [new Map(), 'size', new Map([['size', 'v']])],
    [new Map(), 'keys.a', new Map([['keys', { a: 'v' }]])],
    [new Map([['1', 0]]), '[1]', new Map([['1', 'v']])],
    [new Map(), '[1]', new Map([[1, 'v']])],
    [new Map([['k', { a: 1 }]]), 'k.b', new Map([['k', { a: 1, b: 'v' }]])],
    [new Set([{ a: 1 }, 2]), '[0].a', new Set([{ a: 'v' }, 2])],
    [new Person(), 'surname', new Person('Ada', 'v')],
  ])('writes %o at %s', (original, path, expected) => {
    const target = cloneDeep(original);
    const result = write(target, path, 'v');
    expect(result).toEqual(expected);
    expect(result.constructor).toBe(expected.constructor);
    expect(target).toEqual(name === 'setIn' ? original : expected);
    expect(result === target).toBe(name !== 'setIn');
  });

  it.each([() => new URLSearchParams(), () => new Headers(), () => new FormData(), () => new Bag()])(
    'writes an entry of %s',
    (create) => {
      const target = create();
      expect(write(target, 'q', 'v').get('q')).toBe('v');
      expect(target.has('q')).toBe(name !== 'setIn');
    },
  );

  it.each([
    [{ a: 0 }, 'a.b', 'not-container', /"a" is a number/],
    [{ a: 'text' }, 'a[0]', 'not-container', /"a" is a string/],
    [{}, 'a.b.__proto__.c', 'unsafe', /"a.b.__proto__"/],
    [{ f: Math.max }, 'f.x', 'unsafe', /"f" is a function/],
    [{ p: new Person() }, 'p.full', 'read-only', /"p.full" is read-only/],
    [
      {
        get a() {
          return null;
        },
      },
      'a.b',
      'read-only',
      /"a" is read-only/,
    ],
    [new Set([1]), '[0]', 'read-only', /read-only/],
    [new Uint8Array(1), '[1]', 'read-only', /read-only/],
    [{}, 'a.ids[123456].x', 'limit', /\["123456"\]/],
    [[], '[10000]', 'limit', /10000/],
    [[], '["10000"]', 'limit', /10000/],
    [[], 'length', 'limit', /10000/],
    [{}, 'a[-1]', 'missing', /0 items/],
  ])('refuses %o at %s', (target, path, code, message) => {
    const before = cloneDeep(target);
    expect(expectPathError(() => write(target, path, 1e9), code, message).path).toBe(path);
    expect(target).toEqual(before);
  });

  it('grows an array by 10,000, and takes a length', () => {
    expect(write([1], '[10000]', 1)).toHaveLength(10_001);
    expect(write([1, 2], 'length', 1)).toEqual([1]);
    expectPathError(() => write([1], 'length', -1), 'limit');
  });

  it("passes a setter's error through, having run it once", () => {
    const error = new TypeError('mine');
    const setter = vi.fn(() => {
      throw error;
    });
    class Strict {
      set a(_) {
        setter();
      }
    }
    expect(() => write(new Strict(), 'a', 1)).toThrow(error);
    expect(setter).toHaveBeenCalledTimes(1);
  });

  it('writes a path of 1,000 segments', () => {
    const path = '[0]'.repeat(1000);
    expect(get(write([], path, 1), path)).toBe(1);
  });
});

describe('set', () => {
  it.each([
    [Object.freeze({ a: 1 }), 'a'],
    [Object.freeze({}), 'a.b'],
    [Object.freeze({}), 'valueOf'],
    [Object.seal([1]), '[1]'],
    [new Proxy({}, { set: () => false }), 'a'],
    [{ get() {}, has() {} }, 'a'],
    [new Set(), 'add'],
    [
      new (class Immutable {
        get() {}
        has() {}
        set() {
          return new Immutable();
        }
      })(),
      'a',
    ],
    [{}, ''],
  ])('reports %o as read-only at %j', (target, path) => {
    expectPathError(() => set(target, path, 2), 'read-only');
  });

  it.each([null, undefined, 1])('refuses the target %s', (target) => {
    expectPathError(() => set(target, 'a', 1), 'not-container', /the target is/);
  });

  it('writes the statics of a class', () => {
    class Settings {
      static limits = { max: 1 };
    }
    expect(set(Settings, 'limits.max', 2).limits.max).toBe(2);
  });

  it('runs the getters on the way once, and hands a setter the finished branch', () => {
    const log: unknown[] = [];
    const target = {
      get a() {
        log.push('get');
        return undefined;
      },
      set a(value) {
        log.push(structuredClone(value));
      },
    };
    set(target, 'a.b.c', 1);
    set(target, 'a', 2);
    expect(log).toEqual(['get', { b: { c: 1 } }, 2]);
  });
});

describe('update', () => {
  it('passes the current value', () => {
    const increment = (n = 0) => n + 1;
    expect(update(update({}, 'a.n', increment), 'a.n', increment)).toEqual({ a: { n: 2 } });
  });

  it('changes nothing if the function throws', () => {
    const target = {};
    expect(() =>
      update(target, 'a.b', () => {
        throw new Error('no');
      }),
    ).toThrow('no');
    expect(target).toEqual({});
  });
});

describe('unset', () => {
  it.each([
    [{ a: { b: undefined } }, 'a.b', true, { a: {} }],
    [[1, 2, 3], '[1]', true, [1, 3]],
    [[1, 2, 3], '[-1]', true, [1, 2]],
    [[1, 2], '["0"]', true, [2]],
    [new Map([['size', 1]]), 'size', true, new Map()],
    [new Set([1, 2]), '[0]', true, new Set([2])],
    [new URLSearchParams('a=1'), 'a', true, new URLSearchParams()],
    [[1], '[1]', false, [1]],
    [[1], '[-2]', false, [1]],
    [{ a: 'text' }, 'a.length', false, { a: 'text' }],
    [{}, 'a.b', false, {}],
    [{}, 'toString', false, {}],
  ])('%o at %s', (target, path, removed, left) => {
    expect([unset(target, path), target]).toEqual([removed, left]);
  });

  it.each([
    [Object.freeze({ a: 1 }), 'a'],
    [Object.seal([1, 2]), '[0]'],
    [new Person(), 'full'],
    [[1], 'length'],
  ])('refuses %o at %s', (target, path) => {
    const before = cloneDeep(target);
    expectPathError(() => unset(target, path), 'read-only');
    expect(target).toEqual(before);
  });
});

describe('setIn', () => {
  it('shares untouched branches of a frozen target', () => {
    const state = Object.freeze({ a: Object.freeze([{ n: 1 }, { n: 2 }]), p: Object.freeze(new Person()) });
    const next = setIn(state, 'a[0].n', 3);
    expect([next.a[0].n, next.a[1] === state.a[1], next.p === state.p]).toEqual([3, true, true]);
    expect(setIn(state, 'p.first', 'Eve').p.full).toBe('Eve Byron');
  });

  it('returns the target only if nothing changes', () => {
    const state = { a: { n: NaN, u: undefined }, m: new Map([['k', 1]]) };
    expect(
      [setIn(state, 'a.n', NaN), setIn(state, 'a.u', undefined), setIn(state, 'm.k', 1)].map(
        (next) => next === state,
      ),
    ).toEqual([true, true, true]);
    expect(Object.keys(setIn(state, 'a.x', undefined).a)).toEqual(['n', 'u', 'x']);
  });

  it('treats the target as a parent like any other', () => {
    expect([setIn(undefined, 'a', 1), setIn({}, '', 1)]).toEqual([{ a: 1 }, 1]);
  });

  it('copies built-in classes and their subclasses', () => {
    class Registry extends Map {
      name = 'r';
    }
    const state = {
      url: new URL('https://a.example/x'),
      bytes: Buffer.from([1]),
      map: new Registry([['a', 1]]),
    };
    expect([setIn(state, 'url.pathname', '/y').url.href, state.url.pathname]).toEqual([
      'https://a.example/y',
      '/x',
    ]);
    expect([setIn(state, 'bytes[0]', 2).bytes[0], state.bytes[0]]).toEqual([2, 1]);
    expect(setIn(state, 'map.a', 2).map).toStrictEqual(new Registry([['a', 2]]));
  });

  it.each(['secret', 'label'])('says when #private state is lost by writing %s', (path) => {
    expectPathError(() => setIn(new Vault(), path, 2), 'read-only', /#private.*clone\(\)/);
  });

  it('uses clone()', () => {
    class Safe extends Vault {
      clone() {
        return Object.assign(new Safe(), { secret: this.secret });
      }
    }
    const safe = new Safe();
    expect([setIn(safe, 'secret', 2).secret, safe.secret]).toEqual([2, 1]);
  });

  it("runs a setter on a copy of what it changes, and not on the original's", () => {
    class Shared {
      data = { n: 1 };
      get n() {
        return this.data.n;
      }
      set n(n) {
        this.data.n = n;
      }
    }
    const shared = new Shared();
    expect(setIn(shared, 'n', 2).n).toBe(2);
    expect(shared.n).toBe(1);
  });
});
