import { getAll, omit, setIn, unsetIn, updateIn } from 'callbyname';
import { clone, diff, flatten, mapLeaves, patch, walk } from 'callbyname/reflect';
import { describe, expect, it } from 'vitest';

describe('the named members of an array', () => {
  const page = (ids = [1, 2]) =>
    Object.assign(
      ids.map((id) => ({ id })),
      { total: 40, meta: { token: 't' } },
    );

  it.each([
    ['setIn', (rows) => setIn(rows, '[0].id', 3)],
    ['updateIn', (rows) => updateIn(rows, '[0].id', () => 3)],
    ['unsetIn', (rows) => unsetIn(rows, '[0]')],
    ['patch', (rows) => patch(rows, diff(rows, page([1, 3])))],
    ['patch by key', (rows) => patch(rows, diff(rows, page([2, 1]), { keyBy: 'id' }))],
    ['clone', clone],
  ])('are kept by %s', (_, copy) => {
    const { total, meta } = copy(page());
    expect([total, meta]).toEqual([40, { token: 't' }]);
  });

  it('are kept beside as many holes, and on a match', () => {
    expect(setIn(Object.assign([], { 1: 'a', total: 1 }), '[1]', 'b').total).toBe(1);
    expect(setIn(/(?<x>b)/.exec('ab'), '[0]', 'c').groups.x).toBe('b');
  });

  it('are cloned in depth, and reached by ignore and mapLeaves', () => {
    const rows = page();
    expect(clone(rows).meta).not.toBe(rows.meta);
    expect(clone(rows, { ignore: ['meta.token'] }).meta).toEqual({});
    expect(clone({ rows }, { ignore: ['..token'] }).rows.meta).toEqual({});
    expect('total' in clone(rows, { ignore: ['total'] })).toBe(false);
    expect(mapLeaves(rows, () => '*').meta).toEqual({ token: '*' });
  });

  it('are left out where they hide a method', () => {
    const tracked = Object.assign([1], { push: () => 0 });
    for (const copy of [setIn(tracked, '[0]', 2), clone(tracked)])
      expect(copy.push).toBe(Array.prototype.push);
  });
});

describe.each([900_000, 22_000_000])('an array with one item at %i', (id) => {
  const byId = (item) => Object.assign([], { [id]: item });

  it.each([
    ['clone', clone, byId({ a: 1, b: 2 })],
    ['mapLeaves', (list) => mapLeaves(list, (n) => n * 2), byId({ a: 2, b: 4 })],
    ['setIn', (list) => setIn(list, `[${id}].a`, 3), byId({ a: 3, b: 2 })],
    ['omit', (list) => omit(list, ['*.a']), byId({ b: 2 })],
    ['flatten', flatten, { [`[${id}].a`]: 1, [`[${id}].b`]: 2 }],
    ['walk', (list) => [...walk(list)].map(({ value }) => value).filter(Number.isInteger), [1, 2]],
    ['getAll', (list) => getAll(list, '*.a'), [1]],
  ])('is not counted through by %s', (_, run, expected) => {
    let looks = 0;
    const counted = (trap) => (target, key) => (looks++, Reflect[trap](target, key));
    const result = run(
      new Proxy(Object.assign([], { [id]: { a: 1, b: 2 } }), { has: counted('has'), get: counted('get') }),
    );
    expect(looks).toBeLessThan(500);
    expect([result.length, Object.entries(result)]).toEqual([expected.length, Object.entries(expected)]);
  });
});

it('leaves no ignored item where a hole moves to', () => {
  const list = Object.assign([], { 0: 'secret', 2: 'b' });
  expect(Object.entries(clone(list, { ignore: ['[0]'] }))).toEqual([['1', 'b']]);
});
