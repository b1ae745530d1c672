// Classes such as a program declares. Those with #private state show it when they are inspected.
import { inspect } from 'node:util';

export class Person {
  constructor(n) {
    this.name = `Ada ${n}`;
    this.home = { city: 'Oslo', zip: n };
  }
  greet(word = 'Hello') {
    return `${word}, ${this.name}`;
  }
}

export class Employee extends Person {
  static count = 0;
  _pay = 10;
  get pay() {
    return this._pay;
  }
  set pay(pay) {
    this._pay = pay;
  }
  get initial() {
    return String(this.name)[0];
  }
}

export class Faulty {
  constructor(n) {
    this.id = n;
  }
  get total() {
    throw new RangeError('Not loaded.');
  }
}

/** Its JSON is text. */
export class Owner {
  constructor(n) {
    this.name = `Ada ${n}`;
    this.token = 'secret';
  }
  toJSON() {
    return `owner:${this.name}`;
  }
}

/** Its JSON is an object that leaves a field out. */
export class Login extends Owner {
  toJSON() {
    return { name: this.name };
  }
}

export class Account {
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
  [inspect.custom]() {
    const balance = #balance in this ? this.#balance : 'lost';
    return Object.assign({ class: this.constructor.name, '#balance': balance }, this);
  }
}

export class CopyableAccount extends Account {
  clone() {
    return Object.assign(new CopyableAccount(this.balance), this);
  }
}
