import {
  accessor,
  callByName,
  construct,
  formatPointer,
  get,
  getAll,
  has,
  omit,
  PathError,
  pick,
  set,
  setAll,
  setIn,
  unset,
  unsetAll,
  unsetIn,
  update,
  updateAll,
  updateIn,
} from 'callbyname';
import * as compat from 'callbyname/compat';
import { applyJsonPatch } from 'callbyname/reflect';
import { setText } from 'callbyname/schema';
import { expect, it } from 'vitest';
import { Person } from '../support/models.js';

const writers = {
  set,
  setIn,
  setText: (target, path) => setText(target, path, 'polluted'),
  unset,
  update: (target, path, value) => update(target, path, () => value),
  setAll,
  unsetAll,
  unsetIn,
  updateAll: (target, path, value) => updateAll(target, path, () => value),
  updateIn: (target, path, value) => updateIn(target, path, () => value),
  wildcards: (target, path, value) =>
    setAll(target, path.replace(/\b(p|x)\b/g, '*'), { ...value, trim: String }),
  filters: (target, path, value) =>
    setAll(target, path.replace(/\b(p|x)\b/g, '[?@ || !@.x]'), { ...value, trim: String }),
  removalByFilter: (target, path) => unsetAll(target, `..[?@.${path} || @].${path}`),
  anyDepth: (target, path, value) => setAll(target, `..${path.replace('.x', '..*')}`, value),
  removalAtAnyDepth: (target, path) => unsetAll(target, `..${path.replace('.x', '..*')}`),
  construct: (target, path) => expect(construct(target, path)).not.toBeInstanceOf(Function),
  pick: (target, path) => pick(target, [path, `..${path}`]),
  omit: (target, path) => omit(target, [path, `..${path}`]),
  ...Object.fromEntries(
    ['add', 'replace', 'remove', 'move', 'copy'].map((op) => [
      `applyJsonPatch's ${op}`,
      (target, path, value) => {
        const pointer = `/target${formatPointer(path)}`;
        applyJsonPatch({ target, value }, [{ op, path: pointer, from: '/value', value }]);
      },
    ]),
  ),
  accessor: (target, path, value) => accessor(path).set(target, value),
  caseless: (target, path, value) => accessor(path.toUpperCase(), { ignoreCase: true }).set(target, value),
  callByName: (target, path, value) => callByName(target, path, 'set', value),
  parentheses: (target, path, value) =>
    callByName({ target }, `target("${path.replaceAll('.', '", "')}")`, 'set', value),
  indexes: (target, path, value) => callByName({ target }, 'target', 'set', ...path.split('.'), value),
};

function* rows() {}
async function* laterRows() {}

const targets = [
  () => ({}),
  () => [],
  () => new Person(),
  () => new Map(),
  () => class extends Person {},
  () => JSON.parse('{"__proto__":{}}'),
  () => ({ p: Object.prototype }),
  () => ({ p: Person.prototype }),
  () => ({ p: Array.prototype }),
  () => ({ p: Person }),
  () => ({ p: 'text' }),
  rows,
  laterRows,
];

const names = [
  '__proto__',
  'constructor',
  'prototype',
  'toString',
  'push',
  'greet',
  'get',
  'call',
  'of',
  'p',
  'x',
];
const paths = names.flatMap((a) => [a, ...names.flatMap((b) => [`${a}.${b}`, `${a}.${b}.x`])]);

const types = [Object, Array, Function, Map, String, Person, rows().constructor, laterRows().constructor];
const shared = types.flatMap((type) => [type, type.prototype]);
const functions = shared.flatMap((owner) =>
  Object.values(Object.getOwnPropertyDescriptors(owner))
    .map(({ value }) => value)
    .filter((value) => typeof value === 'function'),
);
const snapshot = () =>
  [...shared, ...functions].flatMap((object) => [
    Object.getPrototypeOf(object),
    ...Reflect.ownKeys(object).flatMap((key) => [key, Object.getOwnPropertyDescriptor(object, key)!.value]),
  ]);

