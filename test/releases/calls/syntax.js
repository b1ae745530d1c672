import fc from 'fast-check';
import { oneOf, pathInto, patternInto, subject } from '../inputs/subjects.js';

const step = fc.oneof(fc.string({ maxLength: 6 }), fc.integer({ min: -3, max: 20 }));
const steps = fc.array(step, { minLength: 1, maxLength: 5 });
const sign = oneOf('a', 'é', '0', '12', '-', '.', '[', ']', '"', "'", '\\', '*', ' ', '$', '[0]', '["a"]');
const text = fc.oneof(
  fc.string({ unit: sign, maxLength: 6 }),
  subject.chain(pathInto),
  subject.chain(patternInto),
);

const follow = (target, keys) => keys.reduce((value, key) => value[key], target);
const SELECTORS = {
  follows: (keys) => (target) => follow(target, keys),
  calls: (keys) => (target) => follow(target, keys)(),
  computes: (keys) => (target) => follow(target, keys) + 1,
  ignores: () => () => 1,
};

export default [
  { name: 'formatPath', input: steps, run: ({ formatPath }, keys) => formatPath(keys) },
  { name: 'parsePath', input: text, runs: 1500, run: ({ parsePath }, path) => parsePath(path) },
  {
    name: 'pathOf',
    input: fc.record({ keys: steps, selector: oneOf(...Object.keys(SELECTORS)) }),
    run: ({ pathOf }, { keys, selector }) => pathOf(SELECTORS[selector](keys)),
  },
  {
    name: 'PathError, as thrown',
    input: text,
    run({ getOrThrow, PathError }, path) {
      try {
        return getOrThrow({ a: [{}] }, path);
      } catch (error) {
        return [error instanceof PathError, error.code, error.path, error.position];
      }
    },
  },
  {
    name: 'PathError, as made',
    input: fc.tuple(oneOf('syntax', 'missing'), text, fc.string(), fc.option(fc.nat(9), { nil: undefined })),
    runs: 20,
    run({ PathError }, args) {
      const error = new PathError(...args);
      return [error instanceof Error, error.name, error.code, error.path, error.message, error.position];
    },
  },
];
