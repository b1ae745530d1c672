import { inspect } from 'node:util';
import { copyProperties } from 'callbyname/reflect';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { copyFields } from '../../src/reflect/copy/plain-properties.js';
import { seeded } from '../support/seeded.js';

// Stating `getters` keeps a copy off the short road, and changes nothing else.

class WithMethod {
  c() {}
}
class WithSetter {
  set c(value) {
    this.stored = value;
  }
}
const failing = (answer) => (fields) =>
  new Proxy(fields, {
    set: (object, key, value) => (key === 'b' ? answer() : Reflect.set(object, key, value)),
  });

const SHAPES = [
  (fields) => fields,
  (fields) => Object.freeze(fields),
  (fields) => Object.setPrototypeOf(fields, null),
  (fields) => Object.setPrototypeOf(fields, { c: 'inherited' }),
  (fields) => Object.setPrototypeOf(fields, WithMethod.prototype),
  (fields) => Object.setPrototypeOf(fields, WithSetter.prototype),
  (fields) => Object.defineProperty(fields, 'a', { value: 'hidden', writable: true, enumerable: false }),
  (fields) => Object.defineProperty(fields, 'a', { value: 'fixed', writable: false }),
  (fields) => Object.defineProperty(fields, 'a', { get: () => 'computed' }),
  (fields) => Object.assign(fields, { has: (key) => key === 'c', get: () => 'entry' }),
  (fields) => Object.assign([], fields),
  (fields) => new Map(Object.entries(fields)),
  failing(() => false),
  failing(() => {
    throw new Error('Not now.');
  }),
];

const entries = fc.array(
  fc.tuple(
    fc.constantFrom('a', 'b', 'c', '0', 'size', 'constructor', '__proto__'),
    fc.constantFrom(1, 'text', null, undefined, { a: 1 }, () => {}),
  ),
  { maxLength: 4 },
);
const recipe = fc.tuple(fc.oneof(fc.constant(SHAPES[0]), fc.constantFrom(...SHAPES)), entries);
const made = ([shape, fields]) => shape(Object.fromEntries(fields));

function outcomeOf(from, to, options) {
  const target = made(to);
  let failure;
  try {
    copyProperties(made(from), target, options);
  } catch (error) {
    failure = error.message;
  }
  return [inspect(target, { showHidden: true }), failure];
}

it('copies fields as the general road does', () => {
  fc.assert(
    fc.property(recipe, recipe, fc.boolean(), (from, to, skipNullish) => {
      expect(outcomeOf(from, to, { skipNullish })).toEqual(
        outcomeOf(from, to, { skipNullish, getters: true }),
      );
    }),
    { ...seeded, numRuns: seeded.numRuns * 5 },
  );
});

it('takes a plain source and a target of fields, and leaves one with a setter', () => {
  const targets = [{ a: 0 }, new WithMethod(), new WithSetter()];
  expect(targets.map((target) => copyFields({ a: 1 }, target, false))).toEqual([true, true, false]);
});
