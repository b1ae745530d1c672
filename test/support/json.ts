import fc from 'fast-check';

const key = fc.constantFrom(
  'a',
  'b',
  'id',
  '',
  '0',
  '7',
  '-1',
  '*',
  'a.b',
  '"',
  'length',
  'size',
  'constructor',
  '__proto__',
  'has',
);

/** JSON data whose few, awkward keys make two values likely to overlap. */
export const { json } = fc.letrec((tie) => ({
  json: fc.oneof(
    { maxDepth: 4 },
    fc.constantFrom(null, true, 0, 1, 2.5, '', 'text'),
    fc.array(tie('json'), { maxLength: 4 }),
    fc.array(fc.tuple(key, tie('json')), { maxLength: 5 }).map(Object.fromEntries),
    fc.uniqueArray(fc.record({ id: fc.nat(9), a: tie('json') }, { noNullPrototype: true }), {
      selector: (item) => item.id,
      maxLength: 6,
    }),
  ),
}));
