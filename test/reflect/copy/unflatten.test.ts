import { unflatten } from 'callbyname/reflect';
import { expect, it } from 'vitest';
import { expectPathError } from '../../support/errors.js';

it('refuses two names for one place', () => {
  expectPathError(() => unflatten({ 'l[0]': 2, 'l[-1]': 1 }), 'conflict');
  expectPathError(() => unflatten({ 'l[0].a': 2, 'l[-1].a': 1 }), 'conflict');
});

it('fills one item through both of its names', () => {
  expect(unflatten({ 'l[0].a': 2, 'l[-1].b': 1 })).toEqual({ l: [{ a: 2, b: 1 }] });
});
