import { defineKind } from 'callbyname';
import { createForm } from 'callbyname/form';
import { diff } from 'callbyname/reflect';
import fc from 'fast-check';
import { List } from 'immutable';
import { observable } from 'mobx';
import mongoose from 'mongoose';
import { expect, test } from 'vitest';
import { z } from 'zod';
import { seeded } from '../../support/seeded.js';

class Point {
  constructor(public x) {}
}

class Secret {
  #word;

  constructor(word) {
    this.#word = word;
  }

  toJSON() {
    return { word: this.#word };
  }
}

/** It has a field, and private state that only its JSON shows. */
class Account extends Secret {
  constructor(
    public name,
    word,
  ) {
    super(word);
  }
}

class Label {
  #text;

  constructor(text) {
    this.#text = text;
  }

  toString() {
    return `${this.#text}`;
  }
}

/** Its JSON has a name of its own, its getters are computed or endless, and each instance has its own methods. */
class Money {
  show = () => this.cents;

  constructor(public cents) {
    this.toJSON = this.toJSON.bind(this);
  }

  get isFree() {
    return this.cents === 0;
  }

  get negated() {
    return new Money(-this.cents);
  }

  toJSON() {
    return { amount: this.cents / 100 };
  }
}

class Version extends Point {}
defineKind(Version, { kind: 'value' });

class Page extends Map {
  constructor(public number) {
    super([['a', 1]]);
  }
}

const Row = mongoose.model('Row', new mongoose.Schema({ count: Number }, { _id: false }));

const MAKERS = [
  (n) => new Date(n),
  (n) => new URL(`https://example.com/${n}`),
  (n) => new URLSearchParams({ page: n }),
  (n) => new RegExp(`${n}`),
  (n) => new RangeError(`${n}`),
  (n) => Uint8Array.of(n),
  (n) => mongoose.Types.Decimal128.fromString(`${n}`),
  (n) => new Map([[n + 0.5, 'key that reads as text']]),
  (n) => new Map([[true, n]]),
  (n) =>
    new Map(
      [
        [true, 1],
        [false, 0],
      ][n === 0 ? 'slice' : 'reverse'](),
    ),
  (n) => List([n]),
  (n) => observable.map({ n }),
  (n) => new Point(() => n),
  (n) => new Secret(n),
  (n) => new Label(n),
  (n) => new Money(n),
  (n) => new Page(n),
  (count) => new Row({ count }),
];

const FILES = [new File(['a'], 'a.txt'), new File(['a'], 'a.txt')];
const small = fc.integer({ min: 0, max: 2 });
const name = fc.constantFrom('a', 'b');

/** Two values of one shape, so that they are mostly compared part by part. */
const { pair } = fc.letrec((tie) => {
  const both = (arbitrary) => fc.tuple(arbitrary, arbitrary);
  const around = (wrap) => tie('pair').map((sides) => sides.map(wrap));
  return {
    pair: fc.oneof(
      { maxDepth: 3 },
      both(fc.constantFrom(0, -0, 1, Number.NaN, '', 'a', null, ...FILES)),
      fc.constantFrom(...MAKERS).chain((make) => both(small.map(make))),
      both(fc.constantFrom(...MAKERS).map((make) => make(0))),
      both(fc.tuple(name, small).map((parts) => new Account(...parts))),
      both(fc.array(small, { maxLength: 3 })),
      both(fc.array(small, { maxLength: 3 }).map((items) => new Set(items))),
      both(fc.dictionary(name, small)),
      both(fc.array(fc.tuple(name, small), { maxLength: 2 }).map((entries) => new Map(entries))),
      around((inner) => new Point(inner)),
      around((inner) => new Version(inner)),
      around((inner) => new Set([inner])),
      around((inner) => new Map([['key', inner]])),
      around((inner) => ({ list: [inner] })),
    ),
  };
});

function formWith(before, after) {
  const form = createForm(z.object({ kept: z.unknown() }), { values: { kept: before } });
  form.set('kept', after);
  return form;
}

test('changes() gives what diff gives, for whatever a form keeps as it is', () => {
  fc.assert(
    fc.property(pair, ([before, after]) => {
      expect(formWith(before, after).changes()).toStrictEqual(diff({ kept: before }, { kept: after }));
    }),
    seeded,
  );
});

test('changes() ends at a cycle', () => {
  const [before, after] = [1, 2].map((count) => ({ count, self: {} }));
  before.self = before;
  after.self = after;
  expect(formWith(before, after).changes()).toEqual([
    { op: 'replace', path: 'kept.count', before: 1, after: 2 },
  ]);
});

test('changes() lists a shared object at each path, and does not follow a trillion of them', () => {
  const doubled = (times, end) =>
    times === 0 ? end : [doubled(times - 1, end)].flatMap((one) => [one, one]);
  const paths = (times, end) =>
    formWith(doubled(times, 1), doubled(times, end))
      .changes()
      .map(({ path }) => path);
  expect(paths(2, 2)).toEqual(['kept[0][0]', 'kept[0][1]', 'kept[1][0]', 'kept[1][1]']);
  expect(paths(40, 1)).toEqual([]);
  expect(paths(40, 2).at(-1)).toBe('kept[1]');
});

test('changes() gives limit for data that is deeper than a path can name', () => {
  const nested = (end) => Array.from({ length: 20_000 }).reduce((inner) => ({ inner }), end);
  expect(() => formWith(nested(1), nested(2)).changes()).toThrow(expect.objectContaining({ code: 'limit' }));
});
