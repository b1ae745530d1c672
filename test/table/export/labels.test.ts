import * as packs from 'callbyname/locales';
import { bind, convertAt, fields, setText } from 'callbyname/schema';
import { csvStream, fromCsv, resolveColumns, toCsv, toTable } from 'callbyname/table';
import { fromXlsx, toXlsx } from 'callbyname/xlsx';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { z } from 'zod';

const optionLabels = { open: 'Offen, neu', shipped: 'Versandt', none: 'N/A' };
const Status = z.enum(['open', 'shipped', 'none', 'lost']);
const Order = z.object({
  id: z.int(),
  status: Status.meta({ optionLabels }),
  paid: z.boolean(),
  past: z.array(Status).meta({ optionLabels }),
  lines: z.array(z.object({ gift: z.boolean().meta({ optionLabels: { true: 'Geschenk' } }) })),
});
const orders = [
  { id: 1, status: 'shipped', paid: true, past: ['open', 'none'], lines: [{ gift: true }, { gift: false }] },
  { id: 2, status: 'none', paid: false, past: ['lost'], lines: [{ gift: false }] },
];
const german = { labels: true, locale: 'de-DE' };

test('writes labels, and yes and no, only when asked', async () => {
  expect(toTable(orders, fields(Order), german).rows).toEqual([
    [1, 'Versandt', 'Ja', '"Offen, neu", N/A', 'Geschenk, Nein'],
    [2, 'N/A', 'Nein', 'lost', 'Nein'],
  ]);
  expect(toTable(orders, fields(Order)).rows[0]).toEqual([1, 'shipped', true, 'open, none', 'true, false']);
  const { data } = resolveColumns([{ path: 'status' }], fields(Order));
  expect(await new Response(csvStream(orders, data, german)).text()).toBe('Status\r\nVersandt\r\nN/A\r\n');
});

test.each(['join', 'columns', 'rows'])('reads them back from lists as %s', async (lists) => {
  const options = { ...german, lists };
  const reading = lists === 'rows' ? { groupBy: 'id' } : {};
  expect(fromCsv(toCsv(orders, fields(Order), options), Order, reading).rows).toEqual(orders);
  expect((await fromXlsx(await toXlsx(orders, fields(Order), options), Order, reading)).rows).toEqual(orders);
});

test('a format gets the value, and text is not taken for a boolean', () => {
  const columns = [
    { path: 'a', meta: { optionLabels }, format: (a) => a },
    { path: 'a', format: Boolean },
    'b',
  ];
  expect(toTable([{ a: 'open', b: 'true' }], columns, german).rows).toEqual([['open', 'Ja', 'true']]);
});

test('never takes one option for another', () => {
  const text = fc.constantFrom(
    'a',
    'A',
    'b',
    'B',
    ' a',
    '1',
    '1.0',
    '2',
    '-',
    'No',
    'Yes',
    'true',
    '',
    'x, y',
    '=1',
  );
  const option = fc.constantFrom('a', 'A', 'b', 'constructor', 1, 2);
  const choices = fc.oneof(fc.uniqueArray(option, { minLength: 1 }), fc.constant([true, false]));
  fc.assert(
    fc.property(choices, fc.array(text, { maxLength: 6 }), (values, texts) => {
      const labels = Object.fromEntries(texts.map((label, at) => [values[at], label]));
      const Choice = z.literal(values).meta({ optionLabels: labels });
      const Row = z.object({ one: Choice, all: z.array(Choice) });
      const rows = values.map((one) => ({ one, all: values }));
      expect(fromCsv(toCsv(rows, fields(Row), { labels: true }), Row).rows).toEqual(rows);
    }),
    { seed: 27, numRuns: 200 },
  );
});

test('labels the tags of a union', () => {
  const arm = (tag, label) => z.object({ by: z.literal(tag).meta({ optionLabels: { [tag]: label } }) });
  const Payment = z.discriminatedUnion('by', [arm('card', 'Karte'), arm('cash', 'Bar')]);
  const rows = [{ by: 'card' }, { by: 'cash' }];
  const text = toCsv(rows, fields(Payment), german);
  expect(text).toBe('By\r\nKarte\r\nBar\r\n');
  expect(fromCsv(text, Payment).rows).toEqual(rows);
});

test('reads a label in another case, unless that could be two', () => {
  expect(convertAt(Order, 'status', ' VERSANDT ').data).toBe('shipped');
  const Row = z.object({ a: z.enum(['x', 'y']).meta({ optionLabels: { x: 'Mw', y: 'MW' } }) });
  expect(convertAt(Row, 'a', 'mw').issues[0].code).toBe('ambiguous');
});

const Flag = z.object({ on: z.boolean() });

test.each('cs da de en es fi fr it ja ko nb nl nn no pl pt-BR ru sv tr uk zh-TW th'.split(' '))(
  'yes and no in %s read back, with the locale and without',
  (locale) => {
    const rows = [{ on: true }, { on: false }];
    const text = toCsv(rows, ['on'], { labels: true, locale });
    expect(text).not.toMatch(/true|false/);
    expect(fromCsv(text, Flag, { locale }).rows).toEqual(rows);
    expect(fromCsv(text, Flag).rows).toEqual(rows);
  },
);

test('yes and no convert wherever text does, in the language of the locale', () => {
  expect(bind(Flag, { on: 'si' }, { locale: 'es' }).data).toEqual({ on: true });
  expect(setText({ on: true }, 'on', 'NEIN', { locale: 'de' }).data).toBe(false);
  expect(bind(Flag, { on: 'ja' }, { locale: 'fr' }).success).toBe(false);
});

test.each(['Ja', 'Versandt'])('%s stays text where text may stand', (a) => {
  const Row = z.object({ a: z.union([z.boolean(), Status.meta({ optionLabels }), z.string()]) });
  expect(bind(Row, { a }, { locale: 'de' }).data).toEqual({ a });
  expect(fromCsv(`a\n${a}`, Row).rows).toEqual([{ a }]);
});

test.each(['de', 'es', 'fr', 'zh'])('the pack %s asks for words that are read', (locale) => {
  const { messages, formWords } = { ...packs }[locale];
  const { message } = bind(Flag, { on: '?' }, { locale, messages }).issues[0];
  for (const [word, on] of [
    [formWords.yes, true],
    [formWords.no, false],
  ]) {
    expect(message.toLowerCase()).toContain(word.toLowerCase());
    expect(bind(Flag, { on: word }, { locale }).data).toEqual({ on });
  }
});
