import { set, setIn } from 'callbyname';
import { clone, diff } from 'callbyname/reflect';
import { transformSync } from 'esbuild';
import { Map as FixedMap } from 'immutable';
import ts from 'typescript-5';
import { describe, expect, it, vi } from 'vitest';
import { ref, watch } from 'vue';
import { expectPathError } from '../support/errors.js';
import { Bag } from '../support/models.js';

// A copy is independent of its source, or is refused.

const copiers = [clone, (source) => setIn(source, 'label', 'b')];
// oxlint-disable-next-line typescript/no-implied-eval -- the class must be compiled as a user's build would
const instanceOf = (code) => new Function(`${code}; return new Counter()`)();

describe('#private state that only a method reads', () => {
  const code = 'class Counter { #n = 1; label = "a"; read() { return this.#n; } }';

  it.each([
    ['as written', code],
    [
      'after what looks like a comment',
      code.replace('#n = 1;', 'url = "https://a"; slashes = /[/*]\\//; #n = 1;'),
    ],
    ['from TypeScript', ts.transpile(code, { target: ts.ScriptTarget.ES2020 })],
    ['from esbuild', transformSync(code, { target: 'es2020' }).code],
    [
      'in a WeakMap',
      'const all = new WeakMap(); class Counter { constructor() { all.set(this, 1); } read() { return all.get(this); } }',
    ],
  ])('is refused, %s', (_, source) => {
    for (const copy of copiers)
      expectPathError(() => copy(instanceOf(source)), 'read-only', /#private.*clone\(\)/);
  });

  it.each([
    'class Counter { static #made = 0; constructor() { Counter.#made++; } }',
    'class Counter {\n// #n = 1;\nread() { /* return this.#n; */ } }',
    'class Counter { log = () => { /* not this */ }; }',
    'class Counter { selector() { return "a.#b"; } }',
    'const cache = new WeakMap(); class Counter { read() { cache.set(this, 1); return cache.get(this); } }',
  ])('is not seen in %s', (source) => {
    expect(setIn(instanceOf(source), 'label', 'b').label).toBe('b');
  });
});

describe('a clone() method', () => {
  class Shape {
    label = 'a';
    clone() {
      return new Shape();
    }
  }
  class Circle extends Shape {
    radius = 2;
  }
  const fetched = vi.fn();
  class Repository {
    label = 'a';
    clone(folder) {
      fetched(folder);
    }
  }
  class Selfish {
    label = 'a';
    clone() {
      return this;
    }
  }

  it.each([Circle, Repository, Selfish])('of %o does not count', (Class) => {
    const source = new Class();
    expect([clone(source) === source, setIn(source, 'label', 'b') instanceof Class, source.label]).toEqual([
      false,
      true,
      'a',
    ]);
    expect(clone(source)).toStrictEqual(source);
    expect(fetched).not.toHaveBeenCalled();
  });

  it('has what it still shares copied', () => {
    class Cart {
      items = [{ n: 1 }];
      clone() {
        return Object.assign(new Cart(), { items: [...this.items] });
      }
      set first(n) {
        this.items[0].n = n;
      }
    }
    const cart = new Cart();
    clone(cart).items[0].n = 2;
    expect([setIn(cart, 'first', 3).items[0].n, cart.items[0].n]).toEqual([3, 1]);
  });

  it('does not count if it hands over a #private store', () => {
    class Settings {
      #data = { n: 1 };
      get n() {
        return this.#data.n;
      }
      set n(n) {
        this.#data.n = n;
      }
      clone() {
        const copy = new Settings();
        copy.#data = this.#data;
        return copy;
      }
    }
    const write = vi.spyOn(Settings.prototype, 'n', 'set');
    expectPathError(() => setIn(new Settings(), 'n', 2), 'read-only');
    expect(write).not.toHaveBeenCalled();
  });
});

describe('functions in fields', () => {
  it('are bound anew, or shared if they are callbacks', () => {
    class Counter {
      n = 0;
      constructor(public format) {
        this.step = this.step.bind(this);
      }
      step() {
        this.n++;
      }
    }
    const counter = new Counter(() => '');
    const { step, format } = clone(counter);
    step();
    expect([counter.n, format]).toEqual([0, counter.format]);
  });

  it('are refused if they work on the source for good', () => {
    class Counter {
      n = 0;
      step = () => this.n++;
    }
    for (const copy of copiers) expectPathError(() => copy(new Counter()), 'read-only', /"step"/);
    const store = new Map();
    const bag = {
      get: (key) => store.get(key),
      has: (key) => store.has(key),
      set: (key, value) => store.set(key, value),
    };
    expectPathError(() => setIn(bag, 'a', 1), 'read-only', /closure/);
    expect(store.size).toBe(0);
  });
});

describe('setIn through a setter', () => {
  class Model {
    data = { n: 1 };
    other = {};
    hooks = [];
    get n() {
      return this.data.n;
    }
    set n(n) {
      this.data.n = n;
      for (const hook of this.hooks) hook(n);
    }
  }

  it('shares the fields that the setter leaves alone', () => {
    const model = new Model();
    const copy = setIn(model, 'n', 2);
    expect([copy.n, model.n, copy.other === model.other, Object.keys(copy)]).toEqual([
      2,
      1,
      true,
      Object.keys(model),
    ]);
  });

  it('keeps the functions that the setter does not call', () => {
    const model = new Model();
    model.data.format = String;
    expect(setIn(model, 'n', 2).data).toEqual({ n: 2, format: String });
  });

  it("does not call the source's listeners", () => {
    const listener = vi.fn();
    const [model, box] = [Object.assign(new Model(), { hooks: [listener] }), ref(1)];
    watch(box, listener, { flush: 'sync' });
    expectPathError(() => setIn(model, 'n', 2), 'read-only', /listeners/);
    expectPathError(() => setIn(box, 'value', 2), 'read-only', /listeners/);
    expect([listener.mock.calls, model.n, box.value]).toEqual([[], 1, 1]);
  });

  it("shares the entries of the user's own collection", () => {
    const bag = set(new Bag(), 'kept', {});
    expect(setIn(bag, 'a', 1).get('kept')).toBe(bag.get('kept'));
  });
});

it('advises setIn only where it works', () => {
  for (const locked of [Object.freeze({ a: 1 }), FixedMap({ a: 1 })]) {
    expectPathError(() => set(locked, 'a', 2), 'read-only', /with setIn/);
    expect(JSON.stringify(setIn(locked, 'a', 2))).toBe('{"a":2}');
  }
  for (const write of [set, setIn])
    expect(expectPathError(() => write(new URL('a:b'), 'origin', 'x'), 'read-only').message).not.toMatch(
      /setIn/,
    );
});

it('clone ends where a clone() enters its result in the items that it shares', () => {
  class Group {
    constructor(items) {
      this.items = [...items];
      for (const item of items) item.groups.push(this);
    }
    clone() {
      return new Group(this.items);
    }
  }
  const group = new Group([{ id: 1, groups: [] }]);
  const copy = clone(group);
  expect(copy.items[0]).not.toBe(group.items[0]);
  expect(copy.items[0].groups[0]).toBe(copy);
});

it('diff names the entry of a collection that keeps its entries in fields', () => {
  class Fields {
    constructor(entries) {
      Object.assign(this, entries);
    }
    get(name) {
      return this[name];
    }
    has(name) {
      return Object.hasOwn(this, name);
    }
    [Symbol.iterator]() {
      return Object.entries(this).values();
    }
  }
  const changes = diff(
    new Fields({ accept: 'a', host: 'h' }),
    new Fields({ accept: 'b', host: 'h', via: 'v' }),
  );
  expect(changes.map(({ path }) => path)).toEqual(['accept', 'via']);
});
