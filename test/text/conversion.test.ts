import { bind } from 'callbyname/schema';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import { seeded } from '../support/seeded.js';

/** The value that the text converts to, or the code of its issue. */
function convert(schema, text, locale?) {
  const result = bind(z.object({ x: schema }), { x: text }, { locale });
  return result.success ? result.data.x : `!${result.issues.map((issue) => issue.code).join()}`;
}
const message = (schema, text) => bind(z.object({ x: schema }), { x: text }).issues[0].message;

describe('numbers', () => {
  test.each([
    ['42', 42],
    [' +7 ', 7],
    ['-0.5', -0.5],
    ['.5', 0.5],
    ['5.', 5],
    ['007', 7],
    ['1e3', 1000],
    ['1.5E-3', 0.0015],
    ['1,5e3', 1500],
    ['1,234.5', 1234.5],
    ['1.234,5', 1234.5],
    ['1 234,5', 1234.5],
    ['1\u202f234\u00a0567', 1234567],
    ["1'234.5", 1234.5],
    ['1,234,567', 1234567],
    ['1.234.567', 1234567],
    ['12,34,567.8', 1234567.8],
    ['1,5', 1.5],
    ['0,123', 0.123],
    ['1234,567', 1234.567],
    ['1.234', 1.234],
    ['−3', -3],
    ['12.5-', -12.5],
    ['(1,200.50)', -1200.5],
    ['１２３', 123],
    ['١٢٫٥', 12.5],
    ['9007199254740992', 2 ** 53],
    ['1,234', '!ambiguous'],
    ['9007199254740993', '!inexact'],
    ['9,007,199,254,740,993.0', '!inexact'],
    ['1e999', '!inexact'],
    ['1e-999', '!inexact'],
    ...[
      '-',
      '.',
      '1e',
      '0x10',
      'NaN',
      'Infinity',
      '12abc',
      '1,2,3',
      '1 2',
      '1..2',
      '12%',
      '$5',
      '--1',
      '(-1)',
      '1,234 567',
      '123,45,678',
      '2²',
    ].map((text) => [text, '!invalid_type']),
    ['', '!required'],
    ['  ', '!required'],
  ])('%j is %s', (text, value) => {
    expect(convert(z.number(), text)).toBe(value);
    expect(convert(z.coerce.number(), text)).toBe(value);
  });

  test.each([
    ['1,234', 'en-US', 1234],
    ['1,234', 'de-DE', 1.234],
    ['1.234', 'de-DE', 1234],
    ['1.5', 'de-DE', 1.5],
    ['1,5', 'en-US', '!invalid_type'],
    ['1’234.5', 'de-CH', 1234.5],
  ])('%j in %s is %s', (text, locale, value) => expect(convert(z.number(), text, locale)).toBe(value));

  test('says what is ambiguous, and names the option', () => {
    expect(message(z.number(), '1,234')).toMatch(/^"1,234" could be 1234 or 1.234\. .*locale/);
    expect([convert(z.int(), '4.00638E+12'), convert(z.int(), '1.5e12')]).toEqual(['!inexact', 1.5e12]);
    expect(convert(z.int(), '1.000')).toBe('!ambiguous');
    expect(() => convert(z.number(), '1', 'xx_YY')).toThrow(/locale "xx_YY" is not known/);
  });

  test('a bigint keeps every digit', () => {
    expect(convert(z.bigint(), '-9,007,199,254,740,993')).toBe(-9007199254740993n);
    expect(convert(z.bigint(), '1.5')).toBe('!invalid_type');
    expect(convert(z.bigint(), '1.23457E+17')).toBe('!invalid_type');
    expect(convert(z.bigint(), 2 ** 60)).toBe('!inexact');
  });

  test('reads back what JavaScript and Intl write', () => {
    const locales = fc.constantFrom('en-US', 'de-DE', 'fr-FR', 'de-CH', 'en-IN', 'sv-SE', 'es-ES', 'ar-EG');
    fc.assert(
      fc.property(
        fc.double({ noNaN: true, noDefaultInfinity: true }),
        fc.integer(),
        locales,
        (double, cents, locale) => {
          expect(convert(z.number(), String(double))).toBe(double + 0 || 0);
          for (const digits of [1, 3, 5])
            expect(convert(z.number(), (cents / 7).toFixed(digits))).toBe(
              Number((cents / 7).toFixed(digits)),
            );
          expect(convert(z.number(), (cents / 100).toLocaleString(locale), locale)).toBe(cents / 100);
        },
      ),
      seeded,
    );
  });
});

