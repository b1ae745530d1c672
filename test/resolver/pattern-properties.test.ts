import {
  expandPath,
  formatPath,
  get,
  getAll,
  has,
  omit,
  PathError,
  pick,
  setAll,
  unsetAll,
} from 'callbyname';
import { clone } from 'callbyname/reflect';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { seeded } from '../support/seeded.js';

const key = fc.constantFrom('a', 'b');
const { data } = fc.letrec((tie) => ({
  data: fc.oneof(
    { maxDepth: 4 },
    fc.constantFrom(null, 1),
    { weight: 2, arbitrary: fc.array(tie('data'), { maxLength: 3 }) },
    { weight: 3, arbitrary: fc.dictionary(key, tie('data'), { noNullPrototype: true }) },
  ),
}));
const targets = data.map((root) => JSON.parse(JSON.stringify({ a: root })));
const steps = fc.array(fc.tuple(fc.boolean(), fc.constantFrom('a', 'b', '*', '0')), {
  minLength: 1,
  maxLength: 4,
});
const textOf = (pattern) =>
  pattern
    .map(([isDeep, name]) => (isDeep ? '..' : '.') + name)
    .join('')
    .replace(/^\.(?!\.)/, '');

function allPaths(value, path = []) {
  const children = typeof value === 'object' && value !== null ? Object.entries(value) : [];
  return [
    path,
    ...children.flatMap(([name, child]) =>
      allPaths(child, [...path, Array.isArray(value) ? Number(name) : name]),
    ),
  ];
}

/** The paths that a regular expression for the pattern takes. */
function expectedPaths(target, pattern) {
  const source = pattern
    .map(([isDeep, name]) => `${isDeep ? '.*' : ''}${name === '*' ? '.' : name}`)
    .join('');
  return allPaths(target)
    .filter((path) => new RegExp(`^${source}$`).test(path.join('')))
    .map(formatPath);
}

it('matches each path that the pattern describes, once', () => {
  fc.assert(
    fc.property(targets, steps, (target, pattern) => {
      const paths = expandPath(target, textOf(pattern));
      expect(paths.toSorted()).toEqual(expectedPaths(target, pattern).toSorted());
      expect(getAll(target, textOf(pattern))).toEqual(paths.map((path) => get(target, path)));
    }),
    seeded,
  );
});

it('has pick keep those paths, and omit, unsetAll and ignore agree on the rest', () => {
  fc.assert(
    fc.property(targets, steps, (target, pattern) => {
      const [text, paths, before] = [
        textOf(pattern),
        expectedPaths(target, pattern),
        structuredClone(target),
      ];
      const [picked, omitted] = [pick(target, [text]), omit(target, [text])];
      expect(paths.map((path) => [has(picked, path), get(picked, path)])).toEqual(
        paths.map((path) => [true, get(target, path)]),
      );
      expect([clone(target, { ignore: [text] }), target]).toEqual([omitted, before]);
      expect([unsetAll(target, text), target]).toEqual([paths.length, omitted]);
    }),
    seeded,
  );
});

it('answers any text with a result or a PathError, and then has written nothing', () => {
  const noise = fc.array(
    fc.constantFrom('.', '..', '[', ']', '*', '"', 'a', '0', '-1', '__proto__', 'length'),
    { maxLength: 7 },
  );
  fc.assert(
    fc.property(targets, noise, (target, parts) => {
      const before = structuredClone(target);
      let failure;
      try {
        getAll(target, parts.join(''));
        pick(target, [parts.join('')]);
        omit(target, [parts.join('')]);
        setAll(target, parts.join(''), 1);
      } catch (error) {
        failure = error;
      }
      expect(failure ? [failure instanceof PathError, target] : [true, before]).toEqual([true, before]);
    }),
    { ...seeded, numRuns: seeded.numRuns * 5 },
  );
});
