import { type FlattenOptions, flatten, mapLeaves, search } from 'callbyname/reflect';
import { type Field, inferFields } from 'callbyname/schema';
import { expectTypeOf, test } from 'vitest';

declare const rows: { id: number }[];
declare const changes: ((value: unknown) => unknown)[];

test('a function with options serves as a callback', () => {
  expectTypeOf(rows.map(flatten)).toEqualTypeOf<Record<string, unknown>[]>();
  expectTypeOf([rows].map(inferFields)).toEqualTypeOf<Field[][]>();
  expectTypeOf(changes.reduce(mapLeaves, rows)).toEqualTypeOf<{ id: number }[]>();
  expectTypeOf(rows.map(search)).toEqualTypeOf<string[][]>();
  new Map([['a', rows]]).forEach(inferFields);
});

test('its options are still checked', () => {
  expectTypeOf<Parameters<typeof flatten>[1]>().toEqualTypeOf<FlattenOptions | undefined>();
  // @ts-expect-error a depth goes in the options
  flatten(rows, 2);
  // @ts-expect-error a typo
  inferFields(rows, { getter: false });
});
