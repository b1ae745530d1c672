import {
  accessor,
  callByName,
  configure,
  expandPath,
  get,
  getAll,
  getOrThrow,
  has,
  PathError,
  parsePath,
  set,
  setIn,
  unset,
  update,
} from 'callbyname';
import {
  clone,
  commonValues,
  copyProperties,
  diff,
  dump,
  flatten,
  mapLeaves,
  members,
  patch,
  search,
  template,
  unflatten,
  walk,
} from 'callbyname/reflect';
import { inferFields } from 'callbyname/schema';
import { toCsv, toTable } from 'callbyname/table';
import { toXlsx } from 'callbyname/xlsx';
import { toXml } from 'callbyname/xml';
import { describe, expect, it, vi } from 'vitest';
import { z } from 'zod';
import { expectPathError } from '../support/errors.js';
import { DATABASE_PASSWORD } from '../support/rows.js';
import { specimens } from '../support/specimens.js';

// Every function that takes an object, crossed with objects that other people made.

const all = Object.entries(specimens);
const below = (path) => (path === '' || path.startsWith('[') ? `it${path}` : `it.${path}`);

/** A source in a plain holder, and the check that nothing has happened to it. */
function watched({ make, show, observe, state }) {
  const source = make(1);
  const listener = vi.fn();
  observe?.(source, listener);
  const look = () => [show(source), state?.(source), listener.mock.calls.length];
  const before = look();
  return { holder: { it: source }, expectUntouched: () => expect(look()).toEqual(before) };
}

function outcome(action) {
  try {
    return action();
  } catch (error) {
    if (!(error instanceof PathError)) throw error;
    return error.message;
  }
}

const copiers = {
  clone,
  mapLeaves: (value) => mapLeaves(value, (leaf) => leaf),
  copyProperties: (value) => copyProperties(value, { it: null }, { deep: true }),
};

describe.each(all)('%s', (_, specimen) => {
  const { make, show, paths, writes } = specimen;

  it('has its leaves listed, and none of its machinery', () => {
    const holder = { it: make(1) };
    const leaves = [...walk(holder)].filter(({ isLeaf }) => isLeaf).map(({ path }) => path);
    for (const found of [Object.keys(flatten(holder)), leaves, search(holder, () => true)])
      expect(new Set(found)).toEqual(new Set(paths.map(below)));
  });

  it('gives paths that read back', () => {
    const holder = { it: make(1) };
    for (const [path, value] of Object.entries(flatten(holder))) {
      for (const read of [get(holder, path), getOrThrow(holder, path), callByName(holder, path, 'get')])
        expect(diff(read, value)).toEqual([]);
      expect(has(holder, path)).toBe(true);
    }
    for (const pattern of ['it.*', 'it.*.*', 'it.*.*.*', ...inferFields([holder]).map(({ path }) => path)])
      expect(
        diff(
          expandPath(holder, pattern).map((path) => get(holder, path)),
          getAll(holder, pattern),
        ),
      ).toEqual([]);
  });

  it('is left untouched by every read, and keeps its secrets', async () => {
    const { holder, expectUntouched } = watched(specimen);
    const texts = [
      dump(holder),
      toCsv([holder]),
      toCsv([holder.it]),
      toCsv([holder], ['it']),
      JSON.stringify(toTable([holder], undefined, { lists: 'columns' })),
      template('{{it}}')(holder),
      toXml(holder, z.object({ it: z.unknown() })),
      Object.keys(flatten(unflatten(flatten(holder)))).join(),
      dump(commonValues([holder, { it: make(2) }])),
    ];
    await toXlsx([holder]);
    members(holder.it);
    diff(holder, { it: make(2) });
    expectUntouched();
    expect(texts.filter((text) => text.includes(DATABASE_PASSWORD) || text.includes('h4sh'))).toEqual([]);
  });

  it('equals its like, and differs from another', () => {
    expect(diff(make(1), make(1))).toEqual([]);
    expect(diff(make(1), make(2))).not.toEqual([]);
  });

  it.each([true, false])('is the same to interpreted and compiled paths, with codegen %s', (codegen) => {
    configure({ codegen });
    const edits = { set, setIn };
    for (const text of [...paths, ...Object.keys(writes), 'size', 'none.deeper', '[9]'].map(below)) {
      const [segments, compiled] = [parsePath(text), accessor(text)];
      const holder = { it: make(1) };
      expect(diff(compiled.get(holder), get(holder, segments))).toEqual([]);
      expect(compiled.has(holder)).toBe(has(holder, segments));
    }
    for (const [path, value] of Object.entries(writes)) {
      for (const name of Object.keys(edits)) {
        const run = (edit) => {
          try {
            return show(edit({ it: make(1) }).it);
          } catch (error) {
            return error.message;
          }
        };
        expect(run((holder) => accessor(below(path))[name](holder, value))).toBe(
          run((holder) => edits[name](holder, parsePath(below(path)), value)),
        );
      }
    }
  });
});

