import fc from 'fast-check';

const step = fc.oneof(fc.string({ maxLength: 6 }), fc.integer({ min: -3, max: 20 }));

export default [
  {
    name: 'formatPath',
    input: fc.array(step, { minLength: 1, maxLength: 5 }),
    run: ({ formatPath }, steps) => formatPath(steps),
  },
];
