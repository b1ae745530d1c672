import { PathError } from 'callbyname';
import fc from 'fast-check';
import { Person } from './models.js';

export const names = [
  'a',
  'b',
  'size',
  'length',
  'constructor',
  'apply',
  'full',
  'has',
  '1',
  'a.b',
  '"];throw 1//',
  '\u2028',
];

/** Recipes, not values, so that each engine gets a target of its own. */
export const { recipe } = fc.letrec((tie) => {
  const pairs = fc.array(fc.tuple(fc.constantFrom(...names), tie('recipe')), { maxLength: 6 });
  const build = (entries) => entries.map(([key, make]) => [key, make()]);
  const containers = [
    (entries) => Object.fromEntries(entries),
    (entries) => Object.freeze(Object.fromEntries(entries)),
    (entries) => new Map(entries),
    (entries) => entries.map(([, value]) => value),
    (entries) => Object.freeze(entries.map(([, value]) => value)),
    (entries) => new Set(entries.map(([, value]) => value)),
    (entries) => Object.assign(new Person(), { a: entries[0]?.[1] }),
  ];
  return {
    recipe: fc.oneof(
      { maxDepth: 3 },
      fc.constantFrom(null, undefined, 0, 'text').map((value) => () => value),
      {
        weight: 5,
        arbitrary: fc.tuple(fc.constantFrom(...containers), pairs).map(
          ([make, entries]) =>
            () =>
              make(build(entries)),
        ),
      },
    ),
  };
});

export function outcome(action, target) {
  try {
    return { result: action(target), target };
  } catch (error) {
    if (!(error instanceof PathError)) throw error;
    return { code: error.code, message: error.message, target };
  }
}
