import { createForm } from 'callbyname/form';
import { expect, test } from 'vitest';
import { z } from 'zod';
import { chooseOption } from '../../../src/form/state/choose-option.js';
import { stateOf } from '../../../src/form/state/create-form.js';
import { applyingMembers } from '../../../src/schema/model/applying-members.js';

const places = (form) => form.issues.map(({ path, code }) => `${path} ${code}`);
const card = (network, more?) =>
  z.object({ method: z.literal('card'), network: z.literal(network), ...more });
const cards = [card('visa', { holder: z.string() }), card('amex', { holder: z.string(), cid: z.int() })];
const cash = z.object({ method: z.literal('cash') });

function shown(form) {
  const { store } = stateOf(form);
  return [...applyingMembers(store.root, form.values, store.statuses.value?.option).keys()];
}

test.each([
  ['discriminated', z.discriminatedUnion('method', [cash, z.discriminatedUnion('network', cards)])],
  ['plain', z.union([cash, z.union(cards)])],
  ['flat', z.xor([cash, ...cards])],
])('a %s union within another is chosen tag by tag', async (_, schema) => {
  const form = createForm(schema);
  expect([shown(form), places(form)]).toEqual([['method'], ['method required']]);
  form.input('method', 'card');
  expect([shown(form), places(form)]).toEqual([['method', 'network'], ['network required']]);
  form.input('network', 'amex');
  expect(places(form)).toEqual(['holder required', 'cid required']);
  form.input('holder', 'Ann');
  form.input('cid', '12');
  expect((await form.submit()).data).toEqual({ method: 'card', network: 'amex', holder: 'Ann', cid: 12 });
  form.input('network', 'visa');
  expect(form.values).toEqual({ method: 'card', network: 'visa', holder: 'Ann' });
  form.input('method', 'cash');
  expect(form.values).toEqual({ method: 'cash' });
});

test('the members beside a union are there before a choice, and stay through it', () => {
  const form = createForm(z.object({ count: z.int(), isGift: z.boolean() }).and(z.xor([cash, cards[0]])));
  expect(shown(form)).toEqual(['count', 'isGift', 'method']);
  expect(places(form)).toEqual(['count required', 'method required']);
  form.input('count', 'few');
  form.input('method', 'cash');
  expect([form.field('count').text, places(form)]).toEqual(['few', ['count invalid_type']]);
});

test('null is a tag', async () => {
  const schema = z.discriminatedUnion('method', [
    cash,
    z.object({ method: z.null(), days: z.int().default(3) }),
  ]);
  const form = createForm(schema);
  expect(form.values).toEqual({ method: null, days: 3 });
  form.input('method', 'cash');
  form.input('method', '');
  expect((await form.submit()).data).toEqual({ method: null, days: 3 });
  expect(createForm(schema, { values: { method: null, days: 4 } }).values).toEqual({ method: null, days: 4 });
});

const Via = z.xor([
  z.strictObject({ letter: z.object({ street: z.string() }), note: z.string().optional() }),
  z.strictObject({ code: z.int(), isLoud: z.boolean(), note: z.string().optional() }),
]);

test.each([
  [
    'first',
    [
      ['letter.street', ''],
      ['code', '7'],
    ],
  ],
  [
    'last',
    [
      ['code', '7'],
      ['letter.street', ''],
    ],
  ],
])('an option without a tag that is emptied %s gives way to the filled one', async (_, entries) => {
  const form = createForm(Via, { values: { letter: { street: 'Mill Lane' } } });
  for (const [path, text] of entries) form.input(path, text);
  expect((await form.submit()).data).toEqual({ code: 7, isLoud: false });
});

test('an option without a tag can be chosen, and stays while it is empty', () => {
  const form = createForm(Via, { values: { letter: { street: 'Mill Lane' }, note: 'Hi' } });
  const { store } = stateOf(form);
  chooseOption(store, [], store.root.arms[1]);
  expect(form.values).toEqual({ note: 'Hi', isLoud: false });
  form.input('code', '7');
  form.input('code', '');
  expect([shown(form), places(form)]).toEqual([['code', 'isLoud', 'note'], ['code required']]);
});
