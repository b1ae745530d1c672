import { setText } from 'callbyname/schema';
import { expect, test } from 'vitest';
import { expectPathError } from '../../support/errors.js';

test.each([
  [1, '1.234,5', 1234.5],
  [1n, '9007199254740993', 9007199254740993n],
  [false, 'yes', true],
  [new Date(0), '2024-03-31', new Date('2024-03-31')],
  ['a', ' 007 ', ' 007 '],
  [
    [null, 1],
    ['2', ' ', '3'],
    [2, 3],
  ],
  [[1], '2', [2]],
  [new Set([true]), ['no'], new Set([false])],
  ['a', '', ''],
  [1, ' ', null],
  [[1], '', []],
  [null, '5', '5'],
  [undefined, '', ''],
  [[], ['5'], ['5']],
  [null, ['5'], ['5']],
])('a member that holds %o takes %o as %o', (held, text, data) => {
  const target = { rows: [{ held }] };
  expect(setText(target, 'rows[0].held', text)).toEqual({ success: true, data });
  expect(target.rows[0].held).toStrictEqual(data);
});

test('the locale settles what is ambiguous', () => {
  const target = new Map([['total', 1]]);
  expect(setText(target, 'total', '1,234').issues[0].code).toBe('ambiguous');
  expect(setText(target, 'total', '1,234', { locale: 'en-US' }).data).toBe(1234);
  setText(target, 'total', '1,234', { locale: 'de-DE' });
  expect(target.get('total')).toBe(1.234);
});

test('a missing member is added as text, with its parents', () => {
  const target = {};
  setText(target, 'lines[0].sku', '007');
  expect(target).toEqual({ lines: [{ sku: '007' }] });
});

class Player {
  count = 1;
  scores = [1];
  home = new URL('https://example.com');
  frozen = Object.freeze({ count: 1 });
  get total() {
    return 1;
  }
  get volume() {
    return this.count;
  }
  set volume(volume) {
    if (volume > 11) throw new RangeError('It only goes to 11.');
    this.count = volume;
  }
  get broken() {
    throw new Error('Not loaded.');
  }
  play() {}
}

test.each([
  ['count', 'many', 'invalid_type', '"many" is not a number.'],
  ['count', ['1', '2'], 'invalid_type', 'takes no list'],
  ['scores', ['2', 'x'], 'invalid_type', '"x" is not a number.'],
  ['home', 'x', 'invalid_type', 'holds an object'],
  ['play', 'x', 'invalid_type', 'is a method'],
  ['toString', 'x', 'invalid_type', 'is a method'],
  ['total', '2', 'read-only', 'is read-only'],
  ['frozen.count', '2', 'read-only', 'is read-only'],
  ['count.x', '2', 'not-container', 'is a number'],
  ['__proto__.x', '2', 'unsafe', 'prototype'],
  ['volume', '12', 'custom', 'It only goes to 11.'],
  ['broken.x', '1', 'custom', 'Not loaded.'],
])('%s refuses %o, and nothing is written', (path, text, code, message) => {
  const player = new Player();
  expect(setText(player, path, text)).toEqual({
    success: false,
    issues: [{ path, code, message: expect.stringContaining(message) }],
  });
  expect(player).toEqual(new Player());
});

test('a setter gets the converted value', () => {
  const player = new Player();
  setText(player, 'volume', '7');
  expect(player.count).toBe(7);
});

test('a mistake in the call is thrown', () => {
  expectPathError(() => setText({}, 'a[', '1'), 'syntax');
  expectPathError(() => setText({}, 'a[*]', '1'), 'wildcard');
  expect(() => setText(null, 'a', '1')).toThrow(/needs an object/);
  expect(() => setText({ a: 1 }, 'a', {})).toThrow(/needs text/);
  expect(() => setText({ a: 1 }, 'a', '1', { locale: '?' })).toThrow(RangeError);
});
