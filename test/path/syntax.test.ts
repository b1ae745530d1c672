import { formatPath, get, parsePath, pathOf } from 'callbyname';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { expectPathError } from '../support/errors.js';
import { seeded } from '../support/seeded.js';
import { malformed, wellFormed } from '../types/path-cases.js';

const WILD = Symbol.for('callbyname.wildcard');

describe('parsePath', () => {
  it.each(Object.entries(wellFormed))('reads %j', (text, segments) => {
    expect(parsePath(text)).toEqual(segments);
  });

  it.each(['a[*].b', 'a.*.b', 'a[].b'])('reads the wildcard in %s', (text) => {
    expect(parsePath(text)).toEqual(['a', WILD, 'b']);
  });

  it('keeps as text what is no array index', () => {
    expect(parsePath('9007199254740993.4294967295.4294967294.-0.1e3.+1')).toEqual([
      '9007199254740993',
      '4294967295',
      4294967294,
      '-0',
      '1e3',
      '+1',
    ]);
  });

  it.each(Object.entries(malformed))('refuses %j at %i', (text, position) => {
    const error = expectPathError(() => parsePath(text), 'syntax', `position ${position}`);
    expect(error).toMatchObject({ position, path: text, name: 'PathError' });
  });

  it('holds its limits from both sides', () => {
    expect(parsePath('a'.repeat(65_536))).toHaveLength(1);
    expect(expectPathError(() => parsePath('a'.repeat(65_537)), 'limit').message.length).toBeLessThan(300);
    expect(parsePath('[0]'.repeat(1000))).toHaveLength(1000);
    expectPathError(() => parsePath('[0]'.repeat(1001)), 'limit');
    expectPathError(() => get({}, Array(1001).fill('a')), 'limit');
  });

  it.each([[undefined], [null], [true], [{}], [['a', null]], [[['__proto__']]], [[1n]], [Array(1)]])(
    'refuses %o as a path',
    (path) => {
      expectPathError(() => get({}, path), 'syntax');
    },
  );

  it('gives any text segments or a syntax error', () => {
    const text = fc.string({ unit: fc.constantFrom(...'a0-.[]"\'\\* '.split('')), maxLength: 14 });
    fc.assert(
      fc.property(text, (path) => {
        let segments;
        try {
          segments = parsePath(path);
        } catch (error) {
          return error.code === 'syntax' && error.position <= path.length;
        }
        expect(parsePath(formatPath(segments))).toEqual(segments);
        return true;
      }),
      seeded,
    );
  });
});

describe('formatPath', () => {
  it.each([
    [['a', 'b', 2, 'c'], 'a.b[2].c'],
    [['a.io', '', '*', '7', '007', -1, WILD], '["a.io"][""]["*"]["7"].007[-1][*]'],
    [['say "\\]'], '["say \\"\\\\]"]'],
  ])('writes %o', (segments, text) => {
    expect(formatPath(segments)).toBe(text);
  });

  it('refuses a symbol', () => {
    expectPathError(() => formatPath(['a', Symbol('b')]), 'syntax', /symbol/);
  });

  it('round-trips odd keys', () => {
    const odd = fc.constantFrom(
      '',
      '*',
      '0',
      '-1',
      '"',
      "'",
      '\\',
      '.',
      '[',
      ']',
      '\n',
      '__proto__',
      '\ud800',
    );
    const key = fc.oneof(
      fc.array(odd, { maxLength: 3 }).map((parts) => parts.join('')),
      fc.string({ unit: 'binary' }),
      fc.integer(),
      fc.constant(WILD),
    );
    fc.assert(
      fc.property(fc.array(key), (segments) => {
        expect(parsePath(formatPath(segments))).toEqual(segments);
      }),
      seeded,
    );
  });
});

describe('pathOf', () => {
  it.each([
    [(o) => o.lines[0].sku, 'lines[0].sku'],
    [(o) => o.hosts['a.io']['*']?.name, 'hosts["a.io"]["*"].name'],
    [(o) => o.list.length, 'list.length'],
    [(o) => o.a && o.a.b, 'a.b'],
    [({ a }) => a.constructor, 'a.constructor'],
    [(o) => o, ''],
  ])('records %s', (selector, path) => {
    expect(pathOf(selector)).toBe(path);
  });

  it.each([
    (o) => o.a.trim(),
    (o) => o.a + 1,
    (o) => `${o.a}`,
    (o) => o.a ?? o.b,
    (o) => o.a ?? 'none',
    (o) => o.a && o.b,
    (o) => [o.a],
    (o) => o.list[o.list.length - 1],
    () => 1,
  ])('refuses %s', (selector) => {
    expectPathError(() => pathOf(selector), 'syntax', /only follows members/);
  });
});
