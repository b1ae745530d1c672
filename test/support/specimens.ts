import vm from 'node:vm';
import { Temporal } from '@js-temporal/polyfill';
import { effect, Signal, signal } from '@preact/signals-core';
import { ObjectId } from 'bson';
import { defineKind } from 'callbyname';
import dayjs from 'dayjs';
import Decimal from 'decimal.js';
import { createDraft, current, enableMapSet, produce } from 'immer';
import * as Immutable from 'immutable';
import { JSDOM } from 'jsdom';
import { DateTime } from 'luxon';
import * as mobx from 'mobx';
import moment from 'moment';
import protobuf from 'protobufjs';
import { Object3D } from 'three';
import { proxy, subscribe } from 'valtio/vanilla';
import { proxyMap, proxySet } from 'valtio/vanilla/utils';
import { reactive, watch } from 'vue';
import { Login, loadedEntity, Member } from './entities.js';
import { hexId, loadedOwner, loadedUser } from './rows.js';

enableMapSet();
mobx.configure({ enforceActions: 'never' });

/**
 * Objects that other people made. Each has:
 *
 * - `make(n)`: one of two versions, for n of 1 or 2
 * - `show(value)`: its data as JSON, by its own library's means
 * - `paths`: its leaves
 * - `writes`: paths that `setIn` can change, each with a value
 * - `change(value)`: changes it in place by its own library's means, if it can be changed
 * - `observe(value, listener)`, and `state(value)` for what else must stay as it is
 * - `remedy(value)`: makes it copyable, for one that has no independent copy
 */
export const specimens = {};

const json = (value) =>
  JSON.stringify(value, (_, inner) =>
    /Map|Set/.test(inner?.[Symbol.toStringTag]) ? Array.from(inner) : inner,
  );
const add = (name, specimen) => {
  specimens[name] = { show: json, writes: {}, paths: [''], ...specimen };
};

add('a Sequelize row', {
  make: (n) =>
    loadedUser({
      id: n,
      name: `Ada ${n}`,
      hash: 'h4sh',
      settings: { theme: { size: n } },
      updatedAt: new Date(n),
      tasks: Array.from({ length: n }, (_, at) => ({ id: at, title: `Task ${n}` })),
    }),
  paths: ['id', 'name', 'settings.theme.size', 'updatedAt', 'tasks[0].id', 'tasks[0].title'],
  writes: { name: 'Bo', 'settings.theme.size': 7, 'tasks[0].title': 'Other' },
  change(row) {
    row.name = row.tasks[0].title = row.settings.theme.size = 'changed';
    row.tasks.pop();
  },
  state: (row) => [row.changed(), row.tasks[0].changed(), row.previous('name'), row.hash],
});

add('a Mongoose document', {
  make: (n) =>
    loadedOwner({
      name: `Ada ${n}`,
      hash: 'h4sh',
      home: { city: `Oslo ${n}`, ...(n === 1 && { zip: '0150' }) },
      pets: Array.from({ length: n }, (_, at) => ({ _id: hexId(at), name: `Rex ${n}` })),
      tags: ['a', 'b'].slice(0, n),
      scores: { chess: n },
      card: { number: `${n}` },
    }),
  show: (owner) =>
    JSON.stringify(owner, [
      '_id',
      'name',
      'home',
      'city',
      'zip',
      'pets',
      'tags',
      'scores',
      'chess',
      'go',
      'card',
      'number',
    ]),
  paths: [
    '_id',
    'name',
    'home.city',
    'home.zip',
    'pets[0]._id',
    'pets[0].name',
    'tags[0]',
    'scores.chess',
    'card.number',
  ],
  writes: {
    name: 'Bo',
    'home.city': 'Rome',
    'pets[0].name': 'Tom',
    'tags[1]': 'c',
    'scores.go': 3,
    'card.number': '9',
  },
  change(owner) {
    owner.name = owner.home.city = owner.pets[0].name = owner.card.number = 'changed';
    owner.tags.push('changed');
    owner.scores.set('chess', 0);
  },
  state: (owner) => [owner.modifiedPaths(), owner.hash, owner.pets[0].ownerDocument() === owner],
});

add('a MikroORM entity', {
  make: (n) =>
    loadedEntity(Member, { id: n, name: `Ada ${n}`, hash: 'h4sh', settings: { theme: { size: n } } }),
  paths: ['id', 'name', 'settings.theme.size'],
  writes: { name: 'Bo', 'settings.theme.size': 7 },
  change: (member) => (member.name = member.settings.theme.size = 'changed'),
  state({ __helper: { __em: manager }, hash }) {
    manager.getUnitOfWork().computeChangeSets();
    return [manager.getUnitOfWork().getChangeSets().length, hash];
  },
});

