// The functions that go deep took `isLeaf`, `getters` and `..` in 0.2, so each has a scenario for either release.
import fc from 'fast-check';
import { deepPatternInto, listOf, oneOf, patternInto, someOf, subjectWith } from './subjects.js';

const isInstance = (value) => !Array.isArray(value) && value.constructor?.name !== 'Object';
const keepsInstances = (value) => isInstance(value) || undefined;
const opensInstances = (value) => (isInstance(value) ? false : undefined);

const VALUE_OPTIONS = { isLeaf: oneOf(keepsInstances, opensInstances), getters: fc.boolean() };

/**
 * `options(patterns)` gives the function's options in 0.1, and `newOptions` those that it gained besides the two.
 * `more(subject)` gives the other members of an input.
 */
export function forBothReleases({ name, run, options = () => ({}), newOptions, more, examples }) {
  const inputOf = (into, added) =>
    subjectWith((subject) => ({
      ...more?.(subject),
      options: someOf({ ...options(listOf(into(subject))), ...added }),
    }));
  return [
    { name, run, examples, runs: 700, input: inputOf(patternInto) },
    {
      name: `${name} with the options of 0.2`,
      since: '0.2',
      run,
      runs: 700,
      input: inputOf(deepPatternInto, { ...VALUE_OPTIONS, ...newOptions }),
    },
  ];
}
