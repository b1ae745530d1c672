import { accessor, accessorsFor, compareBy, configure, get, getAll, set } from 'callbyname';
import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest';
import { expectPathError } from '../support/errors.js';

let compiled;
beforeEach(() => {
  configure({ codegen: false });
  configure({ codegen: true });
  compiled = 0;
  vi.stubGlobal(
    'Function',
    new Proxy(Function, { construct: (target, args) => (compiled++, new target(...args)) }),
  );
});
afterEach(() => vi.unstubAllGlobals());

const repeat = (count, action) => {
  for (let at = 0; at < count; at++) action(at);
};

describe.each([true, false])('an accessor, with codegen %s', (codegen) => {
  beforeEach(() => configure({ codegen }));

  it('has functions that need no `this`', () => {
    const { path, get, set, setIn, has } = accessor('a.0.b');
    expect(path).toBe('a[0].b');
    expect([{ a: [{ b: 1 }] }, {}].map(get)).toEqual([1, undefined]);
    expect([set({}, 1), setIn({}, 1), has({})]).toEqual([{ a: [{ b: 1 }] }, { a: [{ b: 1 }] }, false]);
    expect(compiled).toBe(codegen ? 3 : 0);
  });

  it('meets new shapes once it is hot', () => {
    const { get, set } = accessor('a[1].b');
    repeat(50_000, (at) => get(set({ a: [0, { b: 0 }] }, at)));
    expect(get(new Map([['a', new Map([[1, { b: 2 }]])]]))).toBe(2);
    expect([set({ a: [] }, 1), set({}, 1)]).toEqual(Array(2).fill({ a: [undefined, { b: 1 }] }));
    expect(set({ a: [0, new Map()] }, 1).a[1]).toEqual(new Map([['b', 1]]));
    expectPathError(() => set({ a: [0, Object.freeze({ b: 0 })] }, 1), 'read-only');
  });

  it.each(['"]);throw 1;//', '`${x}`', '\\', '\u2028\n', '</script>', '*/', '\ud800'])(
    'keeps the key %j as text',
    (key) => {
      const { get, set, setIn } = accessor([key, key]);
      expect(setIn(set({}, 1), 2)).toEqual({ [key]: { [key]: 2 } });
      expect(get({ [key]: { [key]: 3 } })).toBe(3);
    },
  );

  it('tells apart keys that print alike', () => {
    const [a, b] = [Symbol('s'), Symbol('s')];
    expect([a, b].map((key) => accessor([key]).get({ [a]: 1, [b]: 2 }))).toEqual([1, 2]);
    expect([1.5, '1.5', 1, '1'].map((key) => [...accessor([key]).set(new Map(), 0).keys()][0])).toEqual([
      1.5,
      '1.5',
      1,
      '1',
    ]);
  });
});

describe('the caches', () => {
  it('give one accessor for one path, however it is spelled', () => {
    const same = [accessor('a.0'), accessor(['a', 0]), accessor((o) => o.a[0]), accessorsFor()('a[0]')];
    expect(new Set(same).size).toBe(1);
    expect(accessor('a[0]', { ignoreCase: true })).not.toBe(same[0]);
  });

  it('keep an accessor in use through a flood, and let go of one that is not', () => {
    const [kept, dropped] = [accessor('kept'), accessor('dropped')];
    accessor('kept');
    repeat(3000, (at) => accessor(`flood${at}`));
    expect([accessor('kept') === kept, accessor('dropped') === dropped]).toEqual([true, false]);
  });

  it('compile text once it is hot, and keep it through a flood', () => {
    repeat(10, () => get({}, 'hot'));
    expect(compiled).toBe(0);
    repeat(1000, () => get(set({}, 'hot', 1), 'hot'));
    expect(compiled).toBe(2);
    repeat(200_000, (at) => get({}, `flood${at}`));
    repeat(1000, () => get({}, 'hot'));
    expect(compiled).toBe(2);
    repeat(1000, () => get({}, 'newcomer'));
    expect(compiled).toBe(3);
  });

  it('keep a hot pattern through a flood', () => {
    repeat(1000, () => getAll({}, 'hot[*]'));
    repeat(60_000, (at) => getAll({}, `flood${at}[*]`));
    repeat(1000, () => getAll({}, 'hot[*]'));
    expect(compiled).toBe(1);
  });

  it('give one accessor for a new path when both tiers are full', () => {
    repeat(1100, (at) => [accessor(`twice${at}`), accessor(`twice${at}`)]);
    const late = accessor('late');
    expect(accessor('late')).toBe(late);
    repeat(1100, (at) => accessor(`flood${at}`));
    expect(accessor('late')).toBe(late);
  });

  it('count the uses of a path that was sorted by', () => {
    compareBy('sorted');
    repeat(1000, () => get({}, 'sorted'));
    const before = compiled;
    repeat(60_000, (at) => get({}, `flood${at}`));
    repeat(1000, () => get({}, 'sorted'));
    expect(compiled).toBe(before);
  });
});

it('asks only once where generated code is refused', () => {
  const refuse = vi.fn(function () {
    throw new EvalError('refused');
  });
  vi.stubGlobal('Function', refuse);
  expect([accessor('a').get({ a: 1 }), accessor('b').set({}, 2)]).toEqual([1, { b: 2 }]);
  expect(refuse).toHaveBeenCalledTimes(1);
});
