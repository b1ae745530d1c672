import { formatPointer, get, parsePointer } from 'callbyname';
import fc from 'fast-check';
import jsonPatch from 'fast-json-patch';
import { expect, it } from 'vitest';
import { expectPathError } from '../support/errors.js';
import { seeded } from '../support/seeded.js';

it.each([
  ['', []],
  ['/', ['']],
  ['/lines/0/sku', ['lines', 0, 'sku']],
  ['/a~1b/~01/a.b[2]', ['a/b', '~1', 'a.b[2]']],
  ['/*/-1/-/01/1e3/ /50%', ['*', '-1', '-', '01', '1e3', ' ', '50%']],
])('%j has the steps %j', (pointer, steps) => {
  expect([parsePointer(pointer), formatPointer(steps)]).toEqual([steps, pointer]);
});

it('reads the form that a URI has', () => {
  expect([parsePointer('#'), parsePointer('#/paths/~1users%20me/0')]).toEqual([
    [],
    ['paths', '/users me', 0],
  ]);
});

it.each([
  ['lines/0', 0],
  ['#name', 1],
  ['/a~2', 2],
  ['/a~', 2],
  ['#/a%', 3],
])('%j is malformed at %i', (pointer, position) => {
  expect(expectPathError(() => parsePointer(pointer), 'syntax').position).toBe(position);
});

it('has the limits of a path', () => {
  for (const pointer of ['/a'.repeat(1001), `/${'a'.repeat(70_000)}`])
    expectPathError(() => parsePointer(pointer), 'limit');
});

it('writes path text, and refuses what a pointer cannot say', () => {
  expect(formatPointer('hosts["a/b"].ports[0]')).toBe('/hosts/a~1b/ports/0');
  expectPathError(() => formatPointer('lines[*]'), 'wildcard');
  for (const path of ['lines[-1]', [Symbol('key')]]) expectPathError(() => formatPointer(path), 'syntax');
});

it('names the same place as in another library', () => {
  const key = fc.string({ unit: fc.constantFrom('~', '/', '0', '1', '-', '*', '.', 'a'), maxLength: 4 });
  fc.assert(
    fc.property(fc.array(key, { maxLength: 4 }), (keys) => {
      const target = keys.reduceRight((inner, name) => ({ [name]: inner }), 'found');
      const pointer = formatPointer(keys);
      expect([get(target, parsePointer(pointer)), jsonPatch.getValueByPointer(target, pointer)]).toEqual([
        'found',
        'found',
      ]);
    }),
    seeded,
  );
});
