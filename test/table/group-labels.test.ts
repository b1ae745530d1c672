import { fields, fromFields } from 'callbyname/schema';
import { fromCsv, toCsv, toTable } from 'callbyname/table';
import { expect, test } from 'vitest';
import { z } from 'zod';

const city = z.string().meta({ label: 'Ort' });
const Address = z.object({ city });
const Order = z
  .object({
    billing: Address.extend({ zip: z.string() }).meta({ label: 'Rechnung' }),
    shipping: Address.meta({ title: 'Lieferung' }).optional(),
    stops: z.array(Address.meta({ title: 'Halt' })).meta({ label: 'Route' }),
    other: Address,
    tags: z.array(z.string()).meta({ label: 'Tags' }),
  })
  .meta({ title: 'Order' });
const order = {
  billing: { city: 'Ulm', zip: 'A' },
  shipping: { city: 'Kiel' },
  stops: [{ city: 'Hof' }, { city: 'Jena' }],
  other: { city: 'Bonn' },
  tags: ['x'],
};
const headersOf = (columns) => toTable([], columns).columns;

test('a field carries the labelled groups around it, and fromFields keeps them', () => {
  const billing = [{ path: 'billing', label: 'Rechnung' }];
  const groups = [
    billing,
    billing,
    [{ path: 'shipping', label: 'Lieferung' }],
    [{ path: 'stops', label: 'Route' }],
    undefined,
    undefined,
  ];
  expect(fields(Order).map((field) => field.groups)).toEqual(groups);
  expect(fields(fromFields(fields(Order))).map((field) => field.groups)).toEqual(groups);
});

test("a union's label names the group, and those of its options do not", () => {
  const union = z.union([Address.meta({ title: 'A' }), z.object({ zip: city }).meta({ title: 'B' })]);
  const found = fields(z.object({ a: union, b: union.meta({ label: 'To' }) }));
  expect(found.map(({ groups }) => groups?.map(({ label }) => label))).toEqual([
    undefined,
    undefined,
    ['To'],
    ['To'],
  ]);
});

test("only headers that clash take their group's label", () => {
  expect(headersOf(fields(Order))).toEqual([
    'Rechnung: Ort',
    'Billing Zip',
    'Lieferung: Ort',
    'Route: Ort',
    'other.city',
    'Tags',
  ]);
  expect(headersOf(fields(Order).slice(0, 1))).toEqual(['Ort']);
});

test('groups in groups are all named, and groups of one label leave the paths', () => {
  const home = Address.meta({ label: 'Home' });
  const person = z.object({ home });
  const Pair = z.object({ a: person.meta({ label: 'A' }), b: person.meta({ label: 'B' }), c: home, d: home });
  expect(headersOf(fields(Pair))).toEqual(['A: Home: Ort', 'B: Home: Ort', 'c.city', 'd.city']);
});

test.each(['join', 'columns'])('a file so headed imports back, with lists: %s', (lists) => {
  expect(fromCsv(toCsv([order], fields(Order), { lists }), Order).rows).toEqual([order]);
});

test('an import knows the fields of a union by the labels that fields gives them', () => {
  const text = (label) => z.string().meta({ label });
  const Payment = z.object({
    by: z
      .union([
        z.object({ iban: text('Konto'), holder: text('Inhaber') }).meta({ label: 'Bank' }),
        z.object({ holder: text('Name') }).meta({ label: 'Karte' }),
      ])
      .meta({ label: 'Zahlung' }),
    note: z.union([text('Text'), z.object({ code: text('Code') })]).meta({ label: 'Notiz' }),
  });
  expect(fields(Payment).map(({ label }) => label)).toEqual(['Konto', 'Inhaber', 'Notiz']);
  expect(fromCsv('Zahlung: Konto,Inhaber,Notiz,Name,Code,Text\nDE1,Ada,x,,,', Payment)).toEqual({
    rows: [{ by: { iban: 'DE1', holder: 'Ada' }, note: 'x' }],
    issues: [],
    unmapped: ['Name', 'Code', 'Text'],
  });
});
