import { clone, commonValues, mapLeaves } from 'callbyname/reflect';
import { describe, expect, it } from 'vitest';
import { expectPathError } from '../../support/errors.js';
import { diamond, family } from '../../support/graphs.js';
import { Person, Vault } from '../../support/models.js';

describe('clone', () => {
  it('keeps classes, cycles and shared references, and shares nothing with its source', () => {
    const key = new Person();
    const source = {
      key,
      map: new Map([[key, new Set([key])]]),
      family: family(),
      at: new Date(1),
      bytes: Buffer.from('a'),
      url: new URL('a:b'),
      error: new RangeError('x'),
      bare: Object.create(null),
    };
    const copy = clone(source);
    expect(copy).toStrictEqual(source);
    expect(Object.keys(source).filter((name) => copy[name] === source[name])).toEqual([]);
    expect(copy.map.get(copy.key).has(copy.key)).toBe(true);
    expect(copy.family.children[0].parent).toBe(copy.family);
    const { left, right } = clone(diamond(60));
    expect(left === right).toBe(true);
  });

  it('leaves out what is ignored, even of a shared object', () => {
    const user = { name: 'a', password: 'p' };
    const copy = clone(
      { owner: user, users: [user, user], drop: 1 },
      { ignore: ['users[*].password', 'drop'] },
    );
    expect(copy).toEqual({ owner: user, users: [{ name: 'a' }, { name: 'a' }] });
    expect(copy.users[0]).toBe(copy.users[1]);
  });

  it('needs clone() for #private state, which may itself use clone', () => {
    class Node {
      data = [1];
      clone() {
        return clone(this);
      }
    }
    expectPathError(() => clone({ v: new Vault() }), 'read-only', /"v" has #private state/);
    expect(clone([new Node()])).toStrictEqual([new Node()]);
  });

  it('keeps an own __proto__ as data', () => {
    for (const copy of [
      clone,
      (value) => mapLeaves(value, (leaf) => leaf),
      (value) => commonValues([value]),
    ]) {
      const result = copy(JSON.parse('{"__proto__":{"polluted":1}}'));
      expect([result.polluted, JSON.stringify(result)]).toEqual([undefined, '{"__proto__":{"polluted":1}}']);
    }
  });
});

describe('mapLeaves', () => {
  it('trims every string', () => {
    const source = { p: new Person(' a ', ' b '), m: new Map([['k', [' c ']]]), n: 1 };
    expect(mapLeaves(source, (value) => (typeof value === 'string' ? value.trim() : value))).toStrictEqual({
      p: new Person('a', 'b'),
      m: new Map([['k', ['c']]]),
      n: 1,
    });
    expect(source.p.first).toBe(' a ');
  });

  it('gives each path of a shared object, and keeps a cycle', () => {
    expect(mapLeaves(diamond(1), (_, path) => path)).toEqual({
      left: { leaf: 'left.leaf' },
      right: { leaf: 'right.leaf' },
    });
    const mapped = mapLeaves(family(), () => 'x');
    expect(mapped.children[0].parent).toBe(mapped);
  });
});
