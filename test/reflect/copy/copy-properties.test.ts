import { copyProperties } from 'callbyname/reflect';
import { describe, expect, it } from 'vitest';
import { expectPathError } from '../../support/errors.js';
import { Person } from '../../support/models.js';

describe('copyProperties', () => {
  it('copies the members that the target has, through its setters', () => {
    const source = { First: 'Eve', family: { name: ' King ' }, last: null, full: 'read-only', extra: 1 };
    const options = { map: { surname: 'family.name' }, ignoreCase: true, skipNullish: true };
    expect(copyProperties(source, new Person(), options)).toStrictEqual(new Person('Eve', 'King'));
    expect(copyProperties(new Person(), { full: '', first: '', greet: 0 }, { ignore: ['first'] })).toEqual({
      full: 'Ada Byron',
      first: '',
      greet: 0,
    });
  });

  it('reports a typo in a rename', () => {
    expectPathError(
      () => copyProperties({ a: 1 }, new Person(), { map: { frist: 'a' } }),
      'missing',
      /Did you mean "first"/,
    );
    expectPathError(
      () => copyProperties({ name: 1 }, new Person(), { map: { first: 'nmae' } }),
      'missing',
      /Did you mean "name"/,
    );
    expect(copyProperties({ a: null }, { b: 1 }, { map: { b: 'a.c' } })).toStrictEqual({ b: undefined });
  });

  it('leaves the target as it was if a setter throws', () => {
    const target = new Person();
    expect(() => copyProperties({ first: 'Eve', surname: null }, target)).toThrow(TypeError);
    expect(target).toEqual(new Person());
  });
});