describe('dates', () => {
  const iso = (text, locale?) =>
    convert(
      z.date().transform((date) => date.toISOString()),
      text,
      locale,
    );

  test.each([
    '2024-03-24',
    ' 2024-3-24 ',
    '2024/03/24',
    '20240324',
    '24/03/2024',
    '3/24/2024',
    '24.03.2024',
    '24. 3. 2024',
    '3/24/24',
    '24 March 2024',
    'March 24th, 2024',
    '24-Mar-24',
    '2024-MAR-24',
    'Sunday, March 24, 2024',
    '2024年3月24日',
    '2024-03-24Z',
    '3/24/2024 12:00 AM',
    '2024-03-23T24:00:00',
  ])('%j is 24 March', (text) => expect(iso(text)).toBe('2024-03-24T00:00:00.000Z'));

  test.each([
    '2024-03-24T14:30',
    '2024-03-24 14:30:00',
    '2024-03-24T16:30:00+02:00',
    '2024-03-24T09:30:00.0000000-0500',
    '20240324T143000Z',
    '3/24/2024, 2:30 PM',
    'Sun, 24 Mar 2024 14:30:00 GMT',
    'Sun Mar 24 2024 15:30:00 GMT+0100 (Central European Time)',
    'March 24, 2024 at 2:30 p.m.',
  ])('%j is half past two', (text) => expect(iso(text)).toBe('2024-03-24T14:30:00.000Z'));

  test.each([
    '2023-02-29',
    '31 February 2024',
    '31/04/2024',
    '13/13/2024',
    '2024-03-24T25:00',
    '2024-03-24 13:00 PM',
    'March 2024',
    'March April 5 2024',
    'soon',
    '45375',
    '3/24/202',
    '2024-03-24 14:30 EST',
  ])('%j is an issue', (text) => expect(iso(text)).toBe('!invalid_type'));

  test('a locale settles the order', () => {
    expect(message(z.date(), '03/04/2024')).toMatch(/could be 2024-03-04 or 2024-04-03\. .*locale/);
    expect(iso('03/04/2024', 'en-US')).toMatch('2024-03-04');
    expect(iso('03/04/2024', 'en-GB')).toMatch('2024-04-03');
    expect(iso('24/03/04', 'ja-JP')).toMatch('2024-03-04');
    expect(iso('24/03/2024', 'en-US')).toBe('!invalid_type');
    expect(iso('04/04/2024')).toMatch('2024-04-04');
    expect([iso('24-03-15'), iso('24-03-15', 'sv-SE')]).toEqual(['!ambiguous', '2024-03-15T00:00:00.000Z']);
    expect(iso('4/4/55')).toMatch('1955');
  });

  test('reads back what Intl writes', () => {
    const locales = fc.constantFrom(
      'en-US',
      'en-GB',
      'de-DE',
      'fr-FR',
      'es-ES',
      'it-IT',
      'pt-BR',
      'nl-NL',
      'pl-PL',
      'sv-SE',
      'ru-RU',
    );
    fc.assert(
      fc.property(
        fc.integer({ min: 0, max: 20_000 }),
        locales,
        fc.constantFrom('short', 'medium', 'long', 'full'),
        (day, locale, dateStyle) => {
          const date = new Date(day * 86_400_000);
          expect(iso(date.toLocaleDateString(locale, { dateStyle, timeZone: 'UTC' }), locale)).toBe(
            date.toISOString(),
          );
        },
      ),
      seeded,
    );
    fc.assert(
      fc.property(fc.date({ noInvalidDate: true }), (date) => iso(date.toISOString()) === date.toISOString()),
      seeded,
    );
  });

  test('ISO schemas get text in their own form', () => {
    expect(convert(z.iso.date(), '24 Mar 2024')).toBe('2024-03-24');
    expect(convert(z.iso.date(), '2024-03-24+02:00')).toBe('2024-03-24');
    expect(convert(z.iso.date(), new Date('2024-03-24'))).toBe('2024-03-24');
    expect(convert(z.iso.date(), '2024-03-24 10:00')).toBe('!invalid_type');
    expect(convert(z.iso.datetime(), '2024-03-24 10:00+01:00')).toBe('2024-03-24T09:00:00.000Z');
    expect(convert(z.iso.datetime({ offset: true }), '2024-03-24T10:00:00+01:00')).toBe(
      '2024-03-24T10:00:00+01:00',
    );
    expect(
      ['2024-03-24 10:00', '2024-03-24 10:00+01:00'].map((text) =>
        convert(z.iso.datetime({ local: true }), text),
      ),
    ).toEqual(['2024-03-24T10:00:00', '2024-03-24T09:00:00.000Z']);
    expect(convert(z.iso.datetime({ precision: 0 }), '2024-03-24 10:00')).toBe('2024-03-24T10:00:00Z');
    expect(convert(z.iso.datetime({ precision: -1 }), '2024-03-24 10:00')).toBe('2024-03-24T10:00Z');
  });
});

