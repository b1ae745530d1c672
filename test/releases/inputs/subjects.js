// Generated data, and paths into it. A subject is a recipe, so that each build gets objects of its own: `frame` is plain
// data, in which each SPOT stands for a specimen of the subject's `kind`. One kind a subject tells what a difference is about.
import fc from 'fast-check';
import { SPECIMENS } from './specimens.js';

const SPOT = '<specimen>';
const MALFORMED = ['', 'a.]', '.a', 'a[', 'a[0', 'a]', 'a[]', 'a["b]', 'a[1.5]', 'a.[', 'a[*]'];
const STRAY = [
  'nope',
  'nope.deep',
  'nope[0].id',
  '[0]',
  '[-1]',
  '[5]',
  'length',
  '__proto__.x',
  'constructor.name',
];

export const oneOf = (...values) => fc.constantFrom(...values);
export const weighted = (...pairs) =>
  fc.oneof(...pairs.map(([weight, arbitrary]) => ({ weight, arbitrary })));

/** An options object with any of these members. */
export const someOf = (members) => fc.record(members, { requiredKeys: [], noNullPrototype: true });

export const leaf = oneOf(
  0,
  1,
  1.001,
  -0,
  Number.NaN,
  7n,
  '',
  'Oslo',
  ' a ',
  '1',
  true,
  false,
  null,
  undefined,
);
const key = oneOf('id', 'name', 'list', 'Name', 'size', 'a.b', '0', 'två ord');

const containerOf = (child) =>
  weighted(
    [1, fc.array(child, { maxLength: 3 })],
    [2, fc.dictionary(key, child, { maxKeys: 3, noNullPrototype: true })],
  );
export const plainValue = fc.oneof(leaf, containerOf(leaf));
const plainData = containerOf(fc.oneof(leaf, containerOf(plainValue)));

export const frameWithSpot = fc.oneof(
  fc.constant(SPOT),
  plainValue.map((id) => ({ id, item: SPOT })),
  plainValue.map((name) => ({ list: [{ item: SPOT }, SPOT], name })),
);

export const subject = weighted(
  [1, fc.record({ kind: oneOf('plain'), frame: plainData })],
  [4, fc.record({ kind: oneOf(...Object.keys(SPECIMENS)), frame: frameWithSpot })],
);

/** A deep copy of plain data, with each leaf replaced. */
export function fresh(data, replace = (value) => value) {
  if (Array.isArray(data)) return data.map((item) => fresh(item, replace));
  if (typeof data !== 'object' || data === null) return replace(data);
  return Object.fromEntries(Object.entries(data).map(([name, value]) => [name, fresh(value, replace)]));
}

/** The objects that a subject stands for, in version 1 or 2. */
export const make = ({ kind, frame }, version = 1) =>
  fresh(frame, (value) => (value === SPOT ? SPECIMENS[kind].make(version) : value));

const joined = (path, rest) => (path === '' || rest.startsWith('[') ? path + rest : `${path}.${rest}`);

function stepText(parent, name) {
  if (Array.isArray(parent)) return `[${name}]`;
  return /^[a-z]+$/i.test(name) ? name : `[${JSON.stringify(name)}]`;
}

/** Every place in a frame, as `[path, value]`. */
function placesIn(frame, path = '') {
  const children = typeof frame === 'object' && frame !== null ? Object.entries(frame) : [];
  const below = children.flatMap(([name, child]) => placesIn(child, joined(path, stepText(frame, name))));
  return [[path, frame], ...below];
}

/** The paths of a subject's specimens. */
const spotsOf = ({ frame }) =>
  placesIn(frame)
    .filter(([, value]) => value === SPOT)
    .map(([path]) => path);

/** Paths into a subject. Most lead somewhere, some miss, and a few are malformed. */
export function pathInto(subject) {
  const outer = placesIn(subject.frame).map(([path]) => path);
  const inner = spotsOf(subject).flatMap((spot) =>
    SPECIMENS[subject.kind].paths.map((path) => joined(spot, path)),
  );
  const hit = oneOf(...inner, ...inner, ...outer);
  const miss = fc.tuple(hit, oneOf(...STRAY)).map(([path, rest]) => joined(path, rest));
  return weighted([16, hit], [4, miss], [1, oneOf(...MALFORMED)]);
}

const WILDCARDS = [
  (path) => path,
  (path) => joined(path, '*'),
  (path) => path.replace(/\[\d\]/, '[*]'),
  (path) => path.replace(/[$\w]+$/, '*'),
  (path) => path.replace(/^\w+/, '*'),
];
const ANY_DEPTH = [(path) => `..${path.split('.').at(-1)}`, (path) => `${path.split('.')[0]}..*`];

const rewritten = (rewrites) => (subject) =>
  fc.tuple(pathInto(subject), oneOf(...rewrites)).map(([path, rewrite]) => rewrite(path));

export const patternInto = rewritten(WILDCARDS);
/** With `..`, which came in 0.2. */
export const deepPatternInto = rewritten([...WILDCARDS, ...ANY_DEPTH]);
export const listOf = (arbitrary) => fc.array(arbitrary, { minLength: 1, maxLength: 2 });

/** Inputs that hold a subject's `kind` and `frame`, and the members that `more(subject)` gives. */
export const subjectWith = (more) =>
  subject.chain((chosen) => fc.record(more(chosen)).map((members) => ({ ...chosen, ...members })));
