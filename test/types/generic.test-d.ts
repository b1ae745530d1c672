import {
  accessorsFor,
  type CheckedPath,
  type CheckedPattern,
  compareBy,
  get,
  getAll,
  type Path,
  type PathValue,
  type PresentValue,
  set,
} from 'callbyname';
import { toCsv } from 'callbyname/table';
import { expectTypeOf, it } from 'vitest';

interface Order {
  total: number;
  note?: string;
  customer: { name: string };
  lines: { sku: string }[];
}
declare const order: Order;
declare const text: string;

it('passes checked paths through a wrapper', () => {
  const pluck = <T, const P extends string>(rows: T[], path: CheckedPath<T, P>) =>
    rows.map((row) => get(row, path));
  const put = <T, const P extends string>(row: T, path: CheckedPath<T, P>, value: PresentValue<T, P>) =>
    set(row, path, value);
  const all = <T, const P extends string>(row: T, pattern: CheckedPattern<T, P>) => getAll(row, pattern);
  const one = <T, const P extends string>(row: T, path: CheckedPath<T, P>) => getAll(row, path);
  expectTypeOf(pluck([order], 'customer.name')).toEqualTypeOf<string[]>();
  expectTypeOf(all(order, 'lines[*].sku')).toEqualTypeOf<string[]>();
  expectTypeOf(one(order, 'total')).toEqualTypeOf<number[]>();
  // @ts-expect-error a typo
  pluck([order], 'customer.nmae');
  // @ts-expect-error a wrong value
  put(order, 'total', 'one');
});

it('takes a generic Path or key', () => {
  const pluck = <T, P extends Path<T>>(rows: T[], path: P): PathValue<T, P>[] =>
    rows.map((row) => get(row, path));
  const put = <T, P extends Path<T>>(row: T, path: P, value: PathValue<T, P>) => set(row, path, value);
  const reader = <T, P extends Path<T>>(path: P) => accessorsFor<T>()(path).get;
  const fromOrder = <P extends Path<Order>>(path: P) => get(order, path);
  const byKey = <T, K extends keyof T & string>(row: T, key: K) => get(row, key);
  expectTypeOf(pluck([order], 'customer.name')).toEqualTypeOf<string[]>();
  expectTypeOf(put(order, 'total', 1)).toEqualTypeOf<Order>();
  expectTypeOf(reader<Order, 'total'>('total')(order)).toEqualTypeOf<number>();
  expectTypeOf(fromOrder('total')).toEqualTypeOf<number>();
  expectTypeOf(byKey(order, 'total')).toEqualTypeOf<number>();
});

it('checks a literal against the constraint', () => {
  expectTypeOf(<T extends Order>(row: T): string => get(row, 'customer.name')).toBeFunction();
  // @ts-expect-error a typo
  expectTypeOf(<T extends Order>(row: T) => get(row, 'customer.nmae')).toBeFunction();
  // @ts-expect-error nothing is known of T
  expectTypeOf(<T>(row: T) => get(row, 'total')).toBeFunction();
  class Counter {
    count = 0;
    step(): void {
      set(this, 'count', get(this, 'count') + 1);
      // @ts-expect-error a wrong value
      set(this, 'count', 'one');
    }
  }
  new Counter().step();
});

it('takes generic columns and sort keys', () => {
  expectTypeOf(<T>(rows: T[], columns: (keyof T)[]) => toCsv(rows, columns)).toBeFunction();
  expectTypeOf(<T>(rows: T[], columns: readonly (keyof T & string)[]) => toCsv(rows, columns)).toBeFunction();
  expectTypeOf(<T, K extends keyof T>(rows: T[], columns: K[]) => toCsv(rows, columns)).toBeFunction();
  expectTypeOf(<T>(rows: T[], path: keyof T & string) =>
    toCsv(rows, [path, { path, header: 'A' }]),
  ).toBeFunction();
  expectTypeOf(<T>(rows: T[], columns: Path<T>[]) => toCsv(rows, columns)).toBeFunction();
  expectTypeOf(<T>(rows: T[], columns: string[]) => toCsv(rows, columns)).toBeFunction();
  expectTypeOf(<T extends Order>(rows: T[]) => toCsv(rows, ['total'])).toBeFunction();
  expectTypeOf(<T>(rows: T[], path: keyof T) =>
    rows.sort(compareBy(path, { path, descending: true })),
  ).toBeFunction();
});

it('takes branded text, templates and either form', () => {
  type UserId = string & { readonly brand: 'UserId' };
  const id = text as UserId;
  const users = {} as { byId: Record<UserId, { age: number }>; map: Map<UserId, { age: number }> };
  expectTypeOf(get(users, `byId.${id}.age`)).toEqualTypeOf<number | undefined>();
  expectTypeOf(get(users, `map.${id}.age`)).toEqualTypeOf<number | undefined>();
  expectTypeOf(get(users, ['byId', id, 'age'])).toEqualTypeOf<number | undefined>();
  expectTypeOf(get(order, id)).toBeUnknown();
  expectTypeOf(get(order, `customer.${id}`)).toBeUnknown();
  expectTypeOf(get(order, text as string | string[])).toBeUnknown();
  expectTypeOf(get(order, text as 'total' | ['customer', 'name'])).toEqualTypeOf<number | string>();
  expectTypeOf(get(order, `lines.${text}.sku`)).toEqualTypeOf<string | undefined>();
  // @ts-expect-error a typo
  get(users, `byId.${id}.aeg`);
});

it('takes every Path', () => {
  interface Odd {
    link: URL;
    hash: Uint8Array;
    query: URLSearchParams;
    price: { cents: number; toString(): string };
    kind: typeof URL;
    'a."b\\': { '*': 1; '': 2; 'x..y': 3; 7: 4 };
    pair: [string, { n: number }?];
    byNumber: Map<number, Set<{ n: 1 }>>;
    byPattern: Record<`id-${number}`, { n: 1 }>;
  }
  expectTypeOf((odd: Odd, path: Path<Odd>) => get(odd, path)).toBeFunction();
});

it('lists only the first step of a type with too many paths', () => {
  type Links = { [K in `link${0 | 1 | 2 | 3}${0 | 1 | 2 | 3 | 4}`]: Web | Web[] | null };
  interface Web extends Links {
    id: string;
  }
  expectTypeOf<'id' | 'link00.link34[2].id'>().toExtend<Path<Web>>();
  expectTypeOf<'di'>().not.toExtend<Path<Web>>();
  expectTypeOf<'link00.di'>().not.toExtend<Path<Web, 2>>();
  expectTypeOf<'parentElement.style.color'>().toExtend<Path<HTMLElement>>();
  expectTypeOf((web: Web, path: Path<Web>) => get(web, path)).toBeFunction();
  expectTypeOf((element: HTMLElement, path: Path<HTMLElement>) => get(element, path)).toBeFunction();

  interface Chain {
    id: number;
    next?: Chain;
  }
  expectTypeOf<'next.next.di'>().not.toExtend<Path<Chain, 15>>();
});
