import type { Form } from 'callbyname/form';
import { type ControlProps, useField, useForm, useList, useStatus } from 'callbyname/react';
import type { ComponentProps } from 'react';
import { expectTypeOf, test } from 'vitest';
import { z } from 'zod';

const Order = z.object({
  id: z.int(),
  size: z.enum(['S', 'M']),
  tags: z.array(z.enum(['new', 'sale'])),
  lines: z.array(z.object({ sku: z.string(), quantity: z.int() })),
});
declare const form: Form<typeof Order>;
declare const at: number;

test('useForm', () => {
  expectTypeOf(useForm(Order, { values: { id: 1 }, locale: 'de-DE' })).toEqualTypeOf<Form<typeof Order>>();
  // @ts-expect-error no such member
  useForm(Order, { values: { idd: 1 } });
});

test('useField', () => {
  expectTypeOf(useField(form, 'id').value).toEqualTypeOf<number | undefined>();
  expectTypeOf(useField(form, `lines[${at}].sku`).value).toEqualTypeOf<string | undefined>();
  expectTypeOf(useField(form, ['lines', at, 'quantity']).value).toEqualTypeOf<number | undefined>();
  expectTypeOf(useField(form, String(at)).value).toBeUnknown();
  // @ts-expect-error no such member
  useField(form, 'lines[0].skew');
});

test('props suit every control', () => {
  const { props } = useField(form, 'id');
  expectTypeOf(props).toEqualTypeOf<ControlProps>();
  expectTypeOf(props).toExtend<ComponentProps<'input'>>();
  expectTypeOf(props).toExtend<ComponentProps<'textarea'>>();
  expectTypeOf(props).toExtend<ComponentProps<'select'>>();
  expectTypeOf(useField(form, 'tags').props).toEqualTypeOf<ControlProps<string[]>>();
  expectTypeOf(useField(form, 'tags').props).toExtend<ComponentProps<'select'>>();
  expectTypeOf({ type: 'range', ...props }).toExtend<ComponentProps<'input'>>();
});

test('choice', () => {
  expectTypeOf(useField(form, 'size').choice('S')).toExtend<ComponentProps<'input'>>();
  useField(form, 'tags').choice('sale');
  // @ts-expect-error no such size
  useField(form, 'size').choice('L');
  // @ts-expect-error no such tag
  useField(form, 'tags').choice('old');
});

test('useList', () => {
  const { keys, insert } = useList(form, 'lines');
  expectTypeOf(keys).toExtend<readonly (string | number)[]>();
  insert(0);
  insert(0, { sku: 'a' });
  // @ts-expect-error a quantity is a number
  insert(0, { quantity: '1' });
  // @ts-expect-error no such member
  useList(form, 'line');
});

test('useStatus', () => {
  expectTypeOf(useStatus(form).submitting).toBeBoolean();
});

test('useList on a record', () => {
  const rates = useList(useForm(z.object({ rates: z.record(z.string(), z.number()).optional() })), 'rates');
  expectTypeOf(rates.insert).toEqualTypeOf<(name: string, value?: number) => void>();
  expectTypeOf(rates.names).toEqualTypeOf<readonly string[]>();
});
