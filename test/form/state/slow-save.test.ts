import { isDeepStrictEqual } from 'node:util';
import { createForm } from 'callbyname/form';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';

const Part = z.object({ id: z.int().optional(), name: z.string(), count: z.int() });
const Line = Part.extend({ parts: z.array(Part) });
const Order = z.object({ title: z.string(), lines: z.array(Line) });
const KEEP = { keepEdits: true };

const eachList = (change) => (order) => ({
  ...order,
  lines: change(order.lines.map((line) => ({ ...line, parts: change(line.parts) }))),
});
const numberOf = ({ name }) => Number(name.replace(/\D/g, ''));
const STEPS = {
  ids: eachList((rows) => rows.map((row) => ({ ...row, id: row.id ?? 1000 + numberOf(row) }))),
  normalise: eachList((rows) => rows.map((row) => ({ ...row, name: row.name.trim().toUpperCase() }))),
  reorder: eachList((rows) => rows.toReversed()),
  drop: eachList((rows) => rows.filter((row) => numberOf(row) % 3 !== 0)),
};

const edits = fc.array(
  fc.record({
    verb: fc.constantFrom('insert', 'remove', 'move', 'count', 'name'),
    line: fc.option(fc.nat(5), { freq: 2 }),
    from: fc.nat(5),
    to: fc.nat(5),
  }),
  { maxLength: 8 },
);

function editorOf(form) {
  let serial = 10;
  return ({ verb, line, from, to }) => {
    const { lines } = form.values;
    const isNested = line !== null && lines.length > 0;
    const path = isNested ? `lines[${line % lines.length}].parts` : 'lines';
    const { length } = form.get(path);
    const name = ` n${serial++}`;
    if (verb === 'insert') form.insert(path, to % (length + 1), { name, count: 1 });
    else if (length === 0) form.input('title', name);
    else if (verb === 'remove') form.remove(path, from % length);
    else if (verb === 'move') form.move(path, from % length, to % length);
    else form.input(`${path}[${from % length}].${verb}`, verb === 'name' ? name : String(to));
  };
}

/** The form's rows, each with its key. */
const keyed = (form, path = 'lines') =>
  form.get(path).map((row, at) => ({
    row,
    key: form.keys(path)[at],
    parts: row.parts && keyed(form, `${path}[${at}].parts`),
  }));

/** The test's servers keep the number in a name, so it knows which row of the answer is which. */
function expectMerged(sent, left, answer, merged) {
  const expected = left.flatMap((own) => {
    const was = sent.find(({ key }) => key === own.key);
    const saved = was && answer.find((row) => numberOf(row) === numberOf(was.row));
    const isGone = was && !saved && JSON.stringify(was.row) === JSON.stringify(own.row);
    return isGone ? [] : [{ own, was, saved }];
  });
  const keysOf = (rows) => rows.map(({ key }) => key);
  const placeOf = ({ own, saved }) => (saved ? answer.indexOf(saved) : left.indexOf(own));
  const isRearranged = keysOf(sent).join() !== keysOf(left).join();
  const ordered = isRearranged ? expected : expected.toSorted((a, b) => placeOf(a) - placeOf(b));
  expect(keysOf(merged)).toEqual(ordered.map(({ own }) => own.key));
  for (const { own, was, saved } of expected) {
    const now = merged.find(({ key }) => key === own.key);
    for (const name of ['id', 'name', 'count'])
      expect(now.row[name]).toBe(saved && own.row[name] === was.row[name] ? saved[name] : own.row[name]);
    if (saved && own.parts) expectMerged(was.parts, own.parts, saved.parts, now.parts);
  }
}

test.each([[[]], [['ids']], [['normalise']], [['reorder']], [['drop']], [Object.keys(STEPS)]])(
  'random edits before and during a save end as they were left, with a server that does %j',
  async (steps) => {
    const property = fc.asyncProperty(fc.boolean(), edits, edits, async (hasIds, before, during) => {
      const lines = [1, 2, 3].map((n) => ({
        name: `n${n}`,
        count: 1,
        parts: [2, 3].map((m) => ({ name: `n${100 * n + m}`, count: 1 })),
      }));
      const first = { title: 'a', lines };
      const loaded = hasIds ? STEPS.ids(first) : first;
      const form = createForm(Order, { values: loaded });
      const edit = editorOf(form);
      before.forEach(edit);
      const sent = keyed(form);
      const answer = steps.reduce((order, step) => STEPS[step](order), form.values);
      // A server that takes back every change has saved nothing, which is tested below.
      fc.pre(!form.status.dirty || !isDeepStrictEqual(answer, loaded));
      const { success } = await form.submit(async () => {
        await Promise.resolve();
        during.forEach(edit);
        const left = keyed(form);
        form.load(answer, KEEP);
        expectMerged(sent, left, answer.lines, keyed(form));
      });
      expect(success).toBe(true);
      const { values, status } = form;
      const keys = form.keys('lines');
      form.reset();
      expect(form.values).toEqual(answer);
      if (during.length > 0) return;
      expect([values, status.dirty, keys]).toEqual([answer, false, form.keys('lines')]);
    });
    await fc.assert(property, { seed: 25, numRuns: 120 });
  },
  30_000,
);

