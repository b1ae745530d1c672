import { createForm } from 'callbyname/form';
import { diff } from 'callbyname/reflect';
import fc from 'fast-check';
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
      both(small.map((time) => new Date(time))),
      both(small.map((word) => new Secret(word))),
      both(fc.array(small, { maxLength: 3 })),
      both(fc.array(small, { maxLength: 3 }).map((items) => new Set(items))),
      both(fc.dictionary(name, small)),
      both(fc.array(fc.tuple(name, small), { maxLength: 2 }).map((entries) => new Map(entries))),
      around((inner) => new Point(inner)),
      around((inner) => new Map([['key', inner]])),
      around((inner) => ({ list: [inner] })),
    ),
  };
});

test('changes() gives what diff gives, for whatever a form keeps as it is', () => {
  const Holder = z.object({ kept: z.unknown() });
  fc.assert(
    fc.property(pair, ([before, after]) => {
      const form = createForm(Holder, { values: { kept: before } });
      form.set('kept', after);
      expect(form.changes()).toStrictEqual(diff({ kept: before }, { kept: after }));
    }),
    seeded,
  );
});
