import { applyJsonPatch, diff, toJsonPatch } from 'callbyname/reflect';
import Decimal from 'decimal.js';
import fc from 'fast-check';
import jsonPatch from 'fast-json-patch';
import { describe, expect, it } from 'vitest';
import { expectPathError } from '../support/errors.js';
import { Person } from '../support/models.js';
import { loadedUser } from '../support/rows.js';
import { seeded } from '../support/seeded.js';

const key = fc.constantFrom('a', 'b', '', '0', '-', '-1', '*', 'a/b', '~', 'x.y', 'length');
const { json } = fc.letrec((tie) => ({
  json: fc.oneof(
    { maxDepth: 3 },
    fc.constantFrom(null, true, 1, 2, 'text'),
    fc.array(tie('json'), { maxLength: 3 }),
    fc.dictionary(key, tie('json'), { maxKeys: 3, noNullPrototype: true }),
  ),
}));
const document = fc.dictionary(key, json, { maxKeys: 4, noNullPrototype: true });
const rows = fc.uniqueArray(fc.record({ id: fc.nat(7), data: json }, { noNullPrototype: true }), {
  selector: ({ id }) => id,
});
const byTheOther = (target, operations) =>
  jsonPatch.applyPatch(structuredClone(target), structuredClone(operations), true).newDocument;

describe('toJsonPatch', () => {
  it.each([
    ['plain', document, {}],
    ['keyed', fc.record({ rows }, { noNullPrototype: true }), { keyBy: 'id' }],
  ])('gives what another library applies, for a %s diff', (_, data, options) => {
    fc.assert(
      fc.property(data, data, (before, after) => {
        const operations = JSON.parse(JSON.stringify(toJsonPatch(diff(before, after, options))));
        expect([byTheOther(before, operations), applyJsonPatch(before, operations)]).toEqual([after, after]);
      }),
      seeded,
    );
  });

  it('gives a move as a move', () => {
    const [a, b, c] = [1, 2, 3].map((id) => ({ id }));
    expect(toJsonPatch(diff({ rows: [a, b, c] }, { rows: [b, c, a] }, { keyBy: 'id' }))).toEqual([
      { op: 'move', from: '/rows/0', path: '/rows/2' },
    ]);
  });

  it('sees a value as JSON does', () => {
    const before = { gone: 1, come: undefined, never: undefined };
    const after = {
      gone: undefined,
      come: { at: new Date(0), none: undefined },
      price: new Decimal('1.5'),
      still: undefined,
    };
    expect(toJsonPatch(diff(before, after))).toStrictEqual([
      { op: 'remove', path: '/gone' },
      { op: 'add', path: '/come', value: { at: '1970-01-01T00:00:00.000Z' } },
      { op: 'add', path: '/price', value: '1.5' },
    ]);
  });

  const loop = {};
  loop.self = loop;

  it.each([
    Number.NaN,
    Infinity,
    1n,
    undefined,
    () => {},
    Symbol('s'),
    new Map(),
    new Set(),
    /a/,
    new Date(Number.NaN),
    loop,
  ])('refuses %o, and says where', (value) => {
    expectPathError(
      () => toJsonPatch(diff({}, { list: [value] })),
      'unwritable',
      /"list\[0\].*JSON cannot hold/,
    );
    expectPathError(() => toJsonPatch(diff([1], [value])), 'unwritable');
  });
});