// Without this, its hash and the getters of Objection's own class are members too.
class ListedLogin extends Login {}
defineKind(ListedLogin, { members: (login) => Object.keys(login.toJSON()) });

add('an Objection model', {
  make: (n) => ListedLogin.fromJson({ id: n, hash: 'h4sh', keys: [{ name: `key ${n}` }] }),
  paths: ['id', 'keys[0].name'],
  writes: { id: 7, 'keys[0].name': 'other' },
  change: (login) => (login.keys[0].name = 'changed'),
});

// These two are the manual's recipes.
defineKind(Signal, { members: () => ['value'], copy: (source) => signal(source.peek()) });
defineKind(Object3D, { members: () => ['name', 'position', 'children'], copy: (object) => object.clone() });

add("Preact's signal", {
  make: (n) => signal({ count: n }),
  paths: ['value.count'],
  writes: { 'value.count': 7, value: 7 },
  change: (source) => (source.value.count = 0),
  observe: (source, listener) => effect(() => void listener(source.value)),
});

add('an object of three.js', {
  make(n) {
    const object = Object.assign(new Object3D(), { name: `mesh ${n}` }).add(new Object3D());
    object.position.x = n;
    return object;
  },
  show: ({ name, position, children }) =>
    json([name, position, children.map((child) => [child.name, child.position])]),
  paths: ['', 'children[0].']
    .flatMap((at) => ['name', 'position.x', 'position.y', 'position.z'].map((path) => at + path))
    .concat('children[0].children'),
  writes: { name: 'other', 'position.x': 7, 'children[0].name': 'other' },
  change: (object) => object.children[0].position.set(9, 9, 9),
  state: (object) => object.children[0].parent === object,
});

const Message = protobuf
  .parse('syntax = "proto3"; message M { string name = 1; int32 count = 2; repeated M parts = 3; }')
  .root.lookupType('M');
add('a protobuf message', {
  make: (n) =>
    Message.fromObject({ name: `m${n}`, ...(n === 2 && { count: 5 }), parts: [{ name: `p${n}` }] }),
  show: (message) => Message.encode(message).finish().toString('hex'),
  paths: ['name', 'parts[0].name', 'parts[0].parts'],
  writes: { count: 3, 'parts[0].name': 'other' },
  change: (message) => (message.parts[0].name = 'changed'),
});

add('a Decimal', { make: (n) => new Decimal(`19.9${n}`), change: (price) => (price.d[0] = 7) });
add('a dayjs date', { make: (n) => dayjs(n * 1e9), change: (day) => day.$d.setTime(0) });
add('a moment', { make: (n) => moment.utc(n * 1e9), change: (time) => time.add(1, 'day') });
add('a luxon date', { make: (n) => DateTime.utc(2024, 3, n) });
add('a Temporal date', { make: (n) => new Temporal.PlainDate(2024, 3, n) });
add('an ObjectId', { make: (n) => new ObjectId(hexId(n)), change: (id) => id.id.fill(9) });

const data = (n) => ({ name: `n${n}`, list: [{ n }], map: new Map([['size', { n }]]), set: new Set([n]) });
const ofData = {
  show: ({ name, list, map, set }) => json([name, list, [...map], [...set]]),
  paths: ['name', 'list[0].n', 'map.size.n', 'set[0]'],
  writes: { name: 'x', 'list[0].n': 7, 'map.size.n': 7, 'map.keys': 7 },
  change({ list, map, set }) {
    list[0].n = map.get('size').n = 0;
    list.push(0);
    map.set('new', 0);
    set.add(0);
  },
};
const observeMobx = (value, listener) => mobx.reaction(() => ofData.show(value), listener);
const observeVue = (value, listener) => watch(value, listener, { deep: true, flush: 'sync' });

class Store {
  constructor(n) {
    mobx.makeAutoObservable(Object.assign(this, data(n)));
  }
  get title() {
    return this.name.toUpperCase();
  }
  rename(name) {
    this.name = name;
  }
}