describe.each(all.filter(([, { remedy }]) => !remedy))('a copy of %s', (_, specimen) => {
  const { make, show, writes, change } = specimen;

  it.each(Object.keys(copiers))('by %s is equal and independent', (name) => {
    const { holder, expectUntouched } = watched(specimen);
    const copy = copiers[name](holder);
    expect([diff(holder, copy), show(copy.it)]).toEqual([[], show(holder.it)]);
    change?.(copy.it);
    expect(show(copy.it) === show(holder.it)).toBe(change === undefined);
    expectUntouched();
  });

  it.each([
    [1, 2],
    [2, 1],
  ])('by patch turns version %i into %i', (from, to) => {
    const [a, b] = [from, to].map((n) => watched({ ...specimen, make: () => make(n) }));
    const patched = patch(a.holder, diff(a.holder, b.holder));
    expect([show(patched.it), diff(patched, b.holder)]).toEqual([show(b.holder.it), []]);
    a.expectUntouched();
    b.expectUntouched();
  });

  it.each(Object.entries(writes))('by setIn has %s changed', (path, value) => {
    const { holder, expectUntouched } = watched(specimen);
    const copy = setIn(holder, below(path), value);
    expect(get(copy, below(path))).toBe(value);
    expect(show(copy.it)).not.toBe(show(holder.it));
    expect(show(patch(holder, diff(holder, copy)).it)).toBe(show(copy.it));
    expectUntouched();
  });

  it.each(Object.entries(writes))('takes a write to %s, or refuses it, alone', (path, value) => {
    const { holder, expectUntouched } = watched(specimen);
    const copy = clone(holder);
    const isRefused = typeof outcome(() => update(copy, below(path), () => value)) === 'string';
    expect(get(isRefused ? setIn(copy, below(path), value) : copy, below(path))).toBe(value);
    const isRemoved = outcome(() => unset(copy, below(path))) === true;
    expect(isRemoved && get(copy, below(path)) === value).toBe(false);
    expectUntouched();
  });
});

describe.each(all.filter(([, { remedy }]) => remedy))('%s, which has no independent copy,', (_, specimen) => {
  const { make, remedy, paths } = specimen;

  it.each(Object.keys(copiers))('is refused by %s, and the remedy works', (name) => {
    const { holder, expectUntouched } = watched(specimen);
    expectPathError(() => copiers[name](holder), 'read-only', /"it" has|the target has/);
    expectUntouched();
    const mended = { it: remedy(make(1)) };
    expect(diff(copiers[name](mended), mended)).toEqual([]);
  });

  it('is refused by setIn, and shared by a clone that is told to', () => {
    const { holder, expectUntouched } = watched(specimen);
    expectPathError(() => setIn(holder, below(paths[0]), 'x'), 'read-only');
    expect(clone(holder, { isLeaf: (value) => value === holder.it }).it).toBe(holder.it);
    expectUntouched();
  });
});
