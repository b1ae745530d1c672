import { formatPath, get, has, set, setIn } from 'callbyname';
import fc from 'fast-check';
import lodash from 'lodash';
import { expect, it } from 'vitest';
import { names, outcome, recipe } from '../support/recipes.js';
import { seeded } from '../support/seeded.js';

const segments = fc.array(fc.constantFrom(...names, 0, 1, -1, 20_000), { minLength: 1, maxLength: 4 });

it('agrees with the interpreter as one path meets shape after shape', () => {
  fc.assert(
    fc.property(segments, fc.array(recipe, { minLength: 4, maxLength: 8 }), (path, recipes) => {
      // A path given as an array is always interpreted.
      for (const make of recipes) {
        for (const operation of [get, set, setIn]) {
          const byText = outcome((target) => operation(target, formatPath(path), 1), make());
          expect(byText).toEqual(outcome((target) => operation(target, path, 1), make()));
        }
      }
    }),
    seeded,
  );
});

it('reads what it wrote, and leaves the target alone when it cannot write', () => {
  fc.assert(
    fc.property(segments, recipe, fc.constantFrom(set, setIn), (path, make, write) => {
      const text = formatPath(path);
      const { result, code, target } = outcome((object) => write(object, text, 1), make());
      const isKept = code !== undefined || write === setIn;
      expect(isKept ? target : make()).toEqual(make());
      expect(code ? 1 : get(result, text)).toBe(1);
    }),
    seeded,
  );
});

it('agrees with lodash on plain data', () => {
  const key = fc.constantFrom('a', 'b', 'a b', 'x.y');
  const { data } = fc.letrec((tie) => ({
    data: fc.oneof(
      { maxDepth: 4 },
      fc.constantFrom(null, 1),
      fc.array(tie('data'), { maxLength: 3 }),
      fc.dictionary(key, tie('data'), { noNullPrototype: true }),
    ),
  }));
  fc.assert(
    fc.property(data, fc.array(fc.oneof(key, fc.nat(2)), { maxLength: 3 }), (value, rest) => {
      const path = formatPath(['root', ...rest]);
      const make = () => structuredClone({ root: value });
      expect([get(make(), path), has(make(), path)]).toEqual([
        lodash.get(make(), path),
        lodash.has(make(), path),
      ]);
      const { result, code } = outcome((target) => set(target, path, 'v'), make());
      // lodash replaces a scalar that is in the way.
      expect(code ?? result).toEqual(code ? 'not-container' : lodash.set(make(), path, 'v'));
    }),
    seeded,
  );
});
