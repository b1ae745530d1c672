import vm from 'node:vm';
import { ObjectId } from 'bson';
import { get, getAll, has, invoke, set, unset } from 'callbyname';
import {
  clone,
  commonValues,
  copyProperties,
  diff,
  dump,
  flatten,
  mapLeaves,
  patch,
  search,
  template,
  walk,
} from 'callbyname/reflect';
import { bind, inferFields } from 'callbyname/schema';
import { toCsv, toTable } from 'callbyname/table';
import { toXml } from 'callbyname/xml';
import Decimal from 'decimal.js';
import { List } from 'immutable';
import { describe, expect, it } from 'vitest';
import { z } from 'zod';
import { expectPathError } from '../support/errors.js';
import { Person } from '../support/models.js';
import { loadedOwner, loadedUser, User } from '../support/rows.js';

const paths = (found) => found.map(({ path }) => path);

class Money {
  #cents;
  currency = 'EUR';
  constructor(cents) {
    this.#cents = cents;
  }
  toJSON() {
    return this.#cents / 100;
  }
}

describe('a value', () => {
  const row = { price: new Decimal('19.99'), fee: new Money(150) };

  it('is printed, searched and exported by its primitive', () => {
    expect(dump(row)).toBe('Object\n  price: 19.99 (Decimal)\n  fee: 1.5 (Money)');
    expect([search(row, '19.9'), search(row, 1.5)]).toEqual([['price'], ['fee']]);
    expect(toTable([row])).toEqual({ columns: ['price', 'fee'], rows: [['19.99', 1.5]] });
    expect(toXml({ row }, z.object({ row: z.unknown() }))).toContain('<price>19.99</price><fee>1.5</fee>');
  });

  it('is compared by its class too', () => {
    expect(
      paths(diff([new Money(1), new Money(1), new Decimal(1)], [new Money(1), new Money(2), '1'])),
    ).toEqual(['[1]', '[2]']);
  });

  it('still has members for a path or a schema that names them', () => {
    expect([get(row, 'price.d[0]'), getAll(row, 'price.*')]).toEqual([19, []]);
    expect(bind(z.object({ fee: z.object({ currency: z.string() }) }), row).data).toEqual({
      fee: { currency: 'EUR' },
    });
  });

  it('is patched by a diff that has been through JSON', () => {
    const changes = JSON.parse(JSON.stringify(diff(row, { ...row, price: 5 })));
    expect(patch(row, changes).price).toBe(5);
  });

  it('may write its toJSON with this library', () => {
    class Flat {
      a = { b: 1 };
      toJSON() {
        return flatten(clone(this));
      }
    }
    expect(JSON.stringify(new Flat())).toBe('{"a.b":1}');
  });
});

describe('an error', () => {
  const failure = (status, cause) => Object.assign(new Error('failed', { cause }), { status });

  it('is compared by its members and its cause', () => {
    const others = [
      failure(1, { a: 1 }),
      failure(2, { a: 1 }),
      failure(1, { a: 2 }),
      new TypeError('failed'),
    ];
    expect(others.map((other) => paths(diff([failure(1, { a: 1 })], [other])))).toEqual([
      [],
      ['[0]'],
      ['[0]'],
      ['[0]'],
    ]);
  });

  it('is the same in whichever file Bun says it was made, but not at another line of its own', () => {
    const withMember = (name, value) => Object.defineProperty(new Error('a'), name, { value });
    const differs = (name) => diff(...[1, 2].map((value) => withMember(name, value))).length > 0;
    expect(['sourceURL', 'originalLine', 'line'].map(differs)).toEqual([false, false, true]);
  });

  it('is copied with them, even if it is its own cause', () => {
    const error = failure(1, {});
    error.cause.error = error;
    const copy = clone(error);
    expect([copy.cause.error === copy, copy.stack, diff(error, copy)]).toEqual([true, error.stack, []]);
    expect(clone(new DOMException('late', 'TimeoutError'))).toMatchObject({
      name: 'TimeoutError',
      message: 'late',
    });
  });
});

