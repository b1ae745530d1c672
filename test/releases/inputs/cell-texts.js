// Numbers, dates and other single values, as people and programs of many countries spell them.
import fc from 'fast-check';
import { z } from 'zod';

const LOCALES = [
  'en-US',
  'en-GB',
  'de-DE',
  'de-CH',
  'fr-FR',
  'pt-BR',
  'en-IN',
  'ja-JP',
  'ar-EG',
  'fa-IR',
  'th-TH',
];
const locale = fc.option(fc.constantFrom(...LOCALES), { nil: undefined, freq: 3 });

const withoutUnit = (text) => (typeof text === 'string' ? text.replace(' kg', '') : text);
const inEuros = (text) =>
  typeof text === 'string' ? Number(text.slice(1)) * (text[0] === '$' ? 0.5 : 1) : text;

/** What a cell may be read as. */
const CELL_TYPES = {
  number: z.number(),
  int: z.int(),
  bigint: z.bigint(),
  optionalNumber: z.number().optional(),
  nullableNumber: z.number().nullable(),
  defaultNumber: z.number().default(7),
  coercedNumber: z.coerce.number(),
  weight: z.preprocess(withoutUnit, z.number()),
  euros: z.preprocess(inEuros, z.number()),
  numberOrText: z.union([z.number(), z.string()]),
  textOrNumber: z.union([z.string(), z.number()]),
  string: z.string(),
  unknown: z.unknown(),
  boolean: z.boolean(),
  enum: z.enum(['open', 'Paid', 'none']),
  numericEnum: z.enum({ Low: 1, High: 2 }),
  date: z.date(),
  coercedDate: z.coerce.date(),
  isoDate: z.iso.date(),
  isoMoment: z.iso.datetime(),
  numbers: z.array(z.number()),
};

const ROWS = new Map(
  Object.entries(CELL_TYPES).map(([type, cell]) => [type, z.object({ id: z.string(), cell })]),
);
export const cellSchema = (type) => ROWS.get(type);

const NUMBERS =
  "0|-0|+5|007|1.5|1,5|1.234|1,234|1,234.5|1.234,5|1 234,5|1'234.5|12,34,567|(5)|5-|−5|.5|5.|1e3|1.2E+15|9007199254740993|0x10|Infinity|5 kg|1,2,3| 12 ";
const DATES =
  '2024-03-24|2024-02-30|2024-03-24T14:30+01:00|2024-03-24 14:30:05|20240324|24.3.24|03/04/2024|3/24/2024 2:30 PM|24-03-15|March 24th, 2024|24. März 2024|24 mars 2024|Sun, 24 Mar 2024 09:00:00 GMT|2024-03-24 09:00 EST|45375|soon';
const WORDS = '| |true|FALSE|yes|off|1|2|y|WAHR|faux|open|PAID|high|none|N/A|NULL|-|1, 2|[1,2]';
const AMOUNTS = {
  '15%': 0.15,
  '12,5 %': 0.125,
  $5: 5,
  '-$5': -5,
  '5 €': 5,
  '€7': 7,
  'CHF 5.50': 5.5,
  '($5)': -5,
};
const SHORT_YEARS = '5 Mar 24|5-Mar-24|Mar 5, 24|5 March 24';

const amount = fc
  .integer({ min: -99_999_999, max: 99_999_999 })
  .chain((n) => fc.constantFrom(n, n / 100, n / 1000));
const moment = fc.date({ min: new Date('1990-01-01'), max: new Date('2040-01-01'), noInvalidDate: true });
const oneOf = (texts) => fc.constantFrom(...texts.split('|'));
const cellOf = (types, text, locales = locale) =>
  fc.record({ type: fc.constantFrom(...types), text, locale: locales }, { noNullPrototype: true });

const NUMERIC = [
  'number',
  'int',
  'bigint',
  'optionalNumber',
  'coercedNumber',
  'weight',
  'numberOrText',
  'textOrNumber',
];
const DATED = ['date', 'coercedDate', 'isoDate', 'isoMoment'];

/** A value as `Intl` writes it, read in that locale or in none. `meant` is the value. */
const localized = (types, values, write) =>
  fc
    .tuple(fc.constantFrom(...types), values, fc.constantFrom(...LOCALES), fc.boolean())
    .map(([type, value, writer, isKnown]) => ({
      type,
      ...write(value, writer),
      locale: isKnown ? writer : undefined,
    }));

const localNumber = localized(NUMERIC, amount, (meant, writer) => ({
  text: meant.toLocaleString(writer),
  meant,
}));
const localDate = localized(
  DATED,
  fc.tuple(moment, oneOf('short|medium|long|full')),
  ([date, dateStyle], writer) => ({
    text: date.toLocaleDateString(writer, { dateStyle, timeZone: 'UTC' }),
    meant: date.toISOString().slice(0, 10),
  }),
);

/** A text with a currency or percent sign. `amount` is the number that it stands for. */
export const signedCell = cellOf(
  ['number', 'numberOrText', 'textOrNumber', 'string', 'unknown'],
  fc.constantFrom(...Object.keys(AMOUNTS)),
).map((chosen) => ({ ...chosen, amount: AMOUNTS[chosen.text] }));

/** `{ type, text, locale }`: a text, and what it is to be read as. */
export const cell = fc.oneof(
  cellOf(NUMERIC, oneOf(NUMBERS)),
  cellOf(DATED, oneOf(DATES)),
  cellOf(Object.keys(CELL_TYPES), oneOf(WORDS)),
  cellOf(['weight', 'euros'], oneOf('|5 kg|1,234.5 kg|5')),
  signedCell,
  cellOf(DATED, oneOf(SHORT_YEARS), fc.constantFrom('en-US', 'de-DE', 'fa-IR', 'th-TH')),
  localNumber,
  localDate,
);

/** `{ type, texts }`: a column in which one cell bears on how another is read. */
export const column = fc
  .oneof(
    fc.tuple(
      oneOf('number|int|numberOrText'),
      fc.array(oneOf('1,234|1.234|1,5|2.5|1.234,5|1,234.5|7'), { minLength: 2, maxLength: 3 }),
    ),
    fc.tuple(
      oneOf('date|isoDate'),
      fc.array(oneOf('03/04/2024|25/04/2024|04/25/2024|2024-01-02'), { minLength: 2, maxLength: 3 }),
    ),
    fc.tuple(oneOf('euros|numberOrText'), fc.array(oneOf('$8|€7|£3'), { minLength: 2, maxLength: 3 })),
  )
  .map(([type, texts]) => ({ type, texts }));
