import { formatPath, get, set, setIn } from 'callbyname';
import { produce } from 'immer';
import { expect, it } from 'vitest';
import { effect, reactive } from 'vue';
import { expectPathError } from '../support/errors.js';

/** What an operation does to a target of proxies: its writes in order, and the set of its reads. */
function traps(operation, path) {
  const [writes, reads] = [[], new Set()];
  const proxies = new Map();
  const spy = (value, name) => {
    if (typeof value !== 'object' || value === null) return value;
    const handler = {
      get: (inner, key) => (reads.add(`${name}.${String(key)}`), spy(inner[key], `${name}.${String(key)}`)),
      has: (inner, key) => (reads.add(`${name}.${String(key)}`), key in inner),
      set: (inner, key, next) => writes.push(`${name}.${String(key)}`) > 0 && Reflect.set(inner, key, next),
    };
    if (!proxies.has(value)) proxies.set(value, new Proxy(value, handler));
    return proxies.get(value);
  };
  operation(spy({ a: { b: 1, size: 1, list: [{ n: 1 }] } }, ''), path, 2);
  return { writes, reads };
}

const paths = [
  ['a', 'b'],
  ['a', 'size'],
  ['a', 'new', 'n'],
  ['a', 'list', 0],
  ['a', 'list', 1],
  ['a', 'list', 0, 'n'],
  ['a', 'list', -1],
  ['a', 0],
];

it.each([get, set, setIn].flatMap((operation) => paths.map((path) => [operation, path])))(
  '%o at %j does no more to a proxy than the interpreter does',
  (operation, path) => {
    // A path given as an array is always interpreted.
    const [interpreted, byText] = [traps(operation, path), traps(operation, formatPath(path))];
    expect(byText.writes).toEqual(interpreted.writes);
    expect([...byText.reads].filter((read) => !interpreted.reads.has(read))).toEqual([]);
  },
);

it("runs a proxy's trap once, if it refuses or throws", () => {
  let calls = 0;
  const error = new TypeError('mine');
  expectPathError(() => set(new Proxy({}, { set: () => calls++ < 0 }), 'a', 1), 'read-only');
  const throwing = () => {
    calls++;
    throw error;
  };
  expect(() => set(new Proxy({}, { set: throwing }), 'a', 1)).toThrow(error);
  expect(calls).toBe(2);
});

it('does not subscribe an effect to what it writes', () => {
  const state = reactive({ list: [0], map: new Map() });
  let runs = 0;
  effect(() => {
    runs++;
    set(state, 'list[0]', 1);
    set(state, 'map.k', 1);
  });
  state.list[0] = 5;
  state.list.push(6);
  state.map.delete('k');
  expect(runs).toBe(1);
});

it('writes a key named as a built-in to a draft', () => {
  expect(Object.entries(produce({}, (draft) => void set(draft, 'constructor', 1)))).toEqual([
    ['constructor', 1],
  ]);
});
