import { omit } from 'callbyname';
import { clone, copyProperties, diff, redact, walk } from 'callbyname/reflect';
import { describe, expect, it } from 'vitest';

class Setting {
  constructor(
    public kind,
    public value,
  ) {}
}
const plain = (kind, value) => ({ kind, value });
const instance = (kind, value) => new Setting(kind, value);

describe.each([plain, instance])('items made by %o', (make) => {
  const holders = {
    array: (a, b) => [a, b],
    record: (a, b) => ({ a, b }),
    instance,
    map: (a, b) => new Map(Object.entries({ a, b })),
    set: (a, b) => new Set([a, b]),
  };
  const jobs = {
    omit,
    redact,
    clone: (target, ignore) => clone(target, { ignore }),
    copyProperties: (target, ignore) => copyProperties(target, { all: null }, { ignore, deep: true }),
  };

  describe.each(Object.entries(jobs))('%s', (_, job) => {
    it.each(Object.entries(holders))('leaves out only what passes, in a %s', (_, hold) => {
      for (const start of ['all', '..']) {
        for (const end of ['', '.value']) {
          const target = { all: hold(make('key', 'hidden'), make('name', 'shown')) };
          const json = JSON.stringify(redact(job(target, [`${start}[?@.kind=="key"]${end}`]), []));
          expect([json.includes('hidden'), json.includes('shown')]).toEqual([false, true]);
        }
      }
    });
  });
});

it('ignores in a walk', () => {
  const nodes = [...walk([{ n: 1 }, { n: 2 }], { ignore: ['[?@.n==1]'] })];
  expect(nodes.filter(({ isLeaf }) => isLeaf).map(({ path }) => path)).toEqual(['[1].n']);
});

it('ignores in a comparison what passes on either side', () => {
  const before = [{ n: 1, draft: true }, { n: 2 }, { n: 3 }];
  const after = [{ n: 4 }, { n: 5, draft: true }, { n: 6 }, { draft: true }];
  expect(diff(before, after, { ignore: ['[?@.draft]'] }).map(({ path }) => path)).toEqual(['[2].n']);
});

it('redacts an item that cannot be tested', () => {
  const item = {
    value: 'hidden',
    get kind() {
      throw new Error('no');
    },
  };
  expect(JSON.stringify(redact({ all: [item] }, ['all[?@.kind=="key"].value']))).not.toContain('hidden');
});
