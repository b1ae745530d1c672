import { clone, commonValues, diff, dump, flatten, mapLeaves, search, walk } from 'callbyname/reflect';
import { describe, expect, it } from 'vitest';
import { expectPathError } from '../support/errors.js';
import { diamond, nested } from '../support/graphs.js';

describe('limits', () => {
  const jobs = {
    clone,
    dump,
    flatten,
    walk: (value) => [...walk(value)],
    search: (value) => search(value, 'x'),
    mapLeaves: (value) => mapLeaves(value, (leaf) => leaf),
    diff: (value, other) => diff(value, other),
    commonValues: (value, other) => commonValues([value, other]),
  };

  it.each(Object.keys(jobs))('%s takes 1,000 levels and no more', (name) => {
    const run = (depth) =>
      name === 'diff' || name === 'commonValues'
        ? jobs[name](nested(depth), nested(depth))
        : jobs[name](nested(depth));
    expect(run(1000)).toBeDefined();
    expectPathError(() => run(1001), 'limit', /1000 levels/);
    expectPathError(() => run(100_000), 'limit');
  });

  it.each(['flatten', 'search', 'mapLeaves'])('%s refuses a trillion paths', (name) => {
    expectPathError(() => jobs[name](diamond(40)), 'limit', /too many paths/);
  });
});
