import { diff, patch } from 'callbyname/reflect';
import fc from 'fast-check';
import { isEqual } from 'lodash';
import { describe, expect, it } from 'vitest';
import { expectPathError } from '../../support/errors.js';
import { diamond, family } from '../../support/graphs.js';
import { json } from '../../support/json.js';
import { Person, Vault } from '../../support/models.js';
import { seeded } from '../../support/seeded.js';

const items = (ids) => ids.map((id) => ({ id }));

describe('diff', () => {
  it('gives each difference with its path', () => {
    expect(diff({ a: 1, b: [1, 2], c: 1 }, { a: 2, b: [1], 'd.e': undefined })).toStrictEqual([
      { op: 'replace', path: 'a', before: 1, after: 2 },
      { op: 'remove', path: 'b[1]', before: 2 },
      { op: 'remove', path: 'c', before: 1 },
      { op: 'add', path: '["d.e"]', after: undefined },
    ]);
  });

  it('ignores paths and small differences', () => {
    const [a, b] = [{ at: 1, l: [{ id: 1, n: 1, m: 1 }] }, { l: [{ id: 2, n: 1.001, m: 2 }] }];
    expect(diff(a, b, { ignore: ['at', 'l[*].id'], tolerance: 0.01 }).map((change) => change.path)).toEqual([
      'l[0].m',
    ]);
  });

  it('matches items by id, with the fewest moves', () => {
    expect(
      diff(items([1, 2, 3, 4, 5]), [...items([2, 3]), { id: 4, n: 1 }, ...items([1, 6])], { keyBy: 'id' }),
    ).toEqual([
      { op: 'remove', path: '[4]', before: { id: 5 }, keyed: { by: 'id', ids: [5] } },
      { op: 'move', path: '[0]', before: 0, after: 3, keyed: { by: 'id', ids: [1] } },
      { op: 'add', path: '[4]', after: { id: 6 }, keyed: { by: 'id', ids: [6] } },
      { op: 'add', path: '[2].n', after: 1, keyed: { by: 'id', ids: [4] } },
    ]);
    expect(diff(items([1, 1]), items([1, 2]), { keyBy: 'id' })).toMatchObject([
      { op: 'replace', path: '[1].id' },
    ]);
  });

  it.each([
    [(n) => new Date(n)],
    [(n) => new URL(`a:${n}`)],
    [(n) => new RegExp(`${n}`)],
    [(n) => new Uint8Array([n])],
    [(n) => new Error(`${n}`)],
    [(n) => new Headers({ n })],
    [(n) => new Set([n, 'x'])],
    [(n) => new Set([{ n }])],
    [(n) => new Map([['size', n]])],
    [(n) => new Map([[{}, n]])],
    [(n) => new Person(`${n}`)],
    [(n) => [NaN, n]],
  ])('compares and patches %s by value', (create) => {
    expect(diff(create(1), create(1))).toEqual([]);
    const changes = diff([create(1)], [create(2)]);
    expect(changes).not.toEqual([]);
    expect(patch([create(1)], changes)).toStrictEqual([create(2)]);
  });

  it('sees class getters, and no order in a Set', () => {
    expect(diff(new Person(), new Person('Ada', 'King')).map((change) => change.path)).toEqual([
      'last',
      'full',
      'surname',
    ]);
    expect(diff(new Set([1, 2]), new Set([2, 1]))).toEqual([]);
  });

  it('is quick on objects shared many times over', () => {
    expect(diff(diamond(60), diamond(60))).toEqual([]);
    expect(diff(diamond(1), diamond(1, 2)).map((change) => change.path)).toEqual(['left.leaf', 'right.leaf']);
    expect(diff(patch(diamond(60), diff(diamond(60), diamond(60, 2))), diamond(60, 2))).toEqual([]);
  });
});

