// The `isLeaf` that docs/upgrading.md advises gives what 0.1 gave, which took no notice of that option.
// It does not for `dump`, which heads such a value with its JSON or its size.
import fc from 'fast-check';
import { Owner } from '../inputs/own-classes.js';
import { frameWithSpot, make, oneOf } from '../inputs/subjects.js';

const IS_LEAF = {
  'JSON text': (value) => (value instanceof Owner ? false : undefined),
  URLSearchParams: (value) => value instanceof URLSearchParams || undefined,
};

const CALLS = {
  walk: ({ walk }, input, options) => [...walk(make(input), options)],
  search: ({ search }, input, options) => search(make(input), 'ada', options),
  flatten: ({ flatten }, input, options) => flatten(make(input), options),
  mapLeaves: ({ mapLeaves }, input, options) => mapLeaves(make(input), (_, path) => path, options),
  diff: ({ diff }, input, options) => diff(make(input), make(input, 2), options),
  commonValues: ({ commonValues }, input, options) => commonValues([make(input), make(input, 2)], options),
};

export default Object.entries(CALLS).map(([name, call]) => ({
  name: `${name} with the way back`,
  input: fc.record({ kind: oneOf(...Object.keys(IS_LEAF)), frame: frameWithSpot }),
  runs: 40,
  run: (library, input) => call(library, input, { isLeaf: IS_LEAF[input.kind] }),
}));
