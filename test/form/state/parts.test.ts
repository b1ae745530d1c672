import { createForm } from 'callbyname/form';
import { withConditions } from 'callbyname/schema';
import { describe, expect, test, vi } from 'vitest';
import { z } from 'zod';

const Line = z.object({ sku: z.string(), count: z.int().default(1), tags: z.array(z.string()) });
const Order = z.object({
  to: z.object({ country: z.string(), city: z.string() }),
  gift: z.object({ note: z.string(), wrap: z.string().default('red') }).optional(),
  lines: z.array(Line),
  rates: z.record(z.string(), z.number()).optional(),
  age: z.int().optional(),
});
const first = {
  to: { country: 'FR', city: 'Lyon' },
  lines: [
    { sku: 'a', count: 2, tags: ['x', 'y'] },
    { sku: 'b', count: 3, tags: [] },
  ],
};
const open = (values = {}) => createForm(Order, { values: { ...first, ...values } });
const codeOf = (call) => {
  try {
    call();
  } catch (error) {
    return error.code;
  }
  return 'nothing thrown';
};

describe('validate', () => {
  test('checks and shows one part, and is no submit', async () => {
    const form = createForm(Order, { values: { lines: [{}] } });
    expect(await form.validate('to')).toBe(false);
    expect([form.field('to.city').blurred, form.field('lines[0].sku').blurred]).toEqual([true, false]);
    form.set('to', first.to);
    expect([await form.validate('to'), await form.validate(), form.status.submitCount]).toEqual([
      true,
      false,
      0,
    ]);
    await expect(form.validate('too')).rejects.toMatchObject({ code: 'missing' });
  });

  test('does not show the issues of a row that is added later', async () => {
    const form = open();
    await form.validate('lines');
    form.insert('lines', 2);
    expect([form.field('lines[1].sku').blurred, form.field('lines[2].sku').blurred]).toEqual([true, false]);
    expect(await form.validate('lines[2].sku')).toBe(false);
    expect(form.field('lines[2].sku').blurred).toBe(true);
  });

  test('counts bad text, and not what is absent or what a server said', async () => {
    const form = open();
    form.input('age', 'old');
    form.setIssues([{ path: 'to.city', message: 'Closed.' }]);
    const results = await Promise.all(['age', 'gift', 'gift.note', 'to'].map(form.validate));
    expect(results).toEqual([false, true, true, true]);
    const pay = z.object({ method: z.string(), iban: z.string() });
    const conditional = createForm(withConditions(pay, { iban: { path: 'method', oneOf: ['sepa'] } }));
    expect(await conditional.validate('iban')).toBe(true);
    conditional.set('method', 'sepa');
    expect(await conditional.validate('iban')).toBe(false);
  });

  test('counts a refinement further up only where its issue lands', async () => {
    const Pair = z.object({ a: z.string(), b: z.string() }).refine(({ a, b }) => a === b, { path: ['b'] });
    const form = createForm(Pair, { values: { a: 'x', b: 'y' } });
    expect([await form.validate('a'), await form.validate('b')]).toEqual([true, false]);
  });

  test('waits for an async check, without its debounce, and answers for what was typed meanwhile', async () => {
    const name = z.string().refine(async (text) => text !== 'taken');
    const form = createForm(z.object({ name }), { debounce: 60_000, values: { name: 'taken' } });
    expect(await Promise.all([form.validate('name'), form.validate('name')])).toEqual([false, false]);
    form.input('name', 'free');
    const answer = form.validate('name');
    form.input('name', 'taken');
    expect([await answer, form.status.validating]).toEqual([false, false]);
  });
});

describe('reset', () => {
  test('takes one field back, and leaves the others', async () => {
    const form = open();
    form.input('to.city', 'Nice');
    form.input('age', 'old');
    await form.submit();
    form.reset('age');
    expect(form.field('age')).toMatchObject({ text: '', issues: [], dirty: false, touched: false });
    expect([form.field('to.city').text, form.status.submitCount]).toEqual(['Nice', 1]);
    form.reset(['to', 'city']);
    expect(form.values).toEqual(first);
  });

  test('follows a row that has moved, and gives a new one its defaults', () => {
    const form = open();
    form.move('lines', 0, 1);
    form.remove('lines[1].tags', 0);
    form.insert('lines', 0, { sku: 'c', count: 9 });
    form.reset('lines[2]');
    form.reset('lines[0].count');
    form.reset('lines[7].count');
    expect(form.values.lines).toEqual([{ sku: 'c', count: 1, tags: [] }, first.lines[1], first.lines[0]]);
    expect(form.keys('lines[2].tags')).toEqual(['0', '1']);
    form.reset('lines');
    expect([form.keys('lines'), form.status.dirty]).toEqual([['0', '1'], false]);
  });

  test('takes away what was not there, and brings back what was', () => {
    const form = open();
    form.input('gift.note', 'Hi');
    form.insert('rates', 'usd');
    form.reset('gift.note');
    form.reset('rates.usd');
    expect(form.values).toStrictEqual(first);
    const loaded = open({ gift: { note: 'Hi', wrap: 'blue' } });
    loaded.set('gift', undefined);
    loaded.reset('gift');
    expect(loaded.status.dirty).toBe(false);
  });

  test('checks the value that it gives back', () => {
    const form = open({ to: {} });
    form.input('to.city', 'Nice');
    form.reset('to.city');
    expect(form.field('to.city')).toMatchObject({ issues: [{ code: 'required' }], blurred: false });
  });

  test.each([[undefined], [null], [0], [''], ['Saved!'], [[]], [[{ id: 1 }]], [new Event('reset')]])(
    'takes %o for the whole form',
    (argument) => {
      const form = open();
      form.input('age', '3');
      form.reset(argument);
      expect(form.status.dirty).toBe(false);
    },
  );

  test('refuses a path that goes astray', () => {
    expect(codeOf(() => open().reset('to.town'))).toBe('missing');
  });
});

