import fc from 'fast-check';
import * as mobx from 'mobx';
import { expect, test } from 'vitest';
import { redact } from '../../src/reflect/index.js';

const GONE = '[redacted]';
const fail = () => {
  throw new Error('SECRET');
};

test('without a match it gives what JSON does', () => {
  const check = (value) => {
    expect(redact({ value }, [])).toEqual(JSON.parse(JSON.stringify({ value })));
  };
  const anything = fc.anything({ withDate: true, withBoxedValues: true, withSparseArray: true });
  fc.assert(fc.property(anything, check), { seed: 22 });
  expect(redact({ a: { toJSON: (key) => key } }, [])).toEqual({ a: 'a' });
});

test('it takes patterns, a RegExp, any letter case and another replacement', () => {
  const pattern = Object.assign(/token/g, { lastIndex: 3 });
  const target = { token: 1, list: [{ token: 2, Pin: 3 }, 4] };
  expect(redact(target, [pattern, 'list[-1]', '..pin'])).toEqual({
    token: GONE,
    list: [{ token: GONE, Pin: 3 }, GONE],
  });
  expect(redact(target, ['LIST[0].pin', /^TOK/], { ignoreCase: true, with: null })).toEqual({
    token: null,
    list: [{ token: null, Pin: null }, 4],
  });
  expect(() => redact(target, ['a['])).toThrow(expect.objectContaining({ code: 'syntax' }));
  expect(() => redact(target, ['a'], 'b')).toThrow(TypeError);
});

test('it shows collections, errors and bigints', () => {
  const error = new AggregateError([new TypeError('inner')], 'outer', { cause: { pin: 1 } });
  const target = [
    new Map([['pin', 1]]),
    new Map([[{ pin: 1 }, 2n]]),
    mobx.observable.map({ pin: 1 }),
    new URLSearchParams('a=1&a=2&pin=3'),
    new Set([{ pin: 1 }]),
    Object.assign(error, { pin: 1 }),
  ];
  const stack = expect.any(String);
  expect(redact(target, ['..pin'])).toEqual([
    { pin: GONE },
    [[{ pin: GONE }, '2']],
    { pin: GONE },
    { a: ['1', '2'], pin: GONE },
    [{ pin: GONE }],
    {
      name: 'AggregateError',
      message: 'outer',
      stack,
      cause: { pin: GONE },
      errors: [{ name: 'TypeError', message: 'inner', stack }],
      pin: GONE,
    },
  ]);
});

test('it marks what it cannot show', () => {
  const { proxy, revoke } = Proxy.revocable({}, {});
  revoke();
  const target = {
    proxy,
    json: { toJSON: fail },
    get bad() {
      return fail();
    },
    sparse: Object.assign([], { length: 2 ** 31 }),
  };
  target.self = target;
  expect(redact(target, ['..pin'])).toEqual({
    proxy: '[unreadable]',
    json: '[unreadable]',
    bad: '[unreadable]',
    sparse: '[too large]',
    self: '[circular]',
  });
  const endless = () => ({
    get next() {
      return endless();
    },
  });
  expect(JSON.stringify(redact(endless(), []))).toContain('[too deep]');
  let diamond = {};
  for (let at = 0; at < 60; at++) diamond = { a: diamond, b: diamond };
  expect(redact(diamond, []).b).toBe('[too large]');
});

test('a matched field does not come out through a toJSON', () => {
  class Address {
    login = { user: 'ada', password: 'SECRET' };
    toJSON() {
      return `${this.login.user}:${this.login.password}@host`;
    }
  }
  class Account {
    #id = 7;
    password = 'SECRET';
    toJSON() {
      return { id: this.#id, pw: this.password, text: `is ${this.password}` };
    }
  }
  const target = [new Address(), new Account()];
  expect(redact(target, ['..password'])).toEqual([`ada:${GONE}@host`, { id: 7, pw: GONE, text: GONE }]);
  expect(target[0].login.password).toBe('SECRET');
});

test('__proto__ stays data', () => {
  const data = redact(JSON.parse('{"__proto__":{"pin":1}}'), ['..pin']);
  expect(JSON.stringify(data)).toBe(`{"__proto__":{"pin":"${GONE}"}}`);
});
