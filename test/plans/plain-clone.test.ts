import { clone, mapLeaves } from 'callbyname/reflect';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { DeepCopier } from '../../src/reflect/copy/deep-copier.js';

// against-patterns.test.ts holds the short road to the general copier. These are about which of them is taken.

afterEach(() => vi.restoreAllMocks());

const parts = (count) => Array.from({ length: count }, (_, id) => ({ id, at: new Date(id) }));

describe('clone of plain data', () => {
  it('needs no general copier, with or without ignore', () => {
    const general = vi.spyOn(DeepCopier.prototype, 'copyWhole');
    expect(clone({ parts: parts(2) })).toStrictEqual({ parts: parts(2) });
    expect(clone({ parts: parts(2) }, { ignore: ['..at', 'parts[0]'] })).toStrictEqual({
      parts: [{ id: 1 }],
    });
    expect(general).not.toHaveBeenCalled();
    clone({ parts: new Set() });
    expect(general).toHaveBeenCalledOnce();
  });

  it.each([1, 11, 12, 100])('keeps what is shared among %i parts', (count) => {
    const first = parts(count);
    const copy = clone({ first, again: [...first], dates: first.map(({ at }) => at) });
    expect(copy.first).toStrictEqual(first);
    for (const [at, part] of copy.first.entries()) {
      expect(part).not.toBe(first[at]);
      expect(part.at).not.toBe(first[at].at);
      expect(copy.again[at]).toBe(part);
      expect(copy.dates[at]).toBe(part.at);
    }
  });
});

it('maps a tree of plain data without the general copier, and calls once for each leaf of any other', () => {
  const general = vi.spyOn(DeepCopier.prototype, 'copyWhole');
  const paths = [];
  const note = (_, path) => paths.push(path);
  expect(mapLeaves({ parts: parts(1) }, note)).toStrictEqual({ parts: [{ id: 1, at: 2 }] });
  expect(general).not.toHaveBeenCalled();
  mapLeaves({ first: 1, last: new Set([1]) }, note);
  expect(paths).toEqual(['parts[0].id', 'parts[0].at', 'first', 'last[0]']);
});
