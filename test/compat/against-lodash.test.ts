import { configure } from 'callbyname';
import compat from 'callbyname/compat';
import { build as bundle } from 'esbuild';
import fc from 'fast-check';
import lodash from 'lodash';
import { describe, expect, test } from 'vitest';
import { USES_UNTIL_HOT } from '../../src/accessor/limits.js';
import { seeded } from '../support/seeded.js';
import { build, cases, pictureOf } from './subjects.js';

const CALLS = {
  get: (_, target, [first], value) => _.get(target, first, value),
  set: (_, target, [first], value) => _.set(target, first, value),
  has: (_, target, [first]) => _.has(target, first),
  hasIn: (_, target, [first]) => _.hasIn(target, first),
  unset: (_, target, [first]) => _.unset(target, first),
  update: (_, target, [first], value) => _.update(target, first, value ? (old) => [old] : value),
  invoke: (_, target, [first], value) => _.invoke(target, first, ...(value ? [1, 2, 3, 4] : [1])),
  result: (_, target, [first], value) => _.result(target, first, value),
  at: (_, target, [first, ...rest]) => _.at(target, first, rest),
  pick: (_, target, [first, ...rest]) => _.pick(target, first, rest),
  omit: (_, target, [first, ...rest]) => _.omit(target, first, rest),
  property: (_, target, [first]) => _.property(first)(target),
  toPath: (_, __, [first]) => _.toPath(first),
};

/** Forgets every path, since a change of the setting does. */
function restart(codegen) {
  configure({ codegen: !codegen });
  configure({ codegen });
}

function heat(paths, library = compat) {
  for (const text of paths.flat()) {
    for (let use = 0; use <= USES_UNTIL_HOT; use++) library.get({}, text);
  }
}

/** What a call gives or throws, what it leaves, and each step that a getter, a setter or a proxy saw. */
function outcomeOf(library, name, { plan, paths, value, proxies }) {
  const log = [];
  const target = build(plan, { log, proxies });
  try {
    const result = CALLS[name](library, target, paths, value);
    return {
      seen: [...log],
      isTarget: result === target,
      gives: pictureOf(result),
      leaves: pictureOf(target),
    };
  } catch (error) {
    return { seen: [...log], throws: error.name, leaves: pictureOf(target) };
  }
}

/** The engine's functions that are running when the target is read. */
function roadOf(name, text = 'a.b') {
  const stacks = [];
  const target = {
    get a() {
      stacks.push(new Error().stack);
      return { b: () => 1 };
    },
  };
  CALLS[name](compat, target, [text], 1);
  return [...new Set(stacks.map((stack) => /(generated|closure)Compat/.exec(stack)?.[1] ?? 'lodash'))];
}

describe.each([
  ['generated', true],
  ['closure', false],
])('on %s code', (engine, codegen) => {
  test.each(Object.keys(CALLS))('%s does what lodash does, cold and hot', (name) => {
    const agrees = fc.property(cases, (given) => {
      const expected = outcomeOf(lodash, name, given);
      restart(codegen);
      expect(outcomeOf(compat, name, given)).toStrictEqual(expected);
      heat(given.paths);
      expect(outcomeOf(compat, name, given)).toStrictEqual(expected);
    });
    fc.assert(agrees, seeded);
  });

  test.each([
    ['a whole key', { 'a.b': 1, a: { b: 2 } }, 'a.b'],
    ['a whole key with brackets', { 'a[0]': 1 }, 'a[0]'],
    ['the empty key', { '': 1 }, ''],
    ['empty brackets', { tags: { '': 1 } }, 'tags[]'],
    ['text without a key', { '': 1, undefined: 2 }, '[]]'],
    ['an unclosed bracket', { 'a[0': 1, a: [2] }, 'a[0'],
    ['a hole', { a: Array(2) }, 'a[1]'],
    ['an index below the length of an object', { a: { length: 2 } }, 'a[1]'],
    ['a string on the way', { a: 'text' }, 'a.length'],
    ['a method of a string', { a: ' text ' }, 'a.trim'],
    ['a typed array', { a: new Uint8Array(1) }, 'a[3]'],
    ['a Map', { a: new Map([['b', 1]]) }, 'a.b'],
    ['no target', undefined, 'a.b'],
  ])('a hot path agrees on %s', (_, subject, text) => {
    restart(codegen);
    heat([text]);
    for (const call of Object.values(CALLS)) {
      const [ours, theirs] = [compat, lodash].map((library) => {
        const target = structuredClone(subject);
        const result = lodash.attempt(() => call(library, target, [text], 5));
        return [lodash.isError(result) ? result.name : result, target];
      });
      expect(pictureOf(ours)).toStrictEqual(pictureOf(theirs));
    }
  });

  test.each(['get', 'set', 'has', 'hasIn', 'unset', 'update', 'invoke', 'at', 'pick', 'property'])(
    '%s is compiled once its path is hot, until the setting changes',
    (name) => {
      restart(codegen);
      expect(roadOf(name)).toEqual(['lodash']);
      heat(['a.b']);
      expect(roadOf(name)).toEqual([engine]);
      configure({ codegen: !codegen });
      expect(roadOf(name)).toEqual(['lodash']);
    },
  );

  test.each([
    [Number.NaN, Number.NaN],
    [0, -0],
    [undefined, undefined],
  ])('%s is not written over with %s', (held, value) => {
    restart(codegen);
    heat(['a']);
    const plan = { shape: 'object', members: [['a', { leaf: held }]] };
    const given = { plan, paths: ['a'], value, proxies: true };
    const outcome = outcomeOf(compat, 'set', given);
    expect(outcome.seen).not.toContain(' set a');
    expect(outcome).toStrictEqual(outcomeOf(lodash, 'set', given));
  });

  test("a setter's own TypeError is not taken for a refused write", () => {
    restart(codegen);
    heat(['a.b']);
    const a = Object.defineProperty({}, 'b', {
      set() {
        throw new TypeError('No');
      },
    });
    expect(() => compat.set({ a }, 'a.b', 1)).toThrow(TypeError);
    expect(compat.set({ a: Object.freeze({}) }, 'a.b', 1)).toEqual({ a: {} });
  });

  test('a refused write throws, as it does in lodash, where a bundler has made lodash strict', async () => {
    const contents = `
      export { get, set } from './src/compat/index.ts';
      export { default as lodashSet } from 'lodash/set.js';`;
    const options = { bundle: true, format: 'esm', write: false };
    const { outputFiles } = await bundle({ ...options, stdin: { contents, resolveDir: '.' } });
    restart(codegen);
    const strict = await import(
      `data:text/javascript,${encodeURIComponent(`${outputFiles[0].text}//${engine}`)}`
    );
    const frozen = Object.freeze({});
    expect(() => strict.lodashSet(frozen, 'a.b', 1)).toThrow(TypeError);
    heat(['a.b'], strict);
    expect(() => strict.set(frozen, 'a.b', 1)).toThrow(TypeError);
  });
});