describe('patch', () => {
  it.each([undefined, 'id'])('undoes a diff that went through JSON, with keyBy %s', (keyBy) => {
    fc.assert(
      fc.property(json, json, (a, b) => {
        const before = JSON.stringify(a);
        return (
          isEqual(patch(a, JSON.parse(JSON.stringify(diff(a, b, { keyBy })))), b) &&
          JSON.stringify(a) === before
        );
      }),
      { ...seeded, numRuns: seeded.numRuns * 5 },
    );
  });

  it('rearranges long keyed lists', () => {
    const ids = fc.shuffledSubarray(Array.from({ length: 1500 }, (_, at) => at)).map(items);
    fc.assert(
      fc.property(ids, ids, (a, b) => isEqual(patch(a, diff(a, b, { keyBy: 'id' })), b)),
      { ...seeded, numRuns: 25 },
    );
  });

  it('keeps a cycle a cycle', () => {
    const patched = patch(family(), diff(family(), family('new')));
    expect([patched.name, patched.children[0].parent === patched]).toEqual(['new', true]);
  });

  it('changes one use of a shared object and not the other', () => {
    expect(patch(diamond(1), [{ op: 'replace', path: 'left.leaf', after: 2 }])).toEqual({
      left: { leaf: 2 },
      right: { leaf: 1 },
    });
  });

  it('writes through a setter once, whether its state is public or private', () => {
    class Cart {
      constructor(public _items) {}
      get items() {
        return [...this._items];
      }
      set items(list) {
        this._items = list;
      }
    }
    class Safe extends Vault {
      clone() {
        return Object.assign(new Safe(), { secret: this.secret });
      }
    }
    expect(patch(new Cart([1]), diff(new Cart([1]), new Cart([1, 2]))).items).toEqual([1, 2]);
    expect(patch(new Safe(), diff(new Safe(), Object.assign(new Safe(), { secret: 2 }))).secret).toBe(2);
  });

  it.each([
    [{ op: 'replace', path: 'a.n', before: 5, after: 6 }, 'conflict'],
    [{ op: 'add', path: 'a.n', after: 6 }, 'conflict'],
    [{ op: 'remove', path: 'list[0]', before: 5 }, 'conflict'],
    [{ op: 'remove', path: 'a.x' }, 'missing'],
    [{ op: 'add', path: 'b.c', after: 1 }, 'missing'],
    [{ op: 'add', path: 'list[2]', after: 1 }, 'missing'],
    [{ op: 'move', path: 'list[0]', before: 0, after: 1 }, 'missing'],
    [{ op: 'add', path: 'a.n.x', after: 1 }, 'not-container'],
    [{ op: 'add', path: '__proto__.x', after: 1 }, 'unsafe'],
    [{ op: 'add', path: 'constructor.prototype.x', after: 1 }, 'missing'],
    [{ op: 'add', path: 'list.push.x', after: 1 }, 'unsafe'],
    [{ op: 'replace', path: 'p.full', before: 'Ada Byron', after: 'x' }, 'read-only'],
  ])('says where %j does not fit, and changes nothing', (change, code) => {
    const create = () => ({ a: { n: 1 }, list: [1], p: new Person() });
    const target = create();
    expect(
      expectPathError(() => patch(target, [{ op: 'add', path: 'a.first', after: 1 }, change]), code).path,
    ).toBe(change.path);
    expect(target).toEqual(create());
  });

  it('refuses what is no diff', () => {
    expectPathError(() => patch({}, [{ op: 'copy', path: 'a' }]), 'syntax', /change 0/);
  });
});

it('compares a class that shows its state through toJSON alone', () => {
  class Money {
    #cents;
    constructor(cents) {
      this.#cents = cents;
    }
    toJSON() {
      return this.#cents;
    }
  }
  expect([1, 2].map((cents) => diff({ p: new Money(1) }, { p: new Money(cents) }).length)).toEqual([0, 1]);
});

it.each([
  { op: 'add', path: '/b', value: 2 },
  { op: 'replace', path: 'a', value: 2 },
  { op: 'move', from: '/a', path: '/b' },
  { op: 'test', path: '/a', value: 1 },
])('patch refuses %j, which is of a JSON Patch', (operation) => {
  expectPathError(() => patch({ a: 1 }, [operation]), 'syntax', /Use applyJsonPatch/);
});