add('a MobX observable', { ...ofData, make: (n) => mobx.observable(data(n)), observe: observeMobx });
add('a MobX store', {
  ...ofData,
  make: (n) => new Store(n),
  paths: [...ofData.paths, 'title'],
  change(store) {
    store.rename('changed');
    ofData.change(store);
  },
  observe: observeMobx,
});
add('a Vue reactive', { ...ofData, make: (n) => reactive(data(n)), observe: observeVue });
add('a valtio proxy', {
  ...ofData,
  make: (n) => proxy({ ...data(n), map: proxyMap(data(n).map), set: proxySet([n]) }),
  observe: (value, listener) => subscribe(value, listener, true),
});
add('an immer draft', {
  ...ofData,
  make: (n) => createDraft(data(n)),
  state: (draft) => json(current(draft)),
});
add('what immer has frozen', {
  ...ofData,
  make: (n) => produce({}, (draft) => Object.assign(draft, data(n))),
});
add('data from another realm', {
  ...ofData,
  make: (n) =>
    vm.runInNewContext(
      `({ name: 'n${n}', list: [{ n: ${n} }], map: new Map([['size', { n: ${n} }]]), set: new Set([${n}]) })`,
    ),
});
add('leaves from another realm', {
  make: (n) =>
    vm.runInNewContext(
      `[new Date(${n}), /${n}/g, Object.assign(new Error('e'), { more: { n: ${n} } }), new Uint8Array([${n}]), new Uint8Array([${n}]).buffer]`,
    ),
  show: ([date, pattern, error, bytes, buffer]) =>
    json([date, `${pattern}`, `${error}`, error.more, bytes[0], new Uint8Array(buffer)[0]]),
  paths: ['[0]', '[1]', '[2]', '[3]', '[4]'],
  writes: { '[2].more.n': 7, '[3][0]': 7 },
  change([date, , error, bytes, buffer]) {
    date.setTime(0);
    error.more.n = bytes[0] = new Uint8Array(buffer)[0] = 0;
  },
});

const Point = Immutable.Record({ x: 0, size: 0 });
add('Immutable collections', {
  make: (n) =>
    Immutable.OrderedMap({
      size: n,
      rows: Immutable.List(Array.from({ length: n }, () => ({ n }))),
      ids: Immutable.Set([0, n + 4]),
      point: Point({ x: n }),
    }),
  paths: ['size', 'rows[0].n', 'ids[0]', 'ids[1]', 'point.x', 'point.size'],
  writes: { size: 7, 'rows[0].n': 7, 'rows[1]': 7, 'point.x': 7 },
  change: (map) => (map.getIn(['rows', 0]).n = 0),
});

add('a query', {
  make: (n) => new URLSearchParams(`sort=name&size=${n}`),
  show: String,
  paths: ['sort', 'size'],
  writes: { sort: 'age', keys: 'x' },
  change: (query) => query.set('sort', 'changed'),
});
add('a query that repeats a name', {
  make: (n) => new URLSearchParams(`tag=a&tag=${n}`),
  show: String,
  change: (query) => query.append('tag', 'changed'),
});

const { window } = new JSDOM();
const parsed = (html) => Object.assign(window.document.createElement('div'), { innerHTML: html });
add('a classList', {
  make: (n) => parsed(`<p class="a b${n}">`).firstChild.classList,
  show: (classes) => json([...classes]),
  paths: ['[0]', '[1]'],
  remedy: Array.from,
});
add('a NodeList', {
  make: (n) => parsed(`<p>a</p><p>${n}</p>`).querySelectorAll('p'),
  show: (nodes) => json(Array.from(nodes, (node) => node.outerHTML)),
  paths: ['[0]', '[1]'],
  remedy: (nodes) => Array.from(nodes, ({ outerHTML }) => ({ outerHTML })),
});

class Account {
  #balance;
  owner = { name: 'Ada' };
  constructor(balance) {
    this.#balance = balance;
  }
  get balance() {
    return this.#balance;
  }
  set balance(balance) {
    this.#balance = balance;
  }
}
class CopyableAccount extends Account {
  clone() {
    return Object.assign(new CopyableAccount(this.balance), { owner: this.owner });
  }
}
const ofAccount = {
  show: ({ balance, owner }) => json([balance, owner]),
  paths: ['owner.name', 'balance'],
  writes: { balance: 7, 'owner.name': 'Bo' },
  change(account) {
    account.balance = account.owner.name = 0;
  },
};
add('#private state', {
  ...ofAccount,
  make: (n) => new Account(n),
  remedy: ({ balance }) => new CopyableAccount(balance),
});
add('#private state with a shallow clone()', { ...ofAccount, make: (n) => new CopyableAccount(n) });
