import { accessor, callByName, formatPath, getAll, has, invoke, parsePath, update } from 'callbyname';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { expectPathError } from '../support/errors.js';
import { Person } from '../support/models.js';
import { names, outcome, recipe } from '../support/recipes.js';
import { seeded } from '../support/seeded.js';

const [WILDCARD] = parsePath('*');
const shouted = ['A', 'B', 'FULL', 'Size', 'Greet', 'ToString'];
const pathsOf = (...more) =>
  fc.array(fc.constantFrom(...names, 0, 1, -1, ...more), { minLength: 1, maxLength: 3 });

it.each([
  ['has', has, pathsOf()],
  ['update', (target, path) => update(target, path, (value) => [value]), pathsOf()],
  ['invoke', (target, path) => invoke(target, path, 2), pathsOf('greet', 'toString', 'get', 'at')],
  ['getAll', getAll, pathsOf(WILDCARD, WILDCARD, WILDCARD, WILDCARD, WILDCARD, WILDCARD)],
  ...['get', 'method'].map((type) => [
    type,
    (target, path) => callByName(target, path, type),
    pathsOf(...shouted),
  ]),
  ['set', (target, path) => callByName(target, path, 'set', 'x'), pathsOf(...shouted)],
])('%s agrees with the interpreter as one path meets shape after shape', (_, operation, paths) => {
  fc.assert(
    fc.property(paths, fc.array(recipe, { minLength: 4, maxLength: 8 }), (path, recipes) => {
      // A path given as an array is always interpreted.
      for (const make of recipes)
        expect(outcome((target) => operation(target, formatPath(path)), make())).toEqual(
          outcome((target) => operation(target, path), make()),
        );
    }),
    seeded,
  );
});

it.each([
  ['callByName', (target) => callByName(target, 'User.Full', 'get')],
  ['an accessor', accessor('User.Full', { ignoreCase: true }).get],
])('%s looks again at each shape, whatever spelling matched last', (_, read) => {
  const fits = [
    { user: { full: 1 } },
    { user: { full: 0, Full: 2 } },
    { USER: { FULL: 3 } },
    { user: new Person() },
  ];
  expect([...fits, ...fits].map((target) => read(target))).toEqual([
    1,
    2,
    3,
    'Ada Byron',
    1,
    2,
    3,
    'Ada Byron',
  ]);
  const rivals = [
    { full: 1, FULL: 2 },
    Object.defineProperty({ full: 1 }, 'FULL', { value: 2 }),
    Object.assign(new Person(), { FULL: 1 }),
  ];
  for (const user of rivals) expectPathError(() => read({ user }), 'ambiguous', /"user" has both/);
});

it('passes any number of arguments', () => {
  const target = { list: (...args) => args };
  for (const args of [[], [1], [1, undefined], [1, 2, 3]])
    expect(invoke(target, 'list', ...args)).toEqual(args);
});

it('stops wildcards that go round a list for ever', () => {
  const list = Array(200).fill(0);
  expectPathError(() => getAll(list.fill(list), '*.*.*.*'), 'limit');
});
