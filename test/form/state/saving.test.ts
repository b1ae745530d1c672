import { createForm } from 'callbyname/form';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { z } from 'zod';

const Order = z.object({ email: z.string(), lines: z.array(z.object({ sku: z.string() })).max(5000) });
const orderForm = () =>
  createForm(Order, { values: { email: 'a@b.c', lines: [{ sku: 'a' }, { sku: 'b' }] } });
const places = ({ issues }) => issues.map(({ path }) => path);

describe('submit', () => {
  test('runs its handler on valid data, once at a time', async () => {
    const form = orderForm();
    const seen = [];
    form.subscribe('', () => seen.push(form.status.submitting));
    const save = vi.fn(() => new Promise((resolve) => setTimeout(resolve)));
    const results = await Promise.all([form.submit(save), form.submit(save)]);
    expect(save.mock.calls).toEqual([[form.values]]);
    expect(results.map(({ success }) => success)).toEqual([true, true]);
    expect([seen[0], seen.at(-1), form.status.submitCount]).toEqual([true, false, 1]);
    form.input('email', '');
    expect((await form.submit(save)).success).toBe(false);
    expect(save).toHaveBeenCalledTimes(1);
  });

  test('rejects with what its handler throws, and ignores an event', async () => {
    const form = orderForm();
    await expect(form.submit(() => Promise.reject(new Error('offline')))).rejects.toThrow('offline');
    expect(form.status.submitting).toBe(false);
    expect((await form.submit(new Event('submit'))).success).toBe(true);
  });
});

test('the status is the same object until it changes', () => {
  const form = orderForm();
  form.input('email', 'b');
  const { status } = form;
  form.input('email', 'bc');
  expect(form.status).toBe(status);
  form.input('email', '');
  expect([status, form.status]).toMatchObject([{ dirty: true, valid: true }, { valid: false }]);
});

describe("a server's issues", () => {
  test('follow their rows, and go when their field is edited', () => {
    const form = orderForm();
    form.setIssues([
      { path: 'email', message: 'Taken.' },
      { path: ['lines', 1, 'sku'], message: 'Sold out.' },
    ]);
    expect(form.field('email')).toMatchObject({
      blurred: true,
      issues: [{ code: 'server', message: 'Taken.' }],
    });
    form.move('lines', 1, 0);
    form.input('email', 'new');
    expect([places(form), form.status.valid]).toEqual([['lines[0].sku'], false]);
    form.setIssues([]);
    expect(form.issues).toEqual([]);
  });

  test('at a place that the form lacks go to the nearest that it has', () => {
    const form = orderForm();
    form.setIssues(
      ['lines[0].price', 'lines[9].sku', 'a[', undefined].map((path) => ({ path, message: 'No.' })),
    );
    expect(places(form)).toEqual(['', '', 'lines', 'lines[0]']);
    expect(() => form.setIssues({ email: 'Taken.' })).toThrow(/takes a list/);
  });

  test('make the submit fail, and do not stop the next', async () => {
    const form = orderForm();
    const refused = await form.submit(() => form.setIssues([{ message: 'Try again.' }]));
    expect(refused).toMatchObject({ success: false, issues: [{ path: '', message: 'Try again.' }] });
    expect([(await form.submit(() => {})).success, form.issues]).toEqual([true, []]);
  });

  test('are about what was sent, not what has been typed or moved since', async () => {
    const form = orderForm();
    await form.submit(() => {
      form.input('email', 'other');
      form.remove('lines', 0);
      form.setIssues(['email', 'lines[0].sku', 'lines[1].sku'].map((path) => ({ path, message: path })));
    });
    expect(form.issues).toMatchObject([{ path: 'lines[0].sku', message: 'lines[1].sku' }]);
  });
});

describe('keys', () => {
  test('stay with their rows', () => {
    const form = orderForm();
    const keys = form.keys('lines');
    const [a, b] = keys;
    form.input('lines[0].sku', 'x');
    expect(form.keys('lines')).toBe(keys);
    form.insert('lines', 1);
    const added = form.keys('lines')[1];
    form.move('lines', 0, 2);
    expect(form.keys('lines')).toEqual([added, b, a]);
    form.set('lines', form.values.lines.slice(1).toReversed());
    expect(form.keys('lines')).toEqual([a, b]);
    form.input('lines[3].sku', 'y');
    expect(new Set([...form.keys('lines'), added]).size).toBe(5);
  });

  test('of a list in a row follow that row', () => {
    const form = createForm(z.array(z.array(z.int())), { values: [[1, 2], [3]] });
    form.move('[0]', 0, 1);
    const keys = form.keys('[0]');
    form.move('', 0, 1);
    expect(form.keys('[1]')).toEqual(keys);
  });
});

test('appending a row checks and tells no other row', () => {
  const isOk = vi.fn(() => true);
  const form = createForm(z.object({ lines: z.array(z.string().refine(isOk)).min(1).max(100) }));
  const heard = vi.fn();
  form.insert('lines', 0, 'a');
  form.subscribe('lines[0]', heard);
  for (let at = 1; at < 100; at++) form.insert('lines', at, 'a');
  expect([isOk.mock.calls.length, heard.mock.calls.length, form.issues]).toEqual([100, 0, []]);
  form.insert('lines', 100, 'a');
  expect(places(form)).toEqual(['lines']);
  form.remove('lines', 0);
  expect(form.issues).toEqual([]);
});

describe('debounce', () => {
  beforeEach(() => void vi.useFakeTimers());
  afterEach(() => void vi.useRealTimers());

  function slowForm(refined = (name, isFree) => name.refine(async (text) => isFree(text), 'Taken.')) {
    const isFree = vi.fn((text) => text !== 'ada');
    const schema = z.object({
      name: refined(z.string().min(2), isFree),
      age: z
        .int()
        .refine((age) => age > 17)
        .optional(),
    });
    return { isFree, form: createForm(schema, { debounce: 300 }) };
  }

  test('holds back an async check, and no other', async () => {
    const { form, isFree } = slowForm();
    form.input('name', 'a');
    form.input('age', '3');
    expect(form.issues.map(({ code }) => code)).toEqual(['too_small', 'custom']);
    form.input('age', '');
    await vi.advanceTimersByTimeAsync(200);
    form.input('name', 'ada');
    await vi.advanceTimersByTimeAsync(200);
    expect([isFree.mock.calls, form.issues, form.status.validating]).toEqual([[], [], true]);
    await vi.advanceTimersByTimeAsync(100);
    expect([isFree.mock.calls, places(form), form.status.validating]).toEqual([[['ada']], ['name'], false]);
  });

  test.each([
    ['superRefine', (name, isFree) => name.superRefine(async (text) => void isFree(text)), [['abcd']]],
    [
      'a plain function, once it has given a promise',
      (name, isFree) => name.refine((text) => Promise.resolve(isFree(text))),
      [['ab'], ['abcd']],
    ],
  ])('holds back %s', async (_, refined, calls) => {
    const { form, isFree } = slowForm(refined);
    for (const text of ['ab', 'abc', 'abcd']) form.input('name', text);
    await vi.runAllTimersAsync();
    expect(isFree.mock.calls).toEqual(calls);
  });

  test('is not waited for by a submit, and ends with a reset', async () => {
    const { form } = slowForm();
    form.input('name', 'ada');
    expect(places(await form.submit())).toEqual(['name']);
    form.input('name', 'bo');
    form.reset();
    expect(vi.getTimerCount()).toBe(0);
  });
});
