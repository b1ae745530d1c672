import {
  accessor,
  accessorsFor,
  get,
  getAll,
  getOrThrow,
  has,
  invoke,
  type Path,
  type PathValue,
  set,
  setIn,
  update,
} from 'callbyname';
import { expectTypeOf, it } from 'vitest';
import type { Malformed, Split } from '../../src/path/split.js';
import type { malformed, wellFormed } from './path-cases.js';

interface Order {
  id: number;
  note?: string;
  paid: boolean;
  placed: Date;
  customer: { name: string; address: { city: string } | null };
  lines: { sku: string; quantity: number }[];
  pair: [string, { n: number }];
  hosts: { 'a.io': number; 404: string };
  stock: Record<string, { count: number }>;
  byId: Record<number, string>;
  prices: Map<string, { net: number }>;
  tags: Set<string>;
  headers: Headers;
  payment: { kind: 'card'; last4: string } | { kind: 'cash' };
  parent?: Order;
  extra: unknown;
  ship(to: string, express?: boolean): Promise<boolean>;
}
declare const order: Order;
declare const text: string;
declare const index: number;

it('parses as the run-time parser does', () => {
  type Cases = typeof wellFormed;
  expectTypeOf<{ [P in keyof Cases]: Readonly<Split<P>> }>().toEqualTypeOf<Cases>();
  type Refused = { [P in keyof typeof malformed]: Malformed extends Split<P>[number] ? true : P };
  expectTypeOf<Refused[keyof Refused]>().toEqualTypeOf<true>();
});

it('gives the exact type', () => {
  expectTypeOf(get(order, '')).toEqualTypeOf<Order>();
  expectTypeOf(get(order, 'paid')).toEqualTypeOf<boolean>();
  expectTypeOf(get(order, 'customer.name')).toEqualTypeOf<string>();
  expectTypeOf(get(order, 'customer.name.length')).toEqualTypeOf<number>();
  expectTypeOf(get(order, 'customer.address')).toEqualTypeOf<{ city: string } | null>();
  expectTypeOf(get(order, 'pair[1].n')).toEqualTypeOf<number>();
  expectTypeOf(get(order, 'pair[-1].n')).toEqualTypeOf<number>();
  expectTypeOf(get(order, 'hosts["a.io"]')).toEqualTypeOf<number>();
  expectTypeOf(get(order, 'hosts.404')).toEqualTypeOf<string>();
  expectTypeOf(get(order, 'hosts["404"]')).toEqualTypeOf<string>();
  expectTypeOf(get(order, 'payment.kind')).toEqualTypeOf<'card' | 'cash'>();
  expectTypeOf(get(order, 'prices.size')).toEqualTypeOf<number | { net: number }>();
  expectTypeOf(get(order, ['customer', 'name'])).toEqualTypeOf<string>();
  expectTypeOf(get(order, text as 'id' | 'paid')).toEqualTypeOf<number | boolean>();
  expectTypeOf(get(order, 'note', 0)).toEqualTypeOf<string | number>();
  expectTypeOf(getOrThrow(order, 'lines[0].sku')).toEqualTypeOf<string>();
  expectTypeOf(getAll(order, 'lines[*].sku')).toEqualTypeOf<string[]>();
  expectTypeOf(getAll(order, 'prices.*.net')).toEqualTypeOf<number[]>();
  expectTypeOf(getAll(order, 'stock.*.count')).toEqualTypeOf<number[]>();
});

it('adds undefined where a step may find nothing', () => {
  type Paths =
    | 'note'
    | 'customer.address.city'
    | 'lines[0].sku'
    | 'lines.0.sku'
    | 'lines[-1].sku'
    | 'byId[3]'
    | 'tags[0]'
    | 'headers.accept'
    | 'payment.last4'
    | 'parent.parent.parent.customer.name';
  expectTypeOf<{ [P in Paths]: PathValue<Order, P> }>().toEqualTypeOf<Record<Paths, string | undefined>>();
  expectTypeOf(get(order, 'stock.tea.count')).toEqualTypeOf<number | undefined>();
  expectTypeOf(get(order, 'prices.tea.net')).toEqualTypeOf<number | undefined>();
  expectTypeOf(get(order, `lines[${index}].sku`)).toEqualTypeOf<string | undefined>();
  expectTypeOf(get(order, `stock.${text}.count`)).toEqualTypeOf<number | undefined>();
  expectTypeOf(get(order, ['lines', index, 'sku'])).toEqualTypeOf<string | undefined>();
  expectTypeOf(get(order as Order | null, 'id')).toEqualTypeOf<number | undefined>();
});

