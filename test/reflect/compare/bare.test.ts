import { diff, patch } from 'callbyname/reflect';
import { expect, it } from 'vitest';

const paths = (a, b) => diff(a, b).map(({ path }) => path);

it('names the variable in which process.env and a spread of it differ', () => {
  const spread = { ...process.env, BARE_COLOUR: 'green' };
  expect(paths(process.env, spread)).toEqual(['BARE_COLOUR']);
  expect(paths(spread, process.env)).toEqual(['BARE_COLOUR']);
  expect(patch(process.env, diff(process.env, spread)).BARE_COLOUR).toBe('green');
  expect(process.env.BARE_COLOUR).toBeUndefined();
});

it('compares and patches the null object of a parser as a plain object', () => {
  function Empty() {}
  Empty.prototype = Object.create(null);
  const query = Object.assign(new Empty(), { page: '1', sort: 'name' });
  const plain = { page: '2', size: '9' };
  expect(paths(query, plain)).toEqual(['page', 'sort', 'size']);
  expect({ ...patch(query, diff(query, plain)) }).toEqual(plain);
  expect(patch(plain, diff(plain, query))).toEqual({ ...query });
});

it('replaces whole an object whose class has a name, a member or private state', () => {
  const classes = [
    class Named {},
    class {
      save() {}
    },
    class {
      #id = 1;
      id = this.#id;
    },
  ];
  for (const Class of classes) expect(paths(new Class(), { page: 1 })).toEqual(['']);
});
