import { get, getAll, has, PathError, parsePath, set } from 'callbyname';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { expectPathError } from '../support/errors.js';
import { seeded } from '../support/seeded.js';

it.each(['?', '?@>1', '?@=="a"', '?(@)', '? a b'])('[%s] stays a key', (key) => {
  const target = { [key]: { a: 2 }, other: 5 };
  expect([getAll(target, `[${key}].a`), get(target, `[${key}].a`)]).toEqual([[2], 2]);
});

it('takes the text of a filter for a key when it is quoted or in a list', () => {
  const target = { '?@.a': 1, '[?@.a]': 2, b: { a: 3 } };
  expect([getAll(target, '["?@.a"]'), getAll(target, ['[?@.a]'])]).toEqual([[1], [2]]);
});

it('tells a function that takes one place what takes a filter', () => {
  for (const use of [get, has, (target, path) => set(target, path, 1)])
    expectPathError(() => use({ lines: [] }, 'lines[?@.qty>1].sku'), 'syntax', /A filter needs getAll/);
});

it.each([
  ['[?@.a=1]', /position 5.*Compare two values with ==/],
  ['[?@.a===1]', /position 7/],
  ['[?@.a==b]', /Text needs quotes/],
  ['[?@.a==$.b]', /no "\$"/],
  ['[?length(@.a)>1]', /no functions/],
  ['[?@.unit-price>1]', /Quote a name/],
  ['[?@.a[*]]', /one member at a time/],
  ['[?@..a]', /expected a name/],
  ['[?@.a=="b]', /a closing "/],
  ['[?@.a=="\\x"]', /an escape/],
  ['[?@.a=="\\ud800"]', /surrogate/],
  ['[?(@.a]', /"\)"/],
  ['[?!@.a==1]', /position 6/],
  ['[?1.5]', /a comparison/],
  ['[?@.a==01]', /position 8/],
  ['[?@.a]b', /position 6/],
])('refuses %s', (pattern, message) => {
  expectPathError(() => getAll([], pattern), 'syntax', message);
});

it('has limits of length and nesting', () => {
  const long = (length) => `[?@.a!="${'x'.repeat(length - 10)}"]`;
  const nested = (depth) => `[?${'('.repeat(depth)}@.a${')'.repeat(depth)}]`;
  for (const pattern of [long(4096), nested(32)]) expect(getAll([{ a: 1 }], pattern)).toHaveLength(1);
  expectPathError(() => getAll([], long(4097)), 'limit', /4096 characters/);
  for (const depth of [33, 2000]) expectPathError(() => getAll([], nested(depth)), 'limit', /32 levels/);
});

const TOKENS = [
  ...'@ . [ ] ( ) ! " \' \\ ? * $ - < > = a 1 é @.a == && || 1.5 e9 null \\u00'.split(' '),
  ' ',
  '\n',
  '\ud800',
];

function attempt(action) {
  try {
    return action();
  } catch (error) {
    if (error instanceof PathError && error.code === 'syntax') return undefined;
    throw error;
  }
}

const KEYS = ['a', 'b', 'x]."\\'];
const VALUES = [null, true, false, 0, -1.5, 1e21, '', '0', 'a', '\']."\\\n'];
const blank = fc.constantFrom('', '', ' ', '\n\t');

// Each part is its text, and what it means for an item.
const member = fc.constantFrom(...KEYS).map((key) => ({
  text: key.length === 1 ? `@.${key}` : `@[${JSON.stringify(key)}]`,
  of: (item) => item[key],
}));
const literal = fc.constantFrom(...VALUES).map((value) => ({ text: JSON.stringify(value), of: () => value }));
const isLess = (a, b) => typeof a === typeof b && ['number', 'string'].includes(typeof a) && a < b;
const OPERATORS = {
  '==': (a, b) => a === b,
  '!=': (a, b) => a !== b,
  '<': isLess,
  '>': (a, b) => isLess(b, a),
  '<=': (a, b) => a === b || isLess(a, b),
  '>=': (a, b) => a === b || isLess(b, a),
};
const operand = fc.oneof(member, literal);
const { expression } = fc.letrec((tie) => ({
  term: fc.oneof(
    { maxDepth: 3 },
    member.map(({ text, of }) => ({ text, of: (item) => of(item) !== undefined })),
    fc
      .tuple(operand, fc.constantFrom(...Object.keys(OPERATORS)), operand, blank)
      .map(([a, sign, b, gap]) => ({
        text: [a.text, sign, b.text].join(gap),
        of: (item) => OPERATORS[sign](a.of(item), b.of(item)),
      })),
    fc.tuple(fc.boolean(), tie('expression')).map(([isNegated, { text, of }]) => ({
      text: `${isNegated ? '!' : ''}(${text})`,
      of: (item) => of(item) !== isNegated,
    })),
  ),
  expression: fc
    .tuple(
      fc.array(fc.array(tie('term'), { minLength: 1, maxLength: 2 }), { minLength: 1, maxLength: 2 }),
      blank,
    )
    .map(([options, gap]) => ({
      text: options.map((terms) => terms.map(({ text }) => text).join(`${gap}&&${gap}`)).join(`${gap}||`),
      of: (item) => options.some((terms) => terms.every(({ of }) => of(item))),
    })),
}));

it('means what any filter of the grammar says', () => {
  const items = fc.array(fc.dictionary(fc.constantFrom(...KEYS), fc.constantFrom(...VALUES)));
  fc.assert(
    fc.property(expression, items, ({ text, of }, list) => {
      // One with neither mark before its first "]" may be a key.
      fc.pre(/^[^\]]*[.[]/.test(text) && text.length < 4000);
      expect(getAll(list, `[?${text}]`)).toEqual(list.filter(of));
    }),
    seeded,
  );
});

it('reads any text as its path, as a filter or as a syntax error', () => {
  const noise = fc.array(fc.constantFrom(...TOKENS), { maxLength: 8 }).map((tokens) => tokens.join(''));
  const damaged = fc.tuple(expression, fc.nat(40), fc.nat(2), noise).map(([{ text }, at, cut, more]) => {
    return (text.slice(0, at) + more.slice(0, 2) + text.slice(at + cut)).slice(0, 4000);
  });
  fc.assert(
    fc.property(fc.oneof(noise, damaged), (text) => {
      const steps = attempt(() => parsePath(`[?${text}]`));
      const target = { [steps?.[0] ?? 'b']: { a: 1 }, c: { a: [1] } };
      const found = attempt(() => getAll(target, `[?${text}]`));
      expect(steps && found).toEqual(steps && getAll(target, steps));
    }),
    { ...seeded, numRuns: seeded.numRuns * 5 },
  );
});
