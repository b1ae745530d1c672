// The kinds of object that generated data may hold. `make(n)` gives one of two versions, and `paths` lead into it.
import { inspect } from 'node:util';
import vm from 'node:vm';
import { ObjectId } from 'bson';
import dayjs from 'dayjs';
import Decimal from 'decimal.js';
import { List, OrderedMap } from 'immutable';
import { DataTypes, Sequelize } from 'sequelize';
import { reactive } from 'vue';
import { Account, CopyableAccount, Employee, Faulty, Login, Owner, Person } from './own-classes.js';

// Rows are only built: nothing connects.
const Row = new Sequelize({ dialect: 'postgres' }).define(
  'Row',
  { name: DataTypes.STRING },
  { timestamps: false },
);
Row.prototype[inspect.custom] = function () {
  return { class: 'Row', ...this.dataValues };
};

// Its own way of printing never ends once a write has spoilt its digits.
Decimal.prototype[inspect.custom] = function () {
  return { class: 'Decimal', s: this.s, e: this.e, d: this.d };
};

const record = (n) => ({ id: n, list: [{ id: n }] });
const OF_RECORD = ['id', 'list', 'list[0].id', 'list[1]'];
const OF_PERSON = ['name', 'home.city', 'home.zip', 'greet'];
const OF_ACCOUNT = ['balance', 'owner.name'];

function cycle(n) {
  const parent = { id: n, list: [] };
  parent.list.push({ parent });
  return parent;
}

function shared(n) {
  const both = { id: n };
  return { left: both, right: both };
}

const withGetter = (n) => ({
  id: n,
  get twice() {
    return [this.id, this.id].join();
  },
});

const specimen = (make, ...paths) => ({ make, paths: paths.flat() });

export const SPECIMENS = {
  plain: specimen(record, OF_RECORD),
  'keyed list': specimen((n) => [n, 3, 3 - n].map((id) => ({ id, qty: id * n })), '[0].id', '[-1].qty'),
  'no prototype': specimen((n) => Object.assign(Object.create(null), record(n)), OF_RECORD),
  frozen: specimen((n) => Object.freeze(record(n)), OF_RECORD, 'more'),
  sealed: specimen((n) => Object.seal(record(n)), OF_RECORD, 'more'),
  sparse: specimen((n) => Object.assign([], { 0: 'a', [n + 1]: 'b' }), '[0]', '[1]', '[2]', 'length'),
  cycle: specimen(cycle, 'id', 'list[0].parent', 'list[0].parent.id'),
  shared: specimen(shared, 'left', 'left.id', 'right.id'),
  'own getter': specimen(withGetter, 'id', 'twice'),
  function: specimen((n) => Math.max.bind(null, n), 'name', 'call'),
  fields: specimen((n) => new Person(n), OF_PERSON),
  accessors: specimen((n) => new Employee(n), OF_PERSON, 'pay', 'initial'),
  'throwing getter': specimen((n) => new Faulty(n), 'id', 'total'),
  'JSON text': specimen((n) => new Owner(n), 'name', 'token', 'toJSON'),
  'JSON object': specimen((n) => new Login(n), 'name', 'token', 'toJSON'),
  private: specimen((n) => new Account(n), OF_ACCOUNT),
  'private with clone': specimen((n) => new CopyableAccount(n), OF_ACCOUNT),
  Map: specimen((n) => new Map(Object.entries(record(n))), OF_RECORD, 'size', 'has'),
  'Map of numbers': specimen((n) => new Map([[n, { id: n }]]), '[1]', '[1].id', '["1"]'),
  Set: specimen((n) => new Set([n, { id: n }]), '[0]', '[1].id', 'size', 'has'),
  Date: specimen((n) => new Date(n * 1e9), 'getTime', 'toISOString'),
  RegExp: specimen((n) => new RegExp(`a{${n}}`, 'g'), 'source', 'lastIndex', 'test'),
  error: specimen((n) => Object.assign(new TypeError(`e${n}`), { stack: 'e', id: n }), 'message', 'id'),
  URL: specimen((n) => new URL(`https://example.com/${n}?a=1`), 'pathname', 'searchParams.a', 'toString'),
  URLSearchParams: specimen((n) => new URLSearchParams(`id=${n}&name=x`), 'id', 'name', 'size', 'get'),
  bytes: specimen((n) => Uint8Array.of(n, 7), '[0]', '[-1]', '[2]', 'length'),
  'other realm': specimen(vm.runInNewContext('(n) => ({ id: n, list: [{ id: n }] })'), OF_RECORD),
  Decimal: specimen((n) => new Decimal(`19.9${n}`), 'd[0]', 'e', 'toFixed'),
  dayjs: specimen((n) => dayjs(n * 1e9), '$y', 'valueOf'),
  ObjectId: specimen((n) => new ObjectId(String(n).padStart(24, '0')), 'id[11]', 'toHexString'),
  Immutable: specimen((n) => OrderedMap({ id: n, list: List([{ id: n }]) }), OF_RECORD, 'size'),
  Vue: specimen((n) => reactive(record(n)), OF_RECORD),
  Sequelize: specimen((n) => Row.build({ id: n, name: `Ada ${n}` }), 'id', 'name'),
};
