import { setIn } from 'callbyname';
import { clone, copyProperties, diff, mapLeaves, patch } from 'callbyname/reflect';
import { toCsv } from 'callbyname/table';
import mongoose from 'mongoose';
import { DataTypes } from 'sequelize';
import { describe, expect, it } from 'vitest';
import { expectPathError } from '../support/errors.js';
import { database, hexId, loadedOwner, Owner } from '../support/rows.js';

// Objects whose members are more than what was put in them.

describe('a row with accessors of its own', () => {
  const Login = database.define('Login', {
    shown: {
      type: DataTypes.VIRTUAL,
      get() {
        return `${this.name}!`;
      },
      set() {
        throw new Error('It is computed.');
      },
    },
    name: DataTypes.STRING,
    secret: {
      type: DataTypes.STRING,
      set(secret) {
        this.setDataValue('secret', `hashed ${String(secret)}`);
      },
    },
  });

  it('has a virtual member follow the others', () => {
    const [a, b] = [Login.build({ name: 'a' }), Login.build({ name: 'b' })];
    const mapped = mapLeaves(a, (leaf) => (typeof leaf === 'string' ? 'b' : leaf));
    expect([patch(a, diff(a, b)).shown, mapped.shown, copyProperties(b, a).shown]).toEqual([
      'b!',
      'b!',
      'b!',
    ]);
  });

  it('is not patched through a setter that would change the value again', () => {
    const [a, b] = [Login.build({ secret: 'a' }), Login.build({ secret: 'b' })];
    expectPathError(() => patch(a, diff(a, b)), 'read-only', /toJSON/);
    expect(patch(a.toJSON(), diff(a, b)).secret).toBe('hashed b');
  });
});

it('clones a document with references and scaled numbers, and exports its decimals', () => {
  const Sale = mongoose.model(
    'Sale',
    new mongoose.Schema({
      buyer: { type: mongoose.Types.ObjectId, ref: Owner },
      price: { type: Number, get: (cents) => cents / 100 },
      rate: mongoose.Types.Decimal128,
      tags: [String],
    }),
  );
  const sale = new Sale({ _id: hexId(2), buyer: loadedOwner({ name: 'Ada' }), price: 500, rate: '1.5' });
  const copy = clone(sale);
  expect([diff(sale, copy), copy.price, copy.buyer === sale.buyer]).toEqual([[], 5, false]);
  expect(toCsv([new Sale({ _id: hexId(2), rate: '1.5' })])).toMatch(/(^|,)1\.5(,|\r)/m);
});

it("compares a collection's own data, and the holes of an array", () => {
  class Page extends Array {
    number = 1;
  }
  const other = Object.assign(new Page(), { number: 2 });
  expect(patch([new Page()], diff([new Page()], [other]))[0].number).toBe(2);
  const holey = Object.assign([], { 1: 'b' });
  expect(patch(holey, diff(holey, ['a', 'b']))).toEqual(['a', 'b']);
});

it('takes a bound method for no data', () => {
  class Counter {
    constructor(public n) {
      this.step = this.step.bind(this);
    }
    step() {
      this.n++;
    }
  }
  expect(diff(new Counter(1), new Counter(2))).toEqual([{ op: 'replace', path: 'n', before: 1, after: 2 }]);
});

it('keeps a field that clone() does not know, and starts an EventTarget without listeners', () => {
  class Point {
    x = 1;
    clone() {
      return new Point();
    }
  }
  expect(setIn(Object.assign(new Point(), { label: 'a' }), 'x', 2)).toEqual({ x: 2, label: 'a' });
  const bus = Object.assign(new (class extends EventTarget {})(), { heard: [] });
  bus.addEventListener('x', () => bus.heard.push('x'));
  clone(bus).dispatchEvent(new Event('x'));
  clone(bus).heard.push('copy');
  expect(bus.heard).toEqual([]);
});
