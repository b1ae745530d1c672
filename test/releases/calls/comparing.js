// The functions of callbyname/reflect that compare.
import fc from 'fast-check';
import { afterCopy } from '../inputs/observe.js';
import { fresh, leaf, make, oneOf, subjectWith } from '../inputs/subjects.js';
import { forBothReleases } from '../inputs/value-options.js';

const keyBy = oneOf('id', ['id'], 'qty');

/** The subject again: in either version, and perhaps with its numbers or its members changed. */
const other = () => ({ version: oneOf(1, 2, 2), number: leaf, edit: oneOf(...Object.keys(EDITS)) });
const EDITS = {
  none: (frame) => frame,
  numbers: (frame, number) => fresh(frame, (value) => (typeof value === 'number' ? number : value)),
  members(frame, number) {
    if (typeof frame !== 'object') return frame;
    if (Array.isArray(frame)) return [...frame.slice(1), number, number];
    return Object.fromEntries([['added', number], ...Object.entries(frame).slice(1)]);
  },
};
const makeOther = ({ kind, frame, version, number, edit }) =>
  make({ kind, frame: EDITS[edit](frame, number) }, version);

const withChanges = subjectWith(() => ({ ...other(), options: oneOf({}, { keyBy: 'id' }) }));

export default [
  ...forBothReleases({
    name: 'diff',
    examples: [{ kind: 'plain', frame: [{ id: { part: 1 } }], edit: 'none', options: { keyBy: 'id' } }],
    more: other,
    options: (ignore) => ({ ignore, keyBy, tolerance: oneOf(0, 0.01, 1) }),
    run: ({ diff }, input) => diff(make(input), makeOther(input), input.options),
  }),
  ...forBothReleases({
    name: 'commonValues',
    more: other,
    options: () => ({ otherwise: oneOf('mixed', null) }),
    run: ({ commonValues }, input) => commonValues(new Set([make(input), makeOther(input)]), input.options),
  }),
  {
    name: 'patch',
    input: withChanges,
    runs: 700,
    run: ({ diff, patch }, input) =>
      afterCopy(input, (source) => patch(source, diff(make(input), makeOther(input), input.options))),
  },
  {
    name: 'patch with what the release found',
    input: fc.tuple(withChanges, fc.boolean()).map(([input, isStale]) => ({ ...input, isStale })),
    runs: 700,
    run({ patch }, input, release) {
      const changes = release.diff(make(input, input.isStale ? 2 : 1), makeOther(input), input.options);
      return afterCopy(input, (source) => patch(source, changes));
    },
  },
];
