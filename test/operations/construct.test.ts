import { construct } from 'callbyname';
import { expect, it } from 'vitest';
import { expectPathError } from '../support/errors.js';
import { Person } from '../support/models.js';

const registry = {
  people: { Person },
  byName: new Map([['Date', Date]]),
  make: () => 1,
  count: 1,
  one: new Person(),
};

it('makes an instance of the class at a path', () => {
  expect(construct(registry, 'people.Person', 'Bo', 'King')).toStrictEqual(new Person('Bo', 'King'));
  expect(construct(registry, ['byName', 'Date'], 0)).toEqual(new Date(0));
  expect(construct(Person, '')).toStrictEqual(new Person());
});

it.each([
  ['people.Persn', 'missing', /Cannot construct "people.Persn".*Did you mean "Person"/],
  ['make', 'not-callable', /not a class. Call it with invoke/],
  ['count', 'not-callable', /is a number, not a class/],
  ['people.*', 'wildcard', /wildcard/],
  ['constructor', 'missing', /no member/],
  ['one.constructor', 'missing', /no member/],
  ['people.Person.constructor', 'missing', /no member/],
  ['people.Person.prototype.constructor', 'missing', /no member/],
  ['make.__proto__.constructor', 'missing', /no member/],
])('refuses %s', (path, code, message) => {
  expectPathError(() => construct(registry, path), code, message);
});

it('lets through what the constructor throws', () => {
  expect(() => construct({ Array }, 'Array', -1)).toThrow(RangeError);
});
