import { inspect } from 'node:util';
import fc from 'fast-check';
import { List, OrderedMap } from 'immutable';
import { observable } from 'mobx';
import { describe, expect, test } from 'vitest';
import { expandPath, get, omit, pick } from '../../src/index.js';
import { clone, copyProperties, redact } from '../../src/reflect/index.js';
import { loadedUser } from '../support/rows.js';
import { specimens } from '../support/specimens.js';

const INSPECT = Symbol.for('nodejs.util.inspect.custom');
const onConsole = (value) => inspect(value, { depth: 12 });
function inJson(value) {
  try {
    return JSON.stringify(value) ?? '';
  } catch {
    return '';
  }
}
const everywhere = (value) =>
  inJson(value) + inspect(value, { depth: 12, showHidden: true, customInspect: false });
const owner = () => ({ name: 'Ada', password: 'SECRET' });

class Page {
  items = [{ id: 1 }];
  owner = owner();
  get length() {
    return this.items.length;
  }
  [Symbol.iterator]() {
    return this.items.values();
  }
}
class Handle {
  name = 'ada';
  password = 'SECRET';
  toJSON() {
    return this.name;
  }
}
class Login {
  name = 'ada';
  hash = 'h4sh';
  card = 'c4rd-1234';
  _password = 'h1dden';
  get password() {
    return this._password;
  }
  toJSON() {
    return { name: this.name, card: this.card.slice(-4), password: this.password };
  }
}
class Vault {
  #pin = 'p1n';
  name = 'ada';
  owner = owner();
  get pin() {
    return this.#pin;
  }
}
class Token {
  #password = 'SECRET';
  #serial = 's3rial';
  name = 'ada';
  toJSON() {
    return { name: this.name, serial: this.#serial, password: this.#password };
  }
}
class Quiet {
  name = 'ada';
  hash = 'h4sh';
  get owner() {
    return { name: 'Ada' };
  }
  [INSPECT]() {
    return { name: this.name };
  }
}
class Keys {
  #items = [{ name: 'ci', hash: 'h4sh' }];
  get size() {
    return this.#items.length;
  }
  [Symbol.iterator]() {
    return this.#items.values();
  }
}
class Registry extends Map {
  owner = owner();
}

/** Each has a `password` in a place that no walk lists. */
const unlisted = {
  'an iterable class': () => new Page(),
  'an instance whose JSON is text': () => new Handle(),
  'a subclass of Map': () => new Registry([['a', 1]]),
  'a named member of an array': () => Object.assign([1], { owner: owner() }),
  'a field that is not enumerable': () => Object.defineProperty({ id: 1 }, 'owner', { value: owner() }),
  'a symbol': () => ({ id: 1, [Symbol('owner')]: owner() }),
  'a symbol of an error': () => Object.assign(new Error('e'), { [Symbol('owner')]: owner() }),
  'a date': () => Object.assign(new Date(0), { owner: owner() }),
  'a row': () => loadedUser({ id: 1, name: 'Ada', settings: owner() }),
};
const makers = {
  ...Object.fromEntries(Object.entries(specimens).map(([name, { make }]) => [name, () => make(1)])),
  ...unlisted,
  ...Object.fromEntries([Login, Vault, Token, Quiet, Keys].map((Class) => [Class.name, () => new Class()])),
  'a plain object with a toJSON': () => ({
    name: 'ada',
    hash: 'h4sh',
    toJSON() {
      return { name: this.name };
    },
  }),
};
const MARKS = ['h4sh', 'c4rd', 'h1dden', 'p1n', 's3rial', 'SECRET', 'made-up-password'];

describe.each(Object.entries(makers))('%s', (_, make) => {
  const names = [...new Set(expandPath(make(), '..*').flatMap((path) => path.match(/[a-z_]\w*$/i) ?? []))];
  const patterns = fc.array(fc.constantFrom('..password', 'it.*.*', ...names.map((name) => `..${name}`)), {
    minLength: 1,
    maxLength: 3,
  });
  const runs = { seed: 22, numRuns: 15 };

  test('shows nothing after omit or pick that it hid', () => {
    const check = (list) => {
      const source = { it: make() };
      const unnamed = list.filter((pattern) => !/hash|pin|password|card/.test(pattern));
      const copies = [omit(source, list), pick(source, unnamed), pick(source, ['it.*'])];
      // A wildcard that is aimed at a collection asks for its items.
      if (source.it instanceof Keys) copies.splice(list.includes('it.*.*') ? 0 : 2);
      for (const show of [inJson, onConsole])
        for (const mark of MARKS.filter((text) => !show(source).includes(text)))
          for (const copy of copies) expect(show(copy)).not.toContain(mark);
    };
    fc.assert(fc.property(patterns, check), runs);
  });

  test('shows no match after omit or redact, and stays as it was', () => {
    const check = (list) => {
      const source = { it: make() };
      const before = inJson(source);
      const [omitted, redacted] = [omit(source, list), redact(source, list)];
      for (const name of list
        .filter((pattern) => pattern.startsWith('..'))
        .map((pattern) => pattern.slice(2))) {
        expect(inJson(omitted.it)).not.toContain(`"${name}":`);
        expect(inJson(redacted.it)).not.toMatch(new RegExp(`"${name}":(?!\\[?"\\[redacted)`));
      }
      const printed = list.includes('..password') ? onConsole([omitted, redacted]) : '';
      expect(printed).not.toContain('SECRET');
      expect(JSON.parse(JSON.stringify(redacted))).toStrictEqual(redacted);
      expect(inJson(source)).toBe(before);
    };
    fc.assert(fc.property(patterns, check), runs);
  });
});

test.each(Object.entries(unlisted))('a pattern that leaves out reaches %s', (_, make) => {
  const source = { it: make() };
  const ignore = ['..password'];
  const copies = [
    omit(source, ignore),
    clone(source, { ignore }),
    copyProperties(source, { it: null }, { ignore }),
  ];
  for (const copy of copies) expect(everywhere(copy)).not.toContain('SECRET');
  expect(everywhere(source)).toContain('SECRET');
});

test('an iterable class keeps its class, its items and its other fields', () => {
  const page = omit(new Page(), ['owner.password']);
  expect([page instanceof Page, [...page], page.owner]).toEqual([true, [{ id: 1 }], { name: 'Ada' }]);
  expect(omit(new Registry([['a', 1]]), ['*']).owner).toEqual(owner());
});

test('a hidden member stays readable, and shows once it is assigned to', () => {
  const login = omit(new Login(), ['password']);
  expect([login.hash, inJson(login)]).toEqual(['h4sh', '{"name":"ada","card":"1234"}']);
  login.hash = 'new';
  expect(inJson(login)).toContain('"hash":"new"');
});

test('what only toJSON shows is a member', () => {
  const token = omit(new Token(), ['password']);
  expect([inJson(token), onConsole(token)]).toEqual(['{"name":"ada","serial":"s3rial"}', "{ name: 'ada' }"]);
});

test('pick shows a hidden member that it is asked for by name', () => {
  expect(inJson(pick(new Login(), ['hash']))).toBe('{"hash":"h4sh"}');
});

test.each(['headers.Authorization', '..AUTHORIZATION'])('%s matches the header that get reads', (pattern) => {
  const request = { headers: new Headers({ Authorization: 'same', Accept: 'same' }) };
  expect(get(request, 'headers.Authorization')).toBe('same');
  expect([...omit(request, [pattern]).headers.keys()]).toEqual(['accept']);
  expect([...clone(request, { ignore: [pattern] }).headers.keys()]).toEqual(['accept']);
  expect([...pick(request, [pattern]).headers.keys()]).toEqual(['authorization']);
  expect(redact(request, [pattern])).toEqual({ headers: { accept: 'same', authorization: '[redacted]' } });
});

test('fields are searched however deep they go', () => {
  let chain = owner();
  for (let at = 0; at < 20_000; at++) chain = { next: chain };
  let end = omit(Object.assign([], { chain }), ['..password']).chain;
  while (end.next) end = end.next;
  expect(end).toEqual({ name: 'Ada' });
});

test('the items that a pattern is aimed at show, unless the collection chose to hide them', () => {
  class Masked extends Keys {
    toJSON() {
      return { count: this.size };
    }
  }
  expect(inJson(omit(new Keys(), ['[*].hash']))).toBe('[{"name":"ci"}]');
  expect(onConsole(pick(new Keys(), ['[0].name']))).toBe("[ { name: 'ci' } ]");
  expect(inJson(omit(new Masked(), ['[*].name']))).toBe('[]');
});

test('a Map that stands for a collection has its entries in JSON if that had', () => {
  const users = observable.map({ ada: owner() });
  expect(inJson(omit(users, ['..password']))).toBe('[["ada",{"name":"Ada"}]]');
  expect(inJson(pick(users, ['*.name']))).toBe('[["ada",{"name":"Ada"}]]');
});

test('omit reaches what only a JSON array shows, and the JSON stays an array', () => {
  class Team {
    #members = [owner(), { name: 'Bo' }];
    toJSON() {
      return this.#members;
    }
  }
  expect(inJson(omit({ team: new Team() }, ['..password']))).toBe('{"team":[{"name":"Ada"},{"name":"Bo"}]}');
});

test('an entry of a model that has no delete is left out by omit, and refused by clone', () => {
  class Model {
    attributes = owner();
    get(name) {
      return this.attributes[name];
    }
    has(name) {
      return name in this.attributes;
    }
    toJSON() {
      return { ...this.attributes };
    }
  }
  expect(inJson(omit(new Model(), ['password']))).toBe('{"name":"Ada"}');
  expect(() => clone(new Model(), { ignore: ['password'] })).toThrow('an entry to leave out');
  expect(inJson(clone(new Model(), { ignore: ['..password'] }))).toBe('{"name":"Ada"}');
});

test('redact keeps the other members of an observable with a toJSON of its own', () => {
  const user = observable({ id: 0, ...owner() });
  Object.defineProperty(user, 'toJSON', { value: () => ({ ...user }) });
  expect(redact(user, ['..password'])).toEqual({ id: 0, name: 'Ada', password: '[redacted]' });
});

test('clone leaves an ignored entry out of a Map', () => {
  expect([...clone(new Map(Object.entries(owner())), { ignore: ['password'] })]).toEqual([['name', 'Ada']]);
});

test('omit of an item by its position keeps the class of what has a toJSON', () => {
  class Post {
    tags = ['a', 'b', 'c'];
    toJSON() {
      return { tags: this.tags };
    }
  }
  for (const [pattern, json] of [
    ['tags[0]', '{"tags":["b","c"]}'],
    ['tags[-1]', '{"tags":["a","b"]}'],
  ]) {
    const post = omit(new Post(), [pattern]);
    const map = omit(OrderedMap({ tags: List(['a', 'b', 'c']) }), [pattern]);
    expect([post instanceof Post, OrderedMap.isOrderedMap(map)]).toEqual([true, true]);
    expect([inJson(post), inJson(map)]).toEqual([json, json]);
  }
});

test('omit by position reaches an item that toJSON adds', () => {
  class Post {
    tags = ['a', 'b'];
    toJSON() {
      return { tags: ['SECRET', ...this.tags] };
    }
  }
  expect(inJson(omit(new Post(), ['tags[0]']))).toBe('{"tags":["a","b"]}');
});

test('omit does not use the entries of a cache', () => {
  class Cache {
    #entries = new Map([['ada', owner()]]);
    hits = [];
    get(key) {
      this.hits.push(key);
      return this.#entries.get(key);
    }
    has(key) {
      return this.#entries.has(key);
    }
    [Symbol.iterator]() {
      return this.#entries.entries();
    }
  }
  const cache = new Cache();
  expect(omit(cache, ['..password']).get('ada')).toEqual({ name: 'Ada' });
  expect(cache.hits).toEqual([]);
});
