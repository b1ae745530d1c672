import { get, getOrThrow, has, invoke, omit, type Path, pick, set, update } from 'callbyname';
import { toCsv } from 'callbyname/table';
import type { JSONSchema7 } from 'json-schema';
import { expectTypeOf, it } from 'vitest';

interface Line {
  sku: string;
  quantity: number;
}
declare const text: string;

it('finishes on a constraint with too many paths to list', () => {
  expectTypeOf(<S extends JSONSchema7>(schema: S, listed: Path<S>) => {
    get(schema, 'properties.a.anyOf[0].title') satisfies string | undefined;
    get(schema, listed);
    pick(schema, ['title']).title satisfies string | undefined;
    omit(schema, ['$ref']).title satisfies string | undefined;
    toCsv([schema], ['properties.a.anyOf[0].title']);
    // @ts-expect-error a typo
    get(schema, 'properties.a.titel');
  }).toBeFunction();
  class Badge extends HTMLElement {
    mark(): string {
      set(this, 'style.color', get(this, 'parentElement.style.color', 'red'));
      invoke(this, 'classList.add', 'marked');
      // @ts-expect-error a wrong argument
      invoke(this, 'classList.add', 1);
      return invoke(this, 'tabIndex.toString', 16);
    }
  }
  expectTypeOf(Badge).toBeConstructibleWith();
});

it('takes a list of steps, a fallback and an optional target', () => {
  expectTypeOf(<S extends JSONSchema7>(schema: S, other?: S) => {
    get(schema, ['properties', text, 'title']) satisfies string | undefined;
    get(other, 'maxItems', -1) satisfies number;
    set(other, 'title', text);
    // @ts-expect-error a typo
    has(other, ['properties', text, 'titel']);
    // @ts-expect-error a wrong value
    set(other, 'title', 1);
  }).toBeFunction();
});

it('takes steps that name nothing on any target', () => {
  expectTypeOf(<T, K extends string>(data: T, lines: Record<string, Line>, key: K) => [
    get(data, '') satisfies T | undefined,
    get(data, [text, text.length]),
    get(data, [key]),
    get(lines, [key, 'sku']),
  ]).toBeFunction();
});

it('goes through a generic member', () => {
  expectTypeOf(<L extends Line>(box: { line: L }, line: L) => {
    get(box, 'line.quantity').toFixed();
    set(box, 'line', line);
    set(box, 'line.quantity', 1);
    // @ts-expect-error a typo
    get(box, 'line.sk');
    // @ts-expect-error a wrong value
    set(box, 'line.quantity', 'one');
  }).toBeFunction();
});

it('gives and takes the member of a generic key', () => {
  expectTypeOf(<T, K extends keyof T, Other extends keyof T>(row: T, key: K, value: T[K]) => {
    get(row, key) satisfies T[K];
    get(row, key, value) satisfies T[K];
    getOrThrow(row, key) satisfies T[K];
    set(row, key, value);
    update(row, key, () => value);
    // @ts-expect-error another member
    get(row, key) satisfies T[Other];
    // @ts-expect-error nothing says that it is a number
    set(row, key, 1);
  }).toBeFunction();
  expectTypeOf(<K extends keyof Line>(line: Line, key: K): Line[K] => get(line, key)).toBeFunction();
  // @ts-expect-error a path is no key, and gives its own type
  expectTypeOf(<P extends 'sku.length'>(line: Line, path: P): string => get(line, path)).toBeFunction();
});