it('gives unknown where nothing is known', () => {
  expectTypeOf(get(order, text)).toBeUnknown();
  expectTypeOf(get(order, text.split('/'))).toBeUnknown();
  expectTypeOf(get(order, 'extra.a.b')).toBeUnknown();
  expectTypeOf(get(order as unknown, 'a.b')).toBeUnknown();
  expectTypeOf(get(JSON.parse(text), 'a.b')).toBeUnknown();
  expectTypeOf(set({}, 'a.b', 1)).toEqualTypeOf<{}>();
  expectTypeOf(invoke(order, text, 1, 2)).toBeUnknown();
  expectTypeOf(<T>(target: T) => get(set(target, text, 1), text)).returns.toBeUnknown();
});

it('refuses typos and wrong values', () => {
  // @ts-expect-error a typo
  get(order, 'customer.nmae');
  // @ts-expect-error a typo in an array path
  get(order, ['customer', 'nmae']);
  // @ts-expect-error a typo
  has(order, 'lines[0].skew');
  // @ts-expect-error past the end of a tuple
  get(order, 'pair[2]');
  // @ts-expect-error malformed
  get(order, 'customer..name');
  // @ts-expect-error a wildcard
  get(order, 'lines[*].sku');
  // @ts-expect-error not data
  get(order, 'placed.toString');
  // @ts-expect-error a wrong value
  set(order, 'id', 'one');
  // @ts-expect-error an index does not make the value optional
  setIn(order, 'lines[0].sku', undefined);
  // @ts-expect-error a wrong result
  update(order, 'id', String);
  expectTypeOf(set(order, 'note', undefined)).toEqualTypeOf<Order>();
  expectTypeOf(update(order, 'lines[0].quantity', (n = 0) => n + 1)).toEqualTypeOf<Order>();
});

it('checks calls', () => {
  expectTypeOf(invoke(order, 'ship', 'Oslo')).toEqualTypeOf<Promise<boolean>>();
  expectTypeOf(invoke(order, 'id.toString', 16)).toEqualTypeOf<string>();
  expectTypeOf(invoke(order, 'customer.name.replace', 'a', 'b')).toEqualTypeOf<string>();
  expectTypeOf(invoke(order, 'parent.id.toFixed')).toEqualTypeOf<string>();
  // @ts-expect-error a wrong argument
  void invoke(order, 'ship', 1);
  // @ts-expect-error too few arguments
  void invoke(order, 'ship');
  // @ts-expect-error no function
  invoke(order, 'id');
});

it('types accessors', () => {
  const sku = accessorsFor<Order>()('lines[0].sku');
  expectTypeOf([order].map(sku.get)).toEqualTypeOf<(string | undefined)[]>();
  expectTypeOf(sku.set).parameter(1).toEqualTypeOf<string>();
  expectTypeOf(accessor((o: Order) => o.id).get(order)).toEqualTypeOf<number>();
  expectTypeOf(accessor(text).get(order)).toBeUnknown();
  expectTypeOf(accessorsFor<Order>()('ship').invoke(order, 'Oslo')).toEqualTypeOf<Promise<boolean>>();
  // @ts-expect-error a typo
  accessorsFor<Order>()('customer.nmae');
});

it('lists paths', () => {
  expectTypeOf<Path<{ a: { b: 1 }[]; 'x.y': Date }>>().toEqualTypeOf<
    'a' | 'a.length' | `a[${number}]` | `a[${number}].b` | `a.${number}` | `a.${number}.b` | '["x.y"]'
  >();
  expectTypeOf<'parent.parent.id'>().toExtend<Path<Order>>();
  expectTypeOf(get(order.customer, text as Path<Order['customer']>)).toEqualTypeOf<
    string | { city: string } | null | undefined
  >();
});
