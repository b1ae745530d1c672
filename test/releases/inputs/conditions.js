// What accepted.js asks of a difference in a call on a subject.

export const PATH_WRITES = [
  'set',
  'update',
  'unset',
  'setIn',
  'accessor.set',
  'accessor.setIn',
  'callByName',
];
export const WILDCARDS = ['getAll', 'expandPath'];
export const DEEP_READS = ['walk', 'dump', 'search', 'flatten', 'diff', 'commonValues'];

/** Whether the subject holds a specimen of one of these kinds. */
export const holds = ({ input }, ...kinds) => kinds.includes(input.kind);

/** The code or class of what a call threw, also where a scenario caught it to show the target. */
export function thrownBy({ error, value }) {
  if (error) return error.code ?? error.name;
  return value?.thrown && (value.code ?? value.thrown);
}

export const isLifted = ({ before, after }) => Boolean(thrownBy(before)) && !thrownBy(after);

export const differsOnlyIn = ({ before, after }, pattern) =>
  before.text.replaceAll(pattern, '') === after.text.replaceAll(pattern, '');

export const sharesLess = (difference) =>
  differsOnlyIn(difference, /shared: \d+/g) && difference.after.value.shared < difference.before.value.shared;

export const ignoresInside = ({ input }, member) =>
  input.options.ignore?.some((pattern) => member.test(pattern));

/**
 * Whether only the specimen differs, and a pattern is aimed at it. For each kind, `specimens` has what such a pattern
 * holds and how the specimen prints. An empty object may stand in its place.
 */
export function differsOnlyAt({ input, before, after }, specimens) {
  const [aim, printed] = specimens[input.kind] ?? [];
  const patterns = input.patterns ?? input.options?.ignore ?? [];
  if (!aim || !patterns.some((pattern) => aim.test(pattern))) return false;
  const rest = ({ text }) => text.replaceAll(printed, '').replaceAll(/\{\}|(shared|repeated): \d+/g, '');
  return rest(before) === rest(after);
}
