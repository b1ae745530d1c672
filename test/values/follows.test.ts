import { Collection } from '@mikro-orm/postgresql';
import { defineKind, set, setIn, unsetIn } from 'callbyname';
import { clone, diff, flatten, patch } from 'callbyname/reflect';
import { describe, expect, it } from 'vitest';
import { loadedEntity, loadedShelf, Member, Shelf } from '../support/entities.js';
import { expectPathError } from '../support/errors.js';

// A copy that goes through setters or entries reads back, and does not follow its source. Otherwise it is refused.

describe('a MikroORM entity', () => {
  it('has a clone that keeps the values it was made with', () => {
    const member = loadedEntity(Member, { id: 1, name: 'old' });
    const before = clone(member);
    member.name = 'new';
    expect(diff(before, member)).toEqual([{ op: 'replace', path: 'name', before: 'old', after: 'new' }]);
  });

  it('is refused where a relation cannot be taken along', () => {
    for (const shelf of [loadedEntity(Shelf, { id: 1, name: 'top' }), loadedShelf(['a'])]) {
      expectPathError(() => setIn(shelf, 'name', 'low'), 'read-only', /toJSON.*defineKind/);
      expect(shelf.name).toBe('top');
    }
  });

  it('lists the items of a collection that is defined as a list', () => {
    defineKind(Collection, { kind: 'list' });
    expect(Object.keys(flatten(loadedShelf(['a']))).join()).toBe(
      'id,name,books[0].id,books[0].title,books[0].shelf',
    );
  });
});

describe('a record whose setter writes outside it', () => {
  const names = {};
  class Row {
    constructor(public _id) {}
    get name() {
      return names[this._id];
    }
    set name(name) {
      names[this._id] = name;
    }
    toJSON() {
      return { name: this.name };
    }
  }

  it.each([
    (row) => setIn(row, 'name', 'new'),
    (row) => unsetIn(row, 'name'),
    (row) => patch(row, [{ op: 'replace', path: 'name', after: 'new' }]),
  ])('is refused, and keeps its value: %s', (edit) => {
    const row = set(new Row(1), 'name', 'old');
    expectPathError(() => edit(row), 'read-only', /outside it/);
    expect(row.name).toBe('old');
  });
});

it('a record that reads from a session is not cloned as a view of it', () => {
  class Session {
    log = () => {};
    rows = new Map([[1, { name: 'old' }]]);
  }
  class Row {
    constructor(public _session) {}
    get name() {
      return this._session.rows.get(1).name;
    }
    toJSON() {
      return { name: this.name };
    }
  }
  expectPathError(() => clone(new Row(new Session())), 'read-only', /defineKind/);
});

describe('a collection whose entries lie outside it', () => {
  const entries = new Map();
  class Settings {
    get(key) {
      return entries.get(key);
    }
  }
  Object.assign(Settings.prototype, {
    has: (key) => entries.has(key),
    set: (key, value) => void entries.set(key, value),
    delete: (key) => entries.delete(key),
    [Symbol.iterator]: () => entries.entries(),
  });

  it.each([
    (settings) => setIn(settings, 'theme', 'light'),
    (settings) => setIn(settings, 'font', 'serif'),
    (settings) => unsetIn(settings, 'theme'),
    (settings) => clone(settings, { ignore: ['theme'] }),
  ])('is refused, and keeps them: %s', (edit) => {
    entries.set('theme', 'dark');
    expectPathError(() => edit(new Settings()), 'read-only', /outside it/);
    expect([...entries]).toEqual([['theme', 'dark']]);
  });
});
