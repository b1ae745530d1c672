import {
  compareBy,
  expandPath,
  get,
  getAll,
  omit,
  pick,
  type SortOptions,
  set,
  setAll,
  unsetAll,
  unsetIn,
  updateAll,
  updateIn,
} from 'callbyname';
import { toCsv } from 'callbyname/table';
import { expectTypeOf, it } from 'vitest';

interface Order {
  readonly id: number;
  kind: 'web' | 'shop';
  customer: { id: string; name: string; address: { city: string; zip: string } | null };
  lines: { sku: string; quantity: number }[];
}
interface User {
  name: string;
  password: string;
  friends: User[];
}
declare const order: Order;
declare const orders: Order[];
declare const user: User;
declare const text: string;

it('takes .. in patterns only', () => {
  expectTypeOf(getAll(order, '..id')).toEqualTypeOf<(number | string)[]>();
  expectTypeOf(getAll(order, 'customer..city')).toEqualTypeOf<string[]>();
  expectTypeOf(getAll(order, '..[0]')).toEqualTypeOf<Order['lines']>();
  expectTypeOf(getAll(user, '..friends..password')).toEqualTypeOf<string[]>();
  expectTypeOf(getAll(order, '..*')).toEqualTypeOf<unknown[]>();
  expectTypeOf(getAll(order, '..password')).toEqualTypeOf<unknown[]>();
  expectTypeOf(get({ 'a..b': 1 }, '["a..b"]')).toEqualTypeOf<number>();
  updateAll(order, '..*', (value) => (typeof value === 'string' ? value.trim() : value));
  toCsv(orders, ['..sku']);
  // @ts-expect-error a typo before it
  expandPath(order, 'costumer..id');
  // @ts-expect-error nothing after it
  getAll(order, 'customer..');
  // @ts-expect-error three dots
  getAll(order, '...id');
  // @ts-expect-error not a path
  get(order, '..id');
});

it('takes a lone number or symbol', () => {
  const tag = Symbol('tag');
  expectTypeOf(get(orders, 0)).toEqualTypeOf<Order | undefined>();
  expectTypeOf(get(orders, text.length)).toEqualTypeOf<Order | undefined>();
  expectTypeOf(get({ [tag]: 1 }, tag)).toEqualTypeOf<number>();
  // @ts-expect-error no such member
  get(order, 0);
});

it('checks writes', () => {
  expectTypeOf(setAll(order, 'lines[*].quantity', 1)).toEqualTypeOf<number>();
  expectTypeOf(updateIn(order, 'id', (id) => id + 1)).toEqualTypeOf<Order>();
  set(order, 'id', 2);
  setAll(order, text, 1);
  // @ts-expect-error a wrong value
  setAll(user, '..password', 1);
  // @ts-expect-error a wrong result
  updateAll(order, 'lines[*].quantity', String);
  // @ts-expect-error a typo
  unsetAll(order, 'lines[*].sk');
  // @ts-expect-error a typo
  unsetIn(order, 'di');
});

it('types pick and omit', () => {
  expectTypeOf(pick(order, ['id', 'customer.name', 'lines[*].sku'])).toEqualTypeOf<{
    readonly id: number;
    customer: { name: string };
    lines: { sku: string }[];
  }>();
  expectTypeOf(pick(order, ['customer.address.city']).customer?.address).toEqualTypeOf<
    { city: string } | undefined
  >();
  expectTypeOf(pick(order, [['customer', 'name']]).customer.name).toEqualTypeOf<string>();
  expectTypeOf(pick(order, [text]).customer?.name).toEqualTypeOf<string | undefined>();
  expectTypeOf(pick(order, [text as 'id' | 'kind']).id).toEqualTypeOf<number | undefined>();
  expectTypeOf(omit(order, text.split(',')).id).toEqualTypeOf<number | undefined>();
  expectTypeOf(omit(order, ['customer', 'kind', 'lines[*].sku'])).toEqualTypeOf<{
    readonly id: number;
    lines: { quantity: number }[];
  }>();
  expectTypeOf(omit(order, ['lines[0].sku']).lines[0]!.sku).toEqualTypeOf<string | undefined>();
  const safe = omit(user, ['..password']);
  expectTypeOf<keyof (typeof safe.friends)[0]>().toEqualTypeOf<'name' | 'friends'>();
  expectTypeOf(<T>(row: T, key: keyof T, patterns: string[]) => [
    pick(row, [key]),
    omit(row, patterns),
    omit(row, ['..password']),
  ]).toBeFunction();
  expectTypeOf(<T extends Order>(row: T) => pick(row, ['id'])).toBeFunction();
  // @ts-expect-error a typo
  pick(order, ['id', 'customer.nmae']);
  // @ts-expect-error a typo
  omit(order, ['lines[*].sk', 'id']);
});

