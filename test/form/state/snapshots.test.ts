import { createForm } from 'callbyname/form';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { z } from 'zod';

const LEAVES = ['a', 'b', 'group.a', 'group.b', 'checked.a', 'rows[0].a', 'rows[1].b', 'any.a', 'map.k'];
const leaf = fc.constantFrom(...LEAVES);
const group = fc.constantFrom('', 'group', 'checked', 'rows', 'rows[0]', 'any', 'map');
const text = fc.constantFrom('', 'x', 'y', 'z');
const typing = fc.tuple(fc.constant('input'), leaf, text);
const step = fc.oneof(
  { arbitrary: typing, weight: 6 },
  fc.tuple(fc.constant('set'), leaf, text),
  fc.tuple(fc.constantFrom('get', 'field'), group),
  fc.tuple(fc.constantFrom('values', 'changes', 'reset', 'submit', 'insert', 'load')),
);

test('nothing that a form has given out ever changes, and looking changes nothing', async () => {
  const property = fc.asyncProperty(fc.array(step, { minLength: 10, maxLength: 40 }), async (steps) => {
    const kept = [];
    const keep = (value) => kept.push([value, structuredClone(value)]) > 0;
    const Pair = z.object({ a: z.string().optional(), b: z.string().optional() });
    const schema = Pair.extend({
      group: Pair.optional(),
      checked: z.preprocess((value) => keep(value) && value, Pair),
      rows: z.array(Pair),
      any: z.any().refine(keep),
      map: z.record(z.string(), z.string().optional()),
    });
    const values = { a: 'a', checked: {}, rows: [{}, {}], any: {}, map: {} };
    keep(values);
    const run = async (form, [name, ...args]) => {
      if (name === 'values') keep(form.values);
      else if (name === 'submit') await form.submit(keep);
      else if (name === 'insert') form.insert('rows', 0);
      else if (name === 'load') form.load(values, { keepEdits: true });
      else keep(form[name](...args));
    };
    const form = createForm(schema, { values });
    const watched = createForm(schema, { values });
    for (const one of steps) {
      await run(form, one);
      await run(watched, one);
      keep(watched.values);
    }
    expect(form.values).toStrictEqual(watched.values);
    expect(kept.map(([value]) => value)).toEqual(kept.map(([, copy]) => copy));
  });
  await fc.assert(property, { seed: 25, numRuns: 150 });
}, 30_000);
