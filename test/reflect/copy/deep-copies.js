// For depth.test.ts. Copies data of the depth given, and prints how many levels each copy has of its own, or the error.
import { clone, copyProperties, mapLeaves } from 'callbyname/reflect';

class Link {
  constructor(next) {
    this.next = next;
  }
}
class Row extends Array {}
const KINDS = {
  'plain objects': (next) => ({ next }),
  arrays: (next) => [next],
  "arrays' named members": (next) => Object.assign([], { next }),
  'subclasses of Array': (next) => Row.of(next),
  instances: (next) => new Link(next),
  Maps: (next) => new Map([['next', next]]),
  Sets: (next) => new Set([next]),
  errors: (cause) => new Error('failed', { cause }),
};
const wraps = [KINDS.arrays, KINDS.instances, KINDS.Maps, KINDS.Sets];
KINDS.mixed = (next, level) => wraps[level % wraps.length](next);

const inside = (value) => value.next ?? value.cause ?? value.values?.().next().value;

function nested(depth, wrap) {
  let value = { end: true };
  for (let level = 1; level < depth; level++) value = wrap(value, level);
  return value;
}

/** Each gives the source and its copy. */
const JOBS = {
  clone: (source) => [source, clone(source)],
  'clone with ignore': (source) => [source, clone(source, { ignore: ['..secret'] })],
  mapLeaves: (source) => [source, mapLeaves(source, (leaf) => leaf)],
  copyProperties(whole) {
    const source = { next: inside(whole) };
    return [source, copyProperties(source, { next: null }, { deep: true })];
  },
};

function levelsCopied(source, copy) {
  let levels = 1;
  for (; !source.end; levels++) {
    [source, copy] = [inside(source), inside(copy)];
    if (source === copy) return `shared below level ${levels}`;
  }
  return copy.end ? levels : 'lost its end';
}

const below = (frames, run) => (frames > 0 ? [below(frames - 1, run)][0] : run());

function outcomeOf(job) {
  try {
    return levelsCopied(...below(500, job));
  } catch (error) {
    return error.code ?? error.message;
  }
}

const depth = Number(process.argv[2]);
const outcomes = {};
for (const [kind, wrap] of Object.entries(KINDS))
  for (const [name, job] of Object.entries(JOBS))
    outcomes[`${name} of ${kind}`] = outcomeOf(() => job(nested(depth, wrap)));
for (const filled of [500, depth]) {
  const [source, target] = [nested(depth, KINDS.instances), nested(filled, KINDS.instances)];
  let last = target;
  while (last.next) last = last.next;
  Object.assign(last, { end: undefined, next: null });
  const fill = () => [source, copyProperties(source, target, { deep: true })];
  outcomes[`copyProperties into ${filled === 500 ? 'some' : 'all'} of the levels`] = outcomeOf(fill);
}
console.log(JSON.stringify(outcomes));