describe('onEdit', () => {
  test('hears each change of the value once, until it is unsubscribed', () => {
    const form = open();
    const listener = vi.fn();
    const stop = form.onEdit('to.country', listener);
    form.input('to.country', 'DE');
    form.input('to.country', 'DE');
    form.input('to.city', 'Bonn');
    form.set('to', { country: 'IT' });
    stop();
    form.set('to.country', 'ES');
    expect(listener.mock.calls).toEqual([['DE'], ['IT']]);
  });

  test('hears no load, reset, blur, issue or submit, nor what answers them', async () => {
    const form = open();
    form.input('to.country', 'DE');
    const listener = vi.fn();
    form.subscribe('to.country', () => form.set('age', form.get('to.country').length));
    form.onEdit('', listener);
    form.reset('to.country');
    form.load({ ...first, to: { country: 'Italy' } });
    form.load({ ...first, to: { country: 'Peru' } }, { keepEdits: true });
    form.blur('age');
    form.setIssues([{ message: 'No.' }]);
    await form.submit();
    form.reset();
    expect(listener).not.toHaveBeenCalled();
  });

  test('takes rows that change places for an edit of the list, and not of what is in them', () => {
    const form = open();
    const [list, sku] = [vi.fn(), vi.fn()];
    form.onEdit('lines', list);
    form.onEdit('lines[0].sku', sku);
    form.move('lines', 0, 1);
    form.set('lines', form.values.lines.toReversed());
    form.remove('lines', 0);
    form.input('lines[0].sku', 'z');
    expect([list.mock.calls.length, sku.mock.calls]).toEqual([4, [['z']]]);
  });
});

describe('records', () => {
  test('an entry keeps its place, key, text and issue under a new name', () => {
    const form = open({ rates: { a: 1, b: 2 } });
    form.input('rates.a', '1x');
    const keys = form.keys('rates');
    form.rename('rates', 'a', 'x.y');
    expect(Object.keys(form.values.rates)).toEqual(['x.y', 'b']);
    expect(form.keys('rates')).toBe(keys);
    expect([form.field(['rates', 'x.y']).text, form.issues.map(({ path }) => path)]).toEqual([
      '1x',
      ['rates["x.y"]'],
    ]);
    form.insert('rates', 'a', 5);
    expect([new Set(form.keys('rates')).size, form.keys('rates')[0], form.field('rates.a').text]).toEqual([
      3,
      'a',
      '5',
    ]);
  });

  test('the lists in an entry keep their keys', () => {
    const form = createForm(z.record(z.string(), z.array(z.int())), { values: { a: [1, 2] } });
    form.move('a', 0, 1);
    form.rename('', 'a', 'b');
    expect(form.keys('b')).toEqual(['1', '0']);
  });

  test('an optional record comes with its first entry and goes with its last', () => {
    const form = open();
    expect(form.keys('rates')).toEqual([]);
    form.insert('rates', 'usd');
    expect(form.issues.map(({ path }) => path)).toEqual(['rates.usd']);
    form.remove('rates', 'usd');
    expect([form.values, form.issues]).toStrictEqual([first, []]);
  });

  test('a refusal changes nothing', () => {
    const form = open({ rates: { a: 1, b: 2 } });
    const calls = [
      () => form.rename('rates', 'a', 'b'),
      () => form.insert('rates', 'a'),
      () => form.rename('rates', 'c', 'd'),
      () => form.remove('rates', 'toString'),
      () => form.rename('rates', 'a', '__proto__'),
      () => form.rename('to', 'city', 'town'),
    ];
    expect(calls.map(codeOf)).toEqual([
      'conflict',
      'conflict',
      'missing',
      'missing',
      'missing',
      'not-container',
    ]);
    expect(form.status.dirty).toBe(false);
  });

  test('a Map keeps the type of its keys, and declared members are no entries', () => {
    const Both = z.object({
      map: z.map(z.int(), z.string()),
      own: z.object({ id: z.int() }).catchall(z.string()),
    });
    const form = createForm(Both, { values: { map: new Map([[1, 'a']]), own: { id: 1, x: 'y' } } });
    form.rename('map', '1', '7');
    form.insert('map', '2', 'b');
    expect([...form.values.map].flat()).toEqual([7, 'a', 2, 'b']);
    expect([form.keys('own'), codeOf(() => form.rename('own', 'x', 'id')), form.issues]).toEqual([
      ['x'],
      'conflict',
      [],
    ]);
  });
});

describe('setIssues', () => {
  test.each([
    ['/lines/1/sku', 'lines[1].sku'],
    ['#/to/city', 'to.city'],
    ['/rates/a~1b', 'rates.a/b'],
    ['/to/town', 'to'],
    ['/to~', ''],
    [['lines', '1', 'sku'], 'lines[1].sku'],
    [['lines', 1], 'lines[1]'],
  ])('puts %o on its field', (path, field) => {
    const form = open({ rates: { 'a/b': 1 } });
    form.setIssues([{ path, message: 'No.' }]);
    expect(form.issues).toHaveLength(1);
    expect(form.field(field).blurred).toBe(true);
  });

  test('a name that begins with a slash is still a name', () => {
    const form = createForm(z.record(z.string(), z.string()), { values: { '/api': 'a', api: 'b' } });
    form.setIssues([{ path: '/api', message: 'No.' }]);
    expect([form.field(['/api']).issues.length, form.field('api').issues.length]).toEqual([1, 0]);
  });
});
