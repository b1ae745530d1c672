import { createForm } from 'callbyname/form';
import mongoose from 'mongoose';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';

const Person = z.object({
  name: z.string(),
  home: z.object({ city: z.string() }),
  pets: z.array(z.object({ name: z.string() })),
});
const data = () => ({ name: 'Ada', home: { city: 'Oslo' }, pets: [{ name: 'Rex' }] });

class Guarded {
  #name;
  constructor({ name, ...rest }) {
    this.#name = name;
    Object.assign(this, rest);
  }
  get name() {
    return this.#name;
  }
  set name(name) {
    this.#name = name;
  }
  greet = () => this.#name;
}
const Document = mongoose.model(
  'Person',
  new mongoose.Schema({ name: String, home: { city: String }, pets: [{ name: String }] }),
);

describe.each([
  ['an instance with private state', () => new Guarded({ ...data(), pets: [new Guarded({ name: 'Rex' })] })],
  ['a Mongoose document', () => Document.hydrate({ _id: '1'.repeat(24), ...data() })],
])('%s', (_, make) => {
  test('is edited as plain data, and changes() lists the edits alone', async () => {
    const record = make();
    const form = createForm(Person, { values: record });
    expect(form.changes()).toEqual([]);
    form.input('name', 'Bo');
    form.input('home.city', 'Rome');
    form.input('pets[0].name', 'Tom');
    expect(form.changes().toSorted((a, b) => a.path.localeCompare(b.path))).toEqual([
      { op: 'replace', path: 'home.city', before: 'Oslo', after: 'Rome' },
      { op: 'replace', path: 'name', before: 'Ada', after: 'Bo' },
      { op: 'replace', path: 'pets[0].name', before: 'Rex', after: 'Tom' },
    ]);
    expect((await form.submit()).data).toEqual({
      name: 'Bo',
      home: { city: 'Rome' },
      pets: [{ name: 'Tom' }],
    });
    expect(Person.parse(record)).toEqual(data());
  });

  test('is not followed once it is loaded', () => {
    const record = make();
    const form = createForm(Person);
    form.load(record);
    record.name = 'Bo';
    record.home.city = 'Rome';
    record.pets.push({ name: 'Tom' });
    expect(Person.parse(form.values)).toEqual(data());
    expect([form.values, form.values.pets[0]].map(Object.getPrototypeOf)).toEqual([
      Object.prototype,
      Object.prototype,
    ]);
  });

  test('takes part in keepEdits member by member', () => {
    const form = createForm(Person, { values: make() });
    form.input('home.city', 'Rome');
    form.load(Object.assign(make(), { name: 'Bo' }), { keepEdits: true });
    expect([form.values.name, form.changes().map(({ path }) => path)]).toEqual(['Bo', ['home.city']]);
  });
});

const Named = z.object({ name: z.string() });

test.each([
  ['a Map', z.map(z.string(), Named), (named) => new Map([['a', named]]), 'member.a.name'],
  ['a Set', z.set(Named), (named) => new Set([named]), 'member[0].name'],
  ['a record', z.record(z.string(), Named), (named) => ({ a: named }), 'member.a.name'],
  ['a union', z.union([z.string(), Named]), (named) => named, 'member.name'],
  ['a member of any type', z.any(), (named) => named, 'member.name'],
])('an instance with private state is edited in %s', (_, member, wrap, path) => {
  const named = new Guarded({ name: 'Ada' });
  const form = createForm(z.object({ member }));
  form.set('member', wrap(named));
  form.input(path, 'Bo');
  expect([form.get(path), form.issues, named.name]).toEqual(['Bo', [], 'Ada']);
});

test('an instance that the schema asks for keeps its class', async () => {
  class Money {
    amount = 1;
  }
  const price = new Money();
  const form = createForm(z.object({ price: z.instanceof(Money) }), { values: { price } });
  expect(form.values.price).toBe(price);
  form.set('price.amount', 2);
  expect([(await form.submit()).data.price.amount, price.amount]).toEqual([2, 1]);
});

test('fields that the schema does not name are kept, and other getters do not run', () => {
  class Row {
    id = 7;
    name = 'Ada';
    get lazy() {
      throw new Error('Not loaded.');
    }
  }
  expect(createForm(Named, { values: new Row() }).values).toStrictEqual({ id: 7, name: 'Ada' });
});

describe('below a member of any type', () => {
  const formWith = (kept) => createForm(z.object({ kept: z.any() }), { values: { kept } });

  test.each([
    ['the last item', [1, 2], 'kept[-1]'],
    ['an entry named as a method', new Map([['get', 2]]), 'kept.get'],
    ['an entry under a fraction', new Map([[1.5, 2]]), 'kept["1.5"]'],
    ['an entry of another collection', new URLSearchParams('page=2'), 'kept.page'],
    ['an item of a Set', new Set([{ count: 2 }]), 'kept[0].count'],
    ['a member named as a built-in', { constructor: 2 }, 'kept.constructor'],
  ])('%s is read, written and removed', (_, kept, path) => {
    const form = formWith(kept);
    expect(Number(form.get(path))).toBe(2);
    form.set(path, 3);
    expect(form.get(path)).toBe(3);
    form.set(path, undefined);
    expect([form.get(path), Number(formWith(kept).get(path))]).toEqual([undefined, 2]);
  });

  test('no prototype is read or written, in a copy that the form has just made either', () => {
    const form = formWith({});
    expect([form.get('kept.__proto__'), form.get('kept.constructor')]).toEqual([undefined, undefined]);
    const pollute = () => form.input('kept.__proto__', 'x');
    expect(pollute).toThrow(expect.objectContaining({ code: 'unsafe' }));
    form.input('kept.name', 'Ada');
    expect(pollute).toThrow(expect.objectContaining({ code: 'unsafe' }));
  });

  test.each([
    ['read-only', new Set([1, 2]), 'kept[0]'],
    ['not-container', 'text', 'kept.name'],
    ['missing', [1], 'kept[-2]'],
  ])('a write that cannot land throws %s', (code, kept, path) => {
    expect(() => formWith(kept).set(path, 2)).toThrow(expect.objectContaining({ code }));
  });
});
