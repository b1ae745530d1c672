import { bind } from 'callbyname/schema';
import { fromCsv } from 'callbyname/table';
import { expect, test } from 'vitest';
import { z } from 'zod';

const Row = z.object({ x: z.number() });
const read = (cells, locale?) => fromCsv(['x', ...cells].join('\n'), Row, { locale, delimiter: '\t' });

function cell(text, locale?) {
  const { rows, issues } = read([text], locale);
  return rows[0]?.x ?? `!${issues[0].code}`;
}

test.each([
  ...[
    '$5',
    '5 €',
    'R$ 5,00',
    '5 kr.',
    '5 zł',
    'Rs.5',
    '$5.00 USD',
    'USD $5',
    '5 $ US',
    'Fr. 5.–',
    '5:-',
    '5,00 TL',
  ].map((text) => [text, 5]),
  ...['-$5', '$-5', '$5-', '($5)', '$(5)', '(5 €)', '−5 €', '- € 5,-', 'CHF-5.00'].map((text) => [text, -5]),
  ["CHF 1'234.50", 1234.5],
  ['1.234,-', 1234],
  ['$.50', 0.5],
  ['7%', 0.07],
  ['0,7 %', 0.007],
  ['-%12', -0.12],
  ['(1,234.5%)', -12.345],
  ['$1,234', '!ambiguous'],
  ['€1.234', '!ambiguous'],
  ...[
    '5 kg',
    '5 KGS',
    '2 CUP',
    '5 Ft',
    'TOP 10',
    'ABC 5',
    '50¢',
    '$5M',
    '5 M€',
    '5 MM$',
    '$5 EUR',
    '$5%',
    '-$-5',
    '($5',
    '$5-10',
  ].map((text) => [text, '!invalid_type']),
])('%j in a file is %s', (text, value) => expect(cell(text)).toBe(value));

test('a locale knows its own signs', () => {
  expect([cell('5 Ft', 'hu'), cell('5,00 KM', 'bs'), cell('5,00 KM', 'de')]).toEqual([5, 5, '!invalid_type']);
});

test('money shows the decimal mark of its column', () => {
  expect(read(['€1.234', '€2,50']).rows).toEqual([{ x: 1234 }, { x: 2.5 }]);
});

test('credit and debit marks are explained', () => {
  expect(read(['5.00 CR']).issues[0].message).toMatch(/CR or DR .* minus sign/);
});

test('bind alone stays strict', () => {
  for (const x of ['$5', '5%', '5,-']) expect(bind(Row, { x }).success).toBe(false);
});

test.each([
  'en-US',
  'de-CH',
  'fr-CH',
  'fr-CA',
  'nl-NL',
  'sv-SE',
  'he-IL',
  'ar-EG',
  'fa-IR',
  'ps-AF',
  'bn-BD',
  'tr-TR',
])('reads back what %s writes', (locale) => {
  for (const currency of ['USD', 'EUR', 'SEK'])
    for (const currencySign of ['standard', 'accounting'])
      expect(
        cell((-12345.5).toLocaleString(locale, { style: 'currency', currency, currencySign }), locale),
      ).toBe(-12345.5);
  expect(cell((0.07).toLocaleString(locale, { style: 'percent' }), locale)).toBe(0.07);
});
