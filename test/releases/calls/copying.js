// The functions of callbyname/reflect that copy.
import fc from 'fast-check';
import { afterCopy, afterWrite } from '../inputs/observe.js';
import { fresh, make, oneOf, pathInto, plainValue, subject } from '../inputs/subjects.js';
import { forBothReleases } from '../inputs/value-options.js';

const tagText = (value, path) => (typeof value === 'string' ? `${value}@${path}` : value);

const SOURCES = {
  'its other version': (input) => make(input, 2),
  'a record': () => ({
    id: 5,
    NAME: 'Bo',
    name: null,
    pay: 3,
    balance: 4,
    home: { zip: 9 },
    item: { id: 6 },
  }),
};

export default [
  ...forBothReleases({
    name: 'clone',
    options: (ignore) => ({ ignore }),
    run: ({ clone }, input) => afterCopy(input, (source) => clone(source, input.options)),
  }),
  ...forBothReleases({
    name: 'mapLeaves',
    run: ({ mapLeaves }, input) => afterCopy(input, (source) => mapLeaves(source, tagText, input.options)),
  }),
  ...forBothReleases({
    name: 'flatten',
    newOptions: { maxDepth: fc.nat(3), keepLists: fc.boolean() },
    run: ({ flatten }, input) => flatten(make(input), input.options),
  }),
  ...forBothReleases({
    name: 'copyProperties',
    more: () => ({ source: oneOf(...Object.keys(SOURCES)) }),
    options: (ignore) => ({
      ignore,
      ignoreCase: fc.boolean(),
      skipNullish: fc.boolean(),
      map: oneOf({}, { name: 'id' }, { id: 'home.zip' }, { 'item.id': ['id'] }),
    }),
    newOptions: { deep: fc.boolean() },
    run: ({ copyProperties }, input) =>
      afterWrite(make(input), (target) =>
        copyProperties(SOURCES[input.source](input), target, input.options),
      ),
  }),
  {
    name: 'unflatten',
    input: subject.chain((chosen) => fc.array(fc.tuple(pathInto(chosen), plainValue), { maxLength: 4 })),
    run: ({ unflatten }, entries) => unflatten(Object.fromEntries(fresh(entries))),
  },
  {
    name: 'unflatten of what the release flattened',
    input: subject,
    run: ({ unflatten }, input, release) => unflatten(release.flatten(make(input))),
  },
];
