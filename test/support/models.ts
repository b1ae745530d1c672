export class Person {
  static species = { name: 'human' };
  static of(first) {
    return new this(first);
  }
  constructor(
    public first = 'Ada',
    public last = 'Byron',
  ) {}
  get full() {
    return `${this.first} ${this.last}`;
  }
  get surname() {
    return this.last;
  }
  set surname(value) {
    this.last = value.trim();
  }
  greet(greeting, mark = '!') {
    return `${greeting}, ${this.first}${mark}`;
  }
}

export class Bag {
  store = new Map();
  get(key) {
    return this.store.get(key);
  }
  has(key) {
    return this.store.has(key);
  }
  set(key, value) {
    this.store.set(key, value);
  }
  delete(key) {
    this.store.delete(key);
  }
}

export class Vault {
  #secret = 1;
  label = 'vault';
  get secret() {
    return this.#secret;
  }
  set secret(value) {
    this.#secret = value;
  }
}
