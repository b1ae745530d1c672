// Reads, writes, copies and sorts by pattern.
import fc from 'fast-check';
import { heat, withCodegen } from '../inputs/engines.js';
import { afterCopy, afterWrite } from '../inputs/observe.js';
import {
  deepPatternInto,
  fresh,
  leaf,
  listOf,
  make,
  oneOf,
  patternInto,
  plainValue,
  someOf,
  subjectWith,
} from '../inputs/subjects.js';

const withPattern = (into) =>
  subjectWith((subject) => ({ pattern: into(subject), codegen: fc.boolean(), isHot: fc.boolean() }));
const withValue = subjectWith((subject) => ({ pattern: deepPatternInto(subject), value: plainValue }));
const withPatterns = subjectWith((subject) => ({ patterns: listOf(deepPatternInto(subject)) }));

const getAll = (library, input) =>
  withCodegen(library, input.codegen, () => {
    if (input.isHot) heat(() => library.getAll({}, input.pattern));
    return library.getAll(make(input), input.pattern);
  });
const expandPath = (library, input) => library.expandPath(make(input), input.pattern);

const sortable = fc.oneof(leaf, oneOf('z', 'ä', 'a10', 'a9', 'A', new Date(0), new Date(9)));
const sortKey = fc.oneof(
  oneOf('id', 'home.city', ['home', 'city'], (row) => row.id),
  fc
    .tuple(oneOf('id', 'home.city'), someOf({ descending: fc.boolean(), locale: oneOf('sv', 'de') }))
    .map(([path, options]) => ({ path, ...options })),
);

const ofFirstRelease = [
  { name: 'getAll', input: withPattern(patternInto), run: getAll },
  { name: 'expandPath', input: withPattern(patternInto), run: expandPath },
];

const ofSecondRelease = [
  { name: 'getAll at any depth', input: withPattern(deepPatternInto), run: getAll },
  { name: 'expandPath at any depth', input: withPattern(deepPatternInto), run: expandPath },
  {
    name: 'setAll',
    input: withValue,
    run: ({ setAll }, input) =>
      afterWrite(make(input), (target) => setAll(target, input.pattern, fresh(input.value))),
  },
  {
    name: 'updateAll',
    input: withValue,
    run: ({ updateAll }, input) =>
      afterWrite(make(input), (target) => updateAll(target, input.pattern, (old, path) => [old, path])),
  },
  {
    name: 'unsetAll',
    input: withValue,
    run: ({ unsetAll }, input) => afterWrite(make(input), (target) => unsetAll(target, input.pattern)),
  },
  {
    name: 'pick',
    input: withPatterns,
    run: ({ pick }, input) => afterCopy(input, (source) => pick(source, input.patterns)),
  },
  {
    name: 'omit',
    input: withPatterns,
    run: ({ omit }, input) => afterCopy(input, (source) => omit(source, input.patterns)),
  },
  {
    name: 'compareBy',
    input: fc.record({
      rows: fc.array(someOf({ id: sortable, home: someOf({ city: sortable }) }), { maxLength: 6 }),
      keys: listOf(sortKey),
    }),
    runs: 300,
    run: ({ compareBy }, { rows, keys }) => rows.toSorted(compareBy(...keys)),
  },
];

export default [...ofFirstRelease, ...ofSecondRelease.map((scenario) => ({ since: '0.2', ...scenario }))].map(
  (scenario) => ({ runs: 1000, ...scenario }),
);