it.each(Object.entries(writers))('%s changes no prototype and no built-in function', (_, write) => {
  const before = snapshot();
  const foreignErrors: unknown[] = [];
  for (const path of paths) {
    for (const create of targets) {
      try {
        write(create(), path, { polluted: true });
      } catch (error) {
        if (!(error instanceof PathError)) foreignErrors.push([path, error]);
      }
    }
  }
  const after = snapshot();
  expect(after.length).toBe(before.length);
  expect(after.filter((value, at) => !Object.is(value, before[at]))).toEqual([]);
  expect(foreignErrors).toEqual([]);
});

// lodash guards three names. It does write onto an inherited method, and into a prototype that the data itself holds.
const guardedNames = ['__proto__', 'constructor', 'prototype', 'x'];
const guardedPaths = guardedNames.flatMap((a) =>
  guardedNames.flatMap((b) => [
    `${a}.${b}`,
    `${a}.${b}.x`,
    `${a}.${b}.toString`,
    `["${a}"]["${b}"].x`,
    [[a], [b], 'x'],
  ]),
);

// Once the target has an own `__proto__`, lodash's removals follow that name at every step.
const withoutOwnProto = targets.filter((create) => !Object.hasOwn(create(), '__proto__'));

const compatWriters = {
  set: (target, path) => compat.set(target, path, 'polluted'),
  update: (target, path) => compat.update(target, path, () => 'polluted'),
  unset: compat.unset,
  pick: (target, path) => compat.pick(target, [path]),
  omit: (target, path) => compat.omit(target, [path]),
};

it.each(Object.entries(compatWriters))(
  '%s of compat reaches no prototype by a guarded name',
  (name, write) => {
    const subjects = ['unset', 'omit'].includes(name) ? withoutOwnProto : targets;
    const before = snapshot();
    for (const path of guardedPaths) {
      for (const create of subjects) write(create(), path);
    }
    const after = snapshot();
    expect(after.length).toBe(before.length);
    expect(after.filter((value, at) => !Object.is(value, before[at]))).toEqual([]);
  },
);

it.each([rows, laterRows, () => Object.create({ constructor: { prototype: {} } })])(
  'an inherited constructor that is no function is missing: %#',
  (create) => {
    const target = { rows: create() };
    const inherited = target.rows.constructor;
    for (const path of ['rows.constructor', 'rows.constructor.prototype']) {
      const caseless = accessor(path.toUpperCase(), { ignoreCase: true });
      const reads = [get(target, path), accessor(path).get(target), caseless.get(target)];
      expect(reads).toEqual([undefined, undefined, undefined]);
      expect([has(target, path), getAll(target, path)]).toEqual([false, []]);
    }
    set(target, 'rows.constructor.x', 1);
    expect([get(target, 'rows.constructor'), inherited.x]).toEqual([{ x: 1 }, undefined]);
  },
);

it('a filter finds only what the same path reads, and no function', () => {
  const found: string[] = [];
  for (const path of [...paths, 'constructor.name', '__proto__.constructor.name', 'p.name', 'greet.length']) {
    for (const create of targets) {
      const item = create();
      if (getAll([item], `[?@.${path}]`).length === 0) continue;
      expect(['undefined', 'function']).not.toContain(typeof get(item, path));
      found.push(path);
    }
  }
  expect(new Set(found)).toEqual(new Set(['p', '__proto__']));
});

it('the text of a filter is never run', () => {
  for (const code of ['@.a.constructor.constructor("globalThis.ran=1")()', '(globalThis.ran=1)', '@.a=2'])
    expect(() => getAll([{ a: 1 }], `[?${code}]`)).toThrow(PathError);
  const text = '");globalThis.ran=1;//\u2028`*/';
  expect(getAll([{ [text]: text }], `[?@['${text}']=='${text}']`)).toHaveLength(1);
  expect(globalThis).not.toHaveProperty('ran');
});