describe('the answer to a save', () => {
  const Rows = z.array(z.object({ id: z.int().optional(), name: z.string(), place: z.int().optional() }));
  const named = (...names) => names.map((name) => ({ name }));

  test.each([
    ['rewritten', named('a', 'b'), named('x', 'y'), named('typed', 'y')],
    [
      'renumbered',
      [
        { name: 'a', place: 2 },
        { name: 'b', place: 1 },
      ],
      [
        { name: 'a', place: 1 },
        { name: 'b', place: 2 },
      ],
      [
        { name: 'typed', place: 1 },
        { name: 'b', place: 2 },
      ],
    ],
    ['given lasting ids', [{ id: -1, name: 'a' }], [{ id: 7, name: 'a' }], [{ id: 7, name: 'typed' }]],
    [
      'replaced',
      [{ id: 1, name: 'a' }],
      [{ id: 2, name: 'b' }],
      [
        { id: 1, name: 'typed' },
        { id: 2, name: 'b' },
      ],
    ],
  ])('may have its rows %s', async (_, values, answer, expected) => {
    const form = createForm(Rows, { values });
    await form.submit(() => {
      form.input('[0].name', 'typed');
      form.load(answer, KEEP);
    });
    expect(form.values).toEqual(expected);
  });

  test('is merged within records, unions and tuples', async () => {
    const Pay = z.discriminatedUnion('by', [
      z.object({ by: z.literal('cash'), note: z.string() }),
      z.object({ by: z.literal('card'), rows: Rows }),
    ]);
    const schema = z.object({ pay: z.record(z.string(), Pay), span: z.tuple([z.int(), z.int()]) });
    const cash = { by: 'cash', note: 'n' };
    const card = (rows) => ({ by: 'card', rows });
    const form = createForm(schema, { values: { pay: { a: card([]), b: cash, c: cash }, span: [2, 1] } });
    form.insert('pay.a.rows', 0, { name: 'x' });
    await form.submit(() => {
      form.input('pay.a.rows[0].name', 'y');
      form.input('pay.b.by', 'card');
      form.set('pay.c', undefined);
      form.input('span[0]', '0');
      form.load({ pay: { a: card([{ id: 1, name: 'X' }]), b: cash, c: cash, d: cash }, span: [1, 2] }, KEEP);
    });
    expect(form.values).toEqual({
      pay: { a: card([{ id: 1, name: 'y' }]), b: card([]), d: cash },
      span: [0, 2],
    });
  });

  test('may come after the submit, if it has what was submitted', async () => {
    const form = createForm(Rows, { values: [{ id: 1, name: 'a' }] });
    form.insert('', 0, { name: 'b' });
    await form.submit();
    form.input('[0].name', 'c');
    form.load(
      [
        { id: 2, name: 'b' },
        { id: 1, name: 'a' },
      ],
      KEEP,
    );
    expect(form.values).toEqual([
      { id: 2, name: 'c' },
      { id: 1, name: 'a' },
    ]);
  });

  test.each([
    ['a text', (form) => form.input('name', 'mine'), { name: 'mine', rows: [] }],
    ['a row', (form) => form.insert('rows', 0, { name: 'new' }), { name: 'Ada', rows: named('new') }],
    ['only space, which a server may trim', (form) => form.input('name', 'Ada '), { name: 'Ada', rows: [] }],
  ])('is not a version that lacks all that was changed: %s', async (_, edit, expected) => {
    const schema = z.object({ name: z.string(), rows: Rows, version: z.int() });
    const form = createForm(schema, { values: { name: 'Ada', rows: [], version: 1 } });
    edit(form);
    await form.submit(() => form.load({ name: 'Ada', rows: [], version: 2 }, KEEP));
    expect(form.values).toEqual({ ...expected, version: 2 });
  });

  test('is not awaited after a reset', async () => {
    const form = createForm(Rows, { values: named('a') });
    form.input('[0].name', 'b');
    await form.submit(() => form.reset());
    form.load(named('b'), KEEP);
    expect(form.values).toEqual(named('b'));
  });

  test('is not a load after a refusal, or a later one that lacks the changes', async () => {
    const form = createForm(z.object({ a: z.string(), b: z.string() }), { values: { a: '1', b: '1' } });
    form.input('a', 'mine');
    await form.submit(() => {
      form.setIssues([{ message: 'Someone else has changed this.' }]);
      form.load({ a: '2', b: '2' }, KEEP);
    });
    expect(form.values).toEqual({ a: 'mine', b: '2' });
    await form.submit(() => {});
    form.load({ a: '3', b: '3' }, KEEP);
    expect(form.values).toEqual({ a: 'mine', b: '3' });
  });
});
