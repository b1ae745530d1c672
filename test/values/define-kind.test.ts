import { defineKind, get, getAll, has, omit, setIn } from 'callbyname';
import { clone, diff, flatten, mapLeaves, patch } from 'callbyname/reflect';
import { toCsv } from 'callbyname/table';
import { describe, expect, it } from 'vitest';
import { expectPathError } from '../support/errors.js';

const pathsOf = (changes) => changes.map(({ path }) => path);

describe('a value', () => {
  class Point {
    constructor(public x = 1) {}
    toString() {
      return `(${this.x})`;
    }
  }
  class Pixel extends Point {}
  defineKind(Point, { kind: 'value' });

  it.each([Point, Pixel])('of %o is one leaf', (Class) => {
    const pin = { at: new Class() };
    expect([Object.keys(flatten(pin)), getAll(pin, 'at.*'), getAll(pin, '..x')]).toEqual([['at'], [], []]);
    expect([toCsv([pin]), get(pin, 'at.x')]).toEqual(['at\r\n(1)\r\n', 1]);
  });

  it('is compared and copied by what it holds', () => {
    const pin = { at: new Point() };
    expect(diff(pin, { at: new Point() })).toEqual([]);
    expect(pathsOf(diff(pin, { at: new Point(2) }))).toEqual(['at']);
    expect(clone(pin).at).not.toBe(pin.at);
    expect(clone(pin)).toStrictEqual(pin);
  });

  it('yields to isLeaf', () => {
    expect(flatten({ at: new Point() }, { isLeaf: () => false })).toEqual({ 'at.x': 1 });
  });

  it.each([Array, Map, Set, Error])('may be a subclass of %o', (Base) => {
    class Whole extends Base {}
    defineKind(Whole, { kind: 'value' });
    const make = (n) => ({ it: Base === Array ? Whole.of(n) : new Whole(Base === Error ? n : [['a', n]]) });
    expect([Object.keys(flatten(make(1))), getAll(make(1), 'it.*')]).toEqual([['it'], []]);
    expect([diff(make(1), clone(make(1))), pathsOf(diff(make(1), make(2)))]).toEqual([[], ['it']]);
  });
});

describe('a list', () => {
  class Queue {
    label = 'jobs';
    constructor(public jobs) {}
    [Symbol.iterator]() {
      return this.jobs.values();
    }
  }
  defineKind(Queue, { kind: 'list' });
  const make = (n) => ({ queue: new Queue([{ n: 0 }, { n }]) });

  it('is what it iterates over, with no size of its own', () => {
    expect(flatten(make(1))).toEqual({ 'queue[0].n': 0, 'queue[1].n': 1 });
    expect([get(make(1), 'queue[1].n'), has(make(1), 'queue[1]'), has(make(1), 'queue[2]')]).toEqual([
      1,
      true,
      false,
    ]);
  });

  it('is copied with its class', () => {
    const source = make(1);
    expect(setIn(source, 'queue[1].n', 2)).toStrictEqual(make(2));
    expect(patch(source, diff(source, make(2)))).toStrictEqual(make(2));
    clone(source).queue.jobs[1].n = 9;
    expect(source).toStrictEqual(make(1));
  });

  it('may have an array for its copy', () => {
    class Backlog extends Queue {}
    defineKind(Backlog, { copy: (backlog) => [...backlog] });
    const source = new Backlog([{ n: 1 }]);
    expect([clone(source), setIn(source, '[0].n', 2)]).toStrictEqual([[{ n: 1 }], [{ n: 2 }]]);
    expect(clone(source)[0]).not.toBe(source.jobs[0]);
  });

  it('must be iterable', () => {
    class Heap {}
    defineKind(Heap, { kind: 'list' });
    expect(() => flatten(new Heap())).toThrow(/"Heap" a list, but it cannot be iterated/);
  });
});

describe('an object', () => {
  it('is looked into although its JSON is text, from the call on', () => {
    class Money {
      amount = 5;
      toJSON() {
        return `${this.amount} EUR`;
      }
    }
    expect(getAll(new Money(), '*')).toEqual([]);
    defineKind(Money, { kind: 'object' });
    expect(getAll(new Money(), '*')).toEqual([5]);
  });

  class Cell {
    #content;
    reads = 0;
    constructor(content) {
      this.#content = content;
    }
    get content() {
      return this.#content;
    }
    set content(content) {
      this.#content = content;
    }
  }
  defineKind(Cell, { members: () => ['content'], copy: (cell) => new Cell(cell.content) });
  Object.freeze(Cell.prototype);

  it('lists the members that are given', () => {
    expect([flatten(new Cell(1)), toCsv([new Cell(1)])]).toEqual([{ content: 1 }, 'content\r\n1\r\n']);
    expect(diff(new Cell(1), Object.assign(new Cell(1), { reads: 3 }))).toEqual([]);
  });

  it('is copied by its definition, and then in depth', () => {
    const cell = new Cell({ n: 1 });
    const copies = [clone(cell), setIn(cell, 'content.n', 2), mapLeaves(cell, (n) => n * 3)];
    expect(copies.map(({ content }) => content.n)).toEqual([1, 2, 3]);
    copies[0].content.n = 9;
    expect(cell.content).toEqual({ n: 1 });
  });
});

describe('what is shared', () => {
  class Connection {
    password = 'p';
    open = true;
  }
  defineKind(Connection, { copy: 'share' });
  const app = { db: new Connection() };

  it('is in a copy as itself', () => {
    expect(clone(app).db).toBe(app.db);
    expect(mapLeaves(app, (leaf) => leaf).db).toBe(app.db);
  });

  it('is never changed, and never keeps what is to be left out', () => {
    expectPathError(() => setIn(app, 'db.open', false), 'read-only', /defineKind/);
    expectPathError(() => clone(app, { ignore: ['..password'] }), 'read-only', /"db"/);
    expect(omit(app, ['..password'])).toStrictEqual({ db: { open: true } });
    expect(app.db).toEqual({ password: 'p', open: true });
  });
});

it.each([
  [Object, {}, /always data/],
  [Array, {}, /always data/],
  [() => {}, {}, /takes a class/],
  [class {}, undefined, /give \{ kind/],
  [class {}, { kind: 'leaf' }, /kind must be/],
  [class {}, { members: ['x'] }, /members must be/],
  [class {}, { copy: 'shared' }, /copy must be/],
  [class {}, { clone: 'share' }, /"clone" is not/],
])('defineKind refuses %o with %o', (Class, definition, message) => {
  expect(() => defineKind(Class, definition)).toThrow(message);
});

it('a defined copy must be a new object, and may be written with clone', () => {
  class Same {}
  class Counted {
    copies = 0;
  }
  defineKind(Same, { copy: (same) => same });
  defineKind(Counted, { copy: (counted) => Object.assign(clone(counted), { copies: counted.copies + 1 }) });
  expect(() => clone(new Same())).toThrow(/must give a new object/);
  expect(clone(new Counted()).copies).toBe(1);
});