it('checks sort keys against the list', () => {
  orders.sort(compareBy('customer.name', { path: 'kind', descending: true }, (o) => o.id));
  orders.sort(compareBy(text, ['customer', 'name'], { path: (o) => o.id }, { path: text }));
  orders.sort(compareBy(...([] as SortOptions<Order>[])));
  orders.sort(compareBy<Order>('id', (o) => o.kind, { path: 'id' }));
  const anywhere = compareBy('any.thing');
  expectTypeOf(orders.sort(anywhere)).toEqualTypeOf<Order[]>();
  // @ts-expect-error a typo
  orders.sort(compareBy('customer.nmae', (o) => o.id));
  // @ts-expect-error a typo
  orders.sort(compareBy('id', { path: 'knid', descending: true }));
  // @ts-expect-error a wildcard
  orders.sort(compareBy('lines[*].sku'));
});

it('reads collections as the resolver does', () => {
  const bag = {} as { size: number; [Symbol.iterator](): Iterator<{ n: number }> };
  expectTypeOf(get(bag, '[0].n')).toEqualTypeOf<number | undefined>();
  expectTypeOf(getAll(bag, '*.n')).toEqualTypeOf<number[]>();
  expectTypeOf(getAll(document.body, 'classList[*]')).toEqualTypeOf<string[]>();
  set(new URLSearchParams(), 'sort', 'name');
  // @ts-expect-error a wrong value
  set(new URLSearchParams(), 'sort', 1);
});

it('types a filter as a wildcard', () => {
  expectTypeOf(getAll(order, 'lines[?@.quantity>1].sku')).toEqualTypeOf<string[]>();
  expectTypeOf(getAll(order, 'lines[?@.quantity>1]')).toEqualTypeOf<Order['lines']>();
  expectTypeOf(getAll(order, 'lines[?@["sku"]=="a]..\\"[" && !@.x[0]].quantity')).toEqualTypeOf<number[]>();
  expectTypeOf(getAll(orders, "[?@.kind=='web'].lines[?(@.quantity<1.5)].sku")).toEqualTypeOf<string[]>();
  expectTypeOf(getAll(order, '..[?@.quantity>1].sku')).toEqualTypeOf(getAll(order, '..[*].sku'));
  expectTypeOf(pick(order, ['lines[?@.quantity>1].sku'])).toEqualTypeOf(pick(order, ['lines[*].sku']));
  expectTypeOf(omit(order, ['lines[?@.quantity>1]'])).toEqualTypeOf(omit(order, ['lines[*]']));
  expectTypeOf(get({ '?@>1': 1 }, '[?@>1]')).toEqualTypeOf<number>();
  setAll(order, 'lines[?@.sku=="A"].quantity', 2);
  toCsv(orders, ['lines[?@.quantity>1].sku']);
  // @ts-expect-error the wrong type
  setAll(order, 'lines[?@.sku=="A"].quantity', '2');
  // @ts-expect-error a typo after it
  getAll(order, 'lines[?@.quantity>1].sk');
  // @ts-expect-error it is not closed
  getAll(order, 'lines[?@.sku=="A].sku');
  // @ts-expect-error no path has one
  get(order, 'lines[?@.quantity>1].sku');
});
