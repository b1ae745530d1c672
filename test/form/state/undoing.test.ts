import { createForm } from 'callbyname/form';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { z } from 'zod';

// Each shape is a schema, a value for it, and the places that a person can edit with what they would type there.
const leaf = (schema, values, text) =>
  fc
    .constantFrom(...values)
    .map((value) => ({ schema, value, sample: values[0], places: [{ path: [], text }] }));

const wrapped = (shapes) =>
  fc.tuple(shapes, fc.nat(6), fc.nat(2)).map(([shape, wrapper, choice]) => {
    const { schema, value, sample } = shape;
    const [outer, ...others] = [
      [schema],
      [schema.optional(), undefined],
      [schema.nullable(), null],
      [schema.nullish(), null, undefined],
      [schema.nullable().default(null), null, undefined],
      [schema.default(sample), undefined],
      [schema.nullable().default(sample), null, undefined],
    ][wrapper];
    return { ...shape, schema: outer, value: choice < others.length ? others[choice] : value };
  });

const objectOf = (shapes) =>
  fc.array(wrapped(shapes), { minLength: 1, maxLength: 3 }).map((members) => {
    const each = (part) =>
      Object.fromEntries(
        members.map((member, at) => [`m${at}`, member[part]]).filter(([, v]) => v !== undefined),
      );
    const places = members.flatMap((member, at) =>
      member.places.map((place) => ({ ...place, path: [`m${at}`, ...place.path] })),
    );
    return { schema: z.object(each('schema')), value: each('value'), sample: each('sample'), places };
  });

const leaves = fc.oneof(
  leaf(z.string(), ['text', '', ' '], 'x'),
  leaf(z.number(), [2.5, 0], '7'),
  leaf(z.enum(['a', 'b']), ['a'], 'b'),
  leaf(z.date(), [new Date(1_600_000_000_123)], '2024-02-03'),
  leaf(z.array(z.string()), [['a'], []], undefined),
);
const records = objectOf(fc.oneof(leaves, objectOf(fc.oneof(leaves, objectOf(leaves)))));

test('an edit that is undone by hand gives the record back, and all is clean', () => {
  const property = fc.property(records, fc.nat(), fc.boolean(), ({ schema, value, places }, pick, clears) => {
    const form = createForm(schema, { values: value });
    const { values, issues } = form;
    const { path, text } = places[pick % places.length];
    if (text === undefined) {
      form.insert(path, 0, 'new');
      form.remove(path, 0);
    } else {
      const shown = form.field(path).text;
      if (clears) form.input(path, '');
      form.input(path, text);
      form.input(path, shown);
    }
    expect(form.values).toStrictEqual(values);
    expect([form.status.dirty, form.changes(), form.issues]).toEqual([false, [], issues]);
    expect(places.filter((place) => form.field(place.path).dirty)).toEqual([]);
  });
  fc.assert(property, { seed: 25, numRuns: 1500 });
}, 30_000);

test('a record that was absent is absent again without its entries', () => {
  const form = createForm(z.object({ scores: z.record(z.string(), z.int()).optional() }));
  form.input('scores.ada', '1');
  form.set('scores.ada', undefined);
  expect(form.values).toStrictEqual({});
});

test.each([[undefined], [null], [[]]])(
  'choices that began as %j are so again once none is picked',
  (tags) => {
    const form = createForm(z.object({ tags: z.array(z.enum(['a', 'b'])).nullish() }), {
      values: tags === undefined ? {} : { tags },
    });
    form.input('tags', ['a']);
    form.input('tags', []);
    expect([form.values.tags, form.status.dirty]).toEqual([tags, false]);
  },
);
