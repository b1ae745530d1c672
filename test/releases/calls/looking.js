// The functions of callbyname/reflect that only look.
import fc from 'fast-check';
import { make, oneOf, pathInto, someOf, subjectWith } from '../inputs/subjects.js';
import { forBothReleases } from '../inputs/value-options.js';
import { describeError } from '../outcome.js';

const maxDepth = fc.nat(3);
const isNumberInList = (value, path) => typeof value === 'number' && path.includes('[');
const shout = (text) => text.toUpperCase();
const namePath = (path) => `no ${path}`;

const visited = (node) => ('error' in node ? { ...node, error: describeError(node.error) } : node);

export default [
  ...forBothReleases({
    name: 'walk',
    options: (ignore) => ({ ignore, maxDepth }),
    run: ({ walk }, input) => Array.from(walk(make(input), input.options), visited),
  }),
  ...forBothReleases({
    name: 'dump',
    options: () => ({ maxDepth }),
    run: ({ dump }, input) => dump(make(input), input.options),
  }),
  ...forBothReleases({
    name: 'search',
    more: () => ({ query: oneOf('ada', 'OSLO', '1', 'secret', 1, 7n, /^[ae]/gi, isNumberInList) }),
    run: ({ search }, input) => search(make(input), input.query, input.options),
  }),
  {
    name: 'members',
    input: subjectWith(() => ({
      ofClass: fc.boolean(),
      options: someOf({ inherited: fc.boolean(), methods: fc.boolean() }),
    })),
    runs: 700,
    run({ members }, input) {
      const data = make(input);
      const object = data.item ?? data;
      return members(input.ofClass ? object.constructor : object, input.options);
    },
  },
  {
    name: 'template',
    input: subjectWith((subject) => ({
      path: pathInto(subject),
      marks: oneOf({}, { open: '<%', close: '%>' }),
      options: someOf({ escape: oneOf(shout), missing: oneOf('', '?', namePath) }),
    })),
    runs: 1000,
    run({ template }, input) {
      const { open = '{{', close = '}}' } = input.marks;
      const text = `a ${open} ${input.path} ${close} b ${open}${input.path}${close}`;
      return template(text, { ...input.marks, ...input.options })(make(input));
    },
  },
];