describe('applyJsonPatch', () => {
  it('applies what another library gives, and leaves its target alone', () => {
    fc.assert(
      fc.property(document, document, (before, after) => {
        const text = JSON.stringify(before);
        expect(applyJsonPatch(before, jsonPatch.compare(before, after, true))).toEqual(after);
        expect(JSON.stringify(before)).toBe(text);
      }),
      seeded,
    );
  });

  it('keeps a copy apart from what it was copied from, and from the operations', () => {
    const value = { n: 1 };
    const result = applyJsonPatch({ kept: {} }, [
      { op: 'add', path: '/a', value },
      { op: 'replace', path: '/a/n', value: 2 },
      { op: 'copy', from: '/a', path: '/b' },
      { op: 'move', from: '/b', path: '/c' },
      { op: 'replace', path: '/c/n', value: 3 },
      { op: 'test', path: '/a', value: { n: 2 } },
    ]);
    expect([result, value]).toEqual([{ kept: {}, a: { n: 2 }, c: { n: 3 } }, { n: 1 }]);
  });

  it('goes through setters, entries and rows, and shares the rest', () => {
    const user = loadedUser({ id: 1, settings: { tags: ['a'] } });
    const source = { person: new Person(), prices: new Map([['eur', 1]]), ids: new Set([1]), user, kept: {} };
    const result = applyJsonPatch(source, [
      { op: 'replace', path: '/person/surname', value: ' King ' },
      { op: 'move', from: '/prices/eur', path: '/prices/usd' },
      { op: 'add', path: '/ids/-', value: 2 },
      { op: 'add', path: '/user/settings/tags/0', value: 'b' },
      { op: 'add', path: '/user/settings/tags/0', value: 'c' },
    ]);
    expect([result.person, result.prices, result.ids]).toStrictEqual([
      new Person('Ada', 'King'),
      new Map([['usd', 1]]),
      new Set([1, 2]),
    ]);
    expect([result.user.settings.tags, result.user.changed(), result.kept === source.kept]).toEqual([
      ['c', 'b', 'a'],
      ['settings'],
      true,
    ]);
    expect([source.person.last, source.prices.size, source.ids.size, user.settings.tags]).toEqual([
      'Byron',
      1,
      1,
      ['a'],
    ]);
  });

  it.each([
    [
      { op: 'test', path: '/name', value: 'Bo' },
      'conflict',
      /operation 1 \(test\).*"name" holds another value/,
    ],
    [{ op: 'move', from: '/list', path: '/list/0' }, 'conflict', /into itself/],
    [{ op: 'replace', path: '/nmae', value: 1 }, 'missing', /Did you mean "name"/],
    [{ op: 'add', path: '/a/b', value: 1 }, 'missing', /no member "a"/],
    [{ op: 'add', path: '/list/3', value: 1 }, 'missing', /It has 2 items/],
    [{ op: 'remove', path: '/list/-' }, 'missing', /none of its indexes/],
    [{ op: 'remove', path: '/list/-1' }, 'missing', /none of its indexes/],
    [{ op: 'add', path: '/list/length', value: 0 }, 'missing', /none of its indexes/],
    [{ op: 'copy', from: '/name/length', path: '/n' }, 'missing', /no members/],
    [{ op: 'copy', from: '/person/greet', path: '/n' }, 'missing', /no member/],
    [{ op: 'add', path: '/__proto__/x', value: 1 }, 'unsafe', /prototype/],
    [{ op: 'replace', path: '/person/full', value: 1 }, 'read-only', /read-only/],
    [{ op: 'add', path: 'name', value: 1 }, 'syntax', /begins with "\/"/],
    [{ op: 'add', path: '/n', after: 1 }, 'syntax', /operation 1 needs a value/],
    [{ op: 'copy', path: '/n' }, 'syntax', /"from"/],
    [null, 'syntax', /needs an op/],
  ])('refuses %j, and has then changed nothing', (operation, code, message) => {
    const target = { name: 'Ada', list: [1], person: new Person() };
    expectPathError(
      () => applyJsonPatch(target, [{ op: 'add', path: '/list/-', value: 2 }, operation]),
      code,
      message,
    );
    expect(target).toEqual({ name: 'Ada', list: [1], person: new Person() });
  });

  it('refuses copies that double the document again and again', () => {
    const doublings = Array.from({ length: 40 }, () => ({ op: 'copy', from: '', path: '/-' }));
    expectPathError(() => applyJsonPatch(Array(100).fill(0), doublings), 'limit');
  });
});
