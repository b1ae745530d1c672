import { createForm } from 'callbyname/form';
import { bind, fields, fromFields, fromJsonSchema } from 'callbyname/schema';
import type { JSONSchema7 } from 'json-schema';
import { expectTypeOf, test } from 'vitest';

declare const json: JSONSchema7;

test('a schema that is known only when it runs takes any path', () => {
  const form = createForm(fromJsonSchema(json), { values: { a: 1 } });
  form.set('lines[0].sku', 'A');
  expectTypeOf(bind(fromFields(fields(fromJsonSchema(true))), {}).data).toBeAny();
});

test('the type of the data may be named', () => {
  const form = createForm(fromJsonSchema<{ age: number }>(json));
  // @ts-expect-error An age is a number.
  form.set('age', 'old');
  expectTypeOf(fromFields<{ age: number }>([]).parse({})).toEqualTypeOf<{ age: number }>();
});