describe('an export without columns', () => {
  it("holds a row's attributes and associations", () => {
    const users = [
      loadedUser({
        id: 1,
        name: 'Ada',
        hash: 'h',
        tasks: [
          { id: 1, title: 'a' },
          { id: 2, title: 'b' },
        ],
      }),
    ];
    expect(toCsv(users)).toBe('id,name,tasks[*].id,tasks[*].title\r\n1,Ada,"1, 2","a, b"\r\n');
    expect(toCsv(users, ['hash'])).toBe('hash\r\nh\r\n');
  });

  it('leaves out the state that toJSON does, and keeps what is computed', () => {
    class Account extends Person {
      hash = 'h';
      toJSON() {
        return { first: this.first };
      }
    }
    expect(paths(inferFields([new Account()]))).toEqual(['first', 'full']);
  });

  it('writes the JSON of an instance that shows itself under other names', () => {
    const user = Object.assign(User.build({ name: 'Ada' }), { toJSON: () => ({ login: 'ada' }) });
    expect(toTable([{ user }])).toEqual({ columns: ['user'], rows: [['{"login":"ada"}']] });
  });

  it('writes the JSON of a row that holds only what a query computed', () => {
    const totals = User.build({ count: 3 }, { raw: true, isNewRecord: false });
    expect(toTable([{ totals }]).rows).toEqual([['{"count":3}']]);
  });

  it('takes a date from another realm for a date', () => {
    const rows = [{ at: vm.runInNewContext('new Date(0)') }];
    expect([toCsv(rows), inferFields(rows)[0].kind]).toEqual(['at\r\n1970-01-01\r\n', 'date']);
    expect(bind(z.object({ at: z.date() }), rows[0]).data).toEqual({ at: new Date(0) });
  });
});

describe('a stored record', () => {
  it('loses an attribute to unset, or says that it will not', () => {
    const [owner, user] = [loadedOwner({ home: { city: 'Oslo', zip: '1' } }), loadedUser({ id: 1 })];
    expect([unset(owner, 'home.city'), unset(owner, 'name'), owner.toObject().home]).toEqual([
      true,
      false,
      { zip: '1' },
    ]);
    expectPathError(() => unset(user, 'id'), 'read-only');
  });

  it('is cloned without what is ignored, hidden or not', () => {
    const user = clone(loadedUser({ id: 1, name: 'Ada', hash: 'h', tasks: [{ id: 2, title: 'a' }] }), {
      ignore: ['id', 'hash', 'tasks[*].id'],
    });
    expect(JSON.stringify(user.get({ plain: true }))).toBe('{"name":"Ada","tasks":[{"title":"a"}]}');
    const owner = clone(loadedOwner({ hash: 'h', pets: [{ name: 'Rex' }] }), { ignore: ['pets[*].name'] });
    expect([owner.hash, owner.pets[0].name, owner.isNew]).toEqual(['h', undefined, false]);
  });

  it('has its leaves mapped through its setters', () => {
    const shout = (leaf) => (typeof leaf === 'string' ? leaf.toUpperCase() : leaf);
    const user = mapLeaves(
      loadedUser({ id: 1, name: 'a', settings: { theme: 'b' }, tasks: [{ title: 'c' }] }),
      shout,
    );
    expect([user.toJSON(), user.changed()]).toEqual([
      { id: 1, name: 'A', settings: { theme: 'B' }, tasks: [{ title: 'C' }] },
      ['name', 'settings'],
    ]);
    expect(mapLeaves(loadedOwner({ home: { city: 'a' }, tags: ['b'] }), shout).toJSON()).toMatchObject({
      home: { city: 'A' },
      tags: ['B'],
    });
  });

  it('gives another its members, and nothing to share', () => {
    const from = loadedUser({ id: 1, name: 'Ada', settings: { a: 1 } });
    const to = copyProperties(from, User.build(), { ignore: ['id'] });
    to.settings.a = 2;
    expect([from.settings.a, to.name, to.id, to.isNewRecord]).toEqual([1, 'Ada', null, true]);
    const owner = loadedOwner({ pets: [{ name: 'Rex' }] });
    copyProperties(owner, loadedOwner({}), { ignore: ['_id'] }).pets[0].name = 'Tom';
    expect([owner.pets[0].name, owner.modifiedPaths()]).toEqual(['Rex', []]);
  });
});

describe('a keyed collection', () => {
  it('has entries that beat its methods, which can still be called', () => {
    const query = set(new URLSearchParams('size=20'), 'sort', 'name');
    invoke(query, 'append', 'a', '1');
    invoke(query, 'sort');
    expect([get(query, 'size'), get(query, 'sort'), `${query}`]).toEqual([
      '20',
      'name',
      'a=1&size=20&sort=name',
    ]);
    expect([...invoke(new Map([['keys', 1]]), 'keys')]).toEqual(['keys']);
    expect([template('{{q}}')({ q: query }), get(new URLSearchParams('a=1'), 'size')]).toEqual([
      `${query}`,
      1,
    ]);
  });

  it('is not what answers with a promise', () => {
    const late = () => Promise.reject(new Error('offline'));
    class Client {
      get = late;
      has = late;
      set = late;
    }
    const client = new Client();
    expect([has(client, 'ttl'), get(client, 'ttl', 60), set(client, 'ttl', 5).ttl]).toEqual([false, 60, 5]);
  });

  it.each([
    [
      new Map(),
      new Map([
        [1.5, 'a'],
        [1e12, 'b'],
      ]),
    ],
    [
      new Map([['1', 'a']]),
      new Map([
        ['1', 'a'],
        [1, 'b'],
      ]),
    ],
    [
      new Map([
        [{ a: 1 }, 1],
        [{ a: 2 }, 2],
      ]),
      new Map([
        [{ a: 2 }, 3],
        [{ a: 1 }, 1],
      ]),
    ],
  ])('keeps the types of its keys through a patch, case %#', (a, b) => {
    expect(patch(a, diff(a, b))).toEqual(b);
    expect(diff(b, new Map([...b].reverse()))).toEqual([]);
  });
});