test('the text of a number or a date is limited', () => {
  expect([1000, 1001].map((length) => convert(z.number(), '1'.padStart(length, '0')))).toEqual([
    1,
    '!invalid_type',
  ]);
  expect([100, 101].map((length) => convert(z.iso.date(), '2024-03-04'.padEnd(length)))).toEqual([
    '2024-03-04',
    '!invalid_type',
  ]);
});

test('booleans', () => {
  for (const text of ['true', 'TRUE', 'Yes', 'WAHR', 'on', ' 1 ', 1])
    expect(convert(z.boolean(), text)).toBe(true);
  for (const text of ['false', 'No', 'OFF', '0']) expect(convert(z.coerce.boolean(), text)).toBe(false);
  expect(convert(z.boolean(), 'maybe')).toBe('!invalid_type');
});

test('enums and literals', () => {
  expect(convert(z.enum(['open', 'Paid']), ' PAID')).toBe('Paid');
  expect(convert(z.enum(['mb', 'MB']), 'MB')).toBe('MB');
  expect(convert(z.enum(['mb', 'MB']), 'Mb')).toBe('!ambiguous');
  expect(convert(z.enum({ Red: 0, Green: 1 }), 'green')).toBe(1);
  expect(convert(z.literal([1, 2.5]), '2,5')).toBe(2.5);
  expect(convert(z.union([z.literal('a'), z.literal(3), z.null()]), '3')).toBe(3);
  expect(message(z.enum(['a', 'b', 'c']), 'x')).toBe('"x" is not "a", "b" or "c".');
});

test('the schema decides the type, never the look of the text', () => {
  for (const text of ['00420', ' 1e3 ', 'true', '2024-03-24']) expect(convert(z.string(), text)).toBe(text);
  expect(convert(z.string(), 420)).toBe('420');
});

test('any text gives a value or an issue', () => {
  const pieces = [
    '0',
    '1',
    '12',
    '31',
    '123',
    '2024',
    '.',
    ',',
    ' ',
    "'",
    '-',
    '+',
    '/',
    ':',
    'e',
    'T',
    'Z',
    '(',
    ')',
    'Mar',
    'pm',
    'GMT',
    '٣',
    '年',
    '\u00a0',
    'constructor',
  ];
  const texts = fc.array(fc.constantFrom(...pieces), { maxLength: 14 }).map((parts) => parts.join(''));
  const Row = z.object({ n: z.number(), b: z.bigint(), d: z.date(), i: z.iso.date(), t: z.iso.datetime() });
  fc.assert(
    fc.property(texts, fc.constantFrom(undefined, 'de-DE', 'ja-JP'), (text, locale) => {
      const result = bind(Row, { n: text, b: text, d: text, i: text, t: text }, { locale });
      const { n, d } = result.data ?? result.partial;
      expect(Number.isFinite(n ?? 0) && Number.isFinite(d?.getTime() ?? 0)).toBe(true);
    }),
    seeded,
  );
});
