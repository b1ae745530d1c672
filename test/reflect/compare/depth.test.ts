import { commonValues, diff, patch } from 'callbyname/reflect';
import { describe, expect, it } from 'vitest';
import { expectPathError } from '../../support/errors.js';

class Link {
  constructor(public next) {}
}
class Hidden {
  #next;
  constructor(next) {
    this.#next = next;
  }
  toJSON() {
    return { next: this.#next };
  }
}
type Kind = [wrap: (next, level) => unknown, options?: object];
const KINDS: Record<string, Kind> = {
  'plain objects': [(next) => ({ next })],
  arrays: [(next) => [next]],
  'arrays under keyBy': [(next) => Object.assign([next], { id: 1 }), { keyBy: 'id' }],
  instances: [(next) => new Link(next)],
  'private state': [(next) => new Hidden(next)],
  Maps: [(next) => new Map([['next', next]])],
  'Maps with object keys': [(next) => new Map([[{ id: 1 }, next]])],
  Sets: [(next) => new Set([next])],
  errors: [(cause) => new Error('failed', { cause })],
  'stated leaves': [(next) => new Link(next), { isLeaf: () => true }],
};
const wraps = [KINDS.arrays, KINDS.instances, KINDS.Maps, KINDS.Sets].map(([wrap]) => wrap);
const mixed: Kind = [(next, level) => wraps[level % wraps.length](next, level)];

function nested(depth, wrap, end) {
  let value: unknown = { end };
  for (let level = 1; level < depth; level++) value = wrap(value, level);
  return value;
}
const below = (frames, run) => (frames > 0 ? [below(frames - 1, run)][0] : run());

describe.each(Object.entries({ ...KINDS, mixed }))('%s', (_, [wrap, options]) => {
  it('are compared and patched 1,000 levels down, from a deep caller', () => {
    const [a, b] = [1, 2].map((end) => nested(1000, wrap, end));
    below(500, () => {
      const changes = diff(a, b, options);
      expect(changes.length).toBe(1);
      expect(diff(patch(a, changes), b, options).length).toBe(0);
      expect(() => commonValues([a, b], options)).not.toThrow();
    });
  });

  it('give limit further down', () => {
    const [a, b] = [1, 2].map((end) => nested(1001, wrap, end));
    expectPathError(() => diff(a, b, options), 'limit');
  });
});