describe('a list', () => {
  class Chain {
    head;
    size = 0;
    constructor(...items) {
      for (const item of items.reverse()) this.head = { item, next: this.head, at: this.size++ };
    }
    *[Symbol.iterator]() {
      for (let link = this.head; link; link = link.next) yield link.item;
    }
  }

  it("of the user's own is read by position and wildcard, and copied", () => {
    const chain = new Chain({ n: 1 }, { n: 2 });
    expect([get(chain, '[1].n'), getAll(chain, '*.n'), flatten(chain)]).toEqual([
      2,
      [1, 2],
      { '[0].n': 1, '[1].n': 2 },
    ]);
    const other = new Chain({ n: 1 }, { n: 5 });
    expect([...patch(chain, diff(chain, other))]).toEqual([...other]);
    expect([[...mapLeaves(chain, (n) => -Number(n))], [...chain]]).toEqual([
      [{ n: -1 }, { n: -2 }],
      [{ n: 1 }, { n: 2 }],
    ]);
    expectPathError(() => mapLeaves(new Chain(1), (n) => -Number(n)), 'read-only', /Spread it/);
  });

  it('is no object that has data beside its items', () => {
    const page = Object.assign(new Chain(1), { total: 40 });
    expect(Object.keys(flatten(page))).toContain('total');
  });

  it('that is persistent is matched by id', () => {
    const [a, b] = [List([{ id: 1 }, { id: 2 }]), List([{ id: 2, n: 1 }, { id: 1 }])];
    const changes = diff(a, b, { keyBy: 'id' });
    expect([changes.map(({ op }) => op), patch(a, changes).toJS()]).toEqual([['move', 'add'], b.toJS()]);
  });
});

describe('a getter that keeps making objects', () => {
  class Size {
    width = 1;
    get corners() {
      return [new Vector(this.width)];
    }
  }
  class Vector {
    constructor(public x) {}
    get negated() {
      return new Vector(-this.x);
    }
    get size() {
      return new Size();
    }
  }

  it('is not followed into a class that the walk is inside', () => {
    const vector = new Vector(3);
    expect(flatten(vector)).toEqual({ x: 3, 'size.width': 1 });
    expect(paths([...walk(vector)])).toEqual(['', 'x', 'size', 'size.width']);
    expect([paths(diff(vector, new Vector(4))), paths(inferFields([vector]))]).toEqual([
      ['x'],
      ['x', 'size.width'],
    ]);
    expect(commonValues([vector, new Vector(3)])).toEqual({ x: 3, size: { width: 1 } });
    expect(template('{{vector}}')({ vector })).toBe('{"x":3,"size":{"width":1}}');
  });

  it('is not one that gives the same objects each time', () => {
    class Tree {
      #children;
      constructor(
        public id,
        ...children
      ) {
        this.#children = children;
      }
      get children() {
        return [...this.#children];
      }
    }
    expect(flatten(new Tree(1, new Tree(2)))).toEqual({
      id: 1,
      'children[0].id': 2,
      'children[0].children': [],
    });
  });
});

it('compares #private state that shows through toJSON or as text', () => {
  class Tagged {
    #tag;
    name = 'a';
    constructor(tag) {
      this.#tag = tag;
    }
    toString() {
      return this.#tag;
    }
  }
  class Shown extends Tagged {
    toJSON() {
      return { name: this.name, tag: this.toString() };
    }
  }
  for (const Class of [Tagged, Shown])
    expect(['x', 'y'].map((tag) => paths(diff([new Class('x')], [new Class(tag)])))).toEqual([[], ['[0]']]);
});

it('matches ids that are values', () => {
  const items = (...ids) => ids.map((id) => ({ _id: new ObjectId(String(id).repeat(24)) }));
  expect(diff(items(1, 2), items(2, 1), { keyBy: '_id' })).toMatchObject([{ op: 'move' }]);
});
