import {
  type Accessor,
  accessor,
  accessorsFor,
  callByName,
  configure,
  expandPath,
  formatPath,
  get,
  getAll,
  getOrThrow,
  has,
  invoke,
  type Path,
  PathError,
  type PathValue,
  parsePath,
  pathOf,
  set,
  setIn,
  unset,
  update,
} from 'callbyname';
import { type Cart, cart, is, type Line, type Order, order, orders, some, text } from '../shared.js';

is<number>()(get(order, 'id'));
is<string | undefined>()(get(order, 'lines[0].sku'));
is<string | undefined>()(get(order, ['lines', 0, 'sku']));
is<string>()(get(order, 'note', text));
is<string | null>()(get(order, 'customer.city', text));
is<unknown>()(get(order, text));
is<unknown>()(get(some<unknown>(), 'a.b'));
is<string>()(get(cart, 'size[1]'));
is<number | undefined>()(get(cart, 'stock.apples'));
is<number | undefined>()(get(cart, 'prices.apples'));
is<string>()(getOrThrow(cart, 'owner.name'));
is<boolean>()(has(order, 'note'));
is<number[]>()(getAll(order, 'lines[*].price'));
is<string[]>()(expandPath(order, 'lines[*]'));
is<Order>()(set(order, 'customer.city', null));
is<Order>()(set(order, text, 1));
is<Order>()(setIn(order, 'lines[0]', some<Line>()));
is<Order>()(update(order, 'lines[0].price', (price = 0) => price + 1));
is<boolean>()(unset(order, 'note'));
is<boolean>()(invoke(cart, 'add', 'A-1', 2));
is<unknown>()(invoke(cart, text, 1));
for (const callType of ['get', 'set', 'let', 'method'] as const)
  is<unknown>()(callByName(cart, 'add', callType, 1));
// @ts-expect-error a typo
get(order, 'customer.nmae');
// @ts-expect-error a value of another type
set(order, 'id', 'seven');

const matching = { ignoreCase: true, codegen: false, owner: 'me' };
configure(matching);
configure({});
[matching].forEach(configure);
const name = accessor((o: Order) => o.customer.name, matching);
const total = accessorsFor<Cart>()('total', { ignoreCase: false });
is<Accessor<Order, string>>()(name);
is<Accessor<Cart, number, number>>()(total);
is<Accessor>()(accessor('a.b', matching));
is<string>()(name.path);
is<Order>()(name.set(name.setIn(order, 'Ada'), 'Bo'));
is<boolean>()(accessorsFor<Cart>()('add').invoke(cart, 'A-1'));

// As callbacks.
is<string[]>()(orders.map(name.get));
is<Order[]>()(orders.filter(name.has));
is<Promise<string>>()(Promise.resolve(order).then(name.get));
is<(string | number | symbol)[][]>()([text].map(parsePath));
is<string[]>()([['a', 0]].map(formatPath));
is<string[]>()([(o: Order) => o.id].map(pathOf<Order>));
is<string>()(pathOf<Order>((o) => o.lines[0]?.sku));
is<unknown>()([text].reduce<unknown>((found, step) => get(found, step), order));

// In generic code.
export const pluck = <T, P extends Path<T>>(rows: T[], path: P) =>
  rows.map((row) => get(row, path as string));
export const read = <T>(row: T, path: string) => get(row, path);
export const write = <T extends object>(row: T, path: string, value: never): T => setIn(row, path, value);
export const readOrder = <P extends Path<Order>>(path: P) => get(order, path as Path<Order>);
export const paths: Path<Order, 3>[] = ['id', 'customer.name', 'lines[0].sku'];
export const labels: Record<Path<Order['customer']>, string> = { name: 'Name', city: 'City' };
is<string | undefined>()(some<PathValue<Cart, 'owner.name'>>());

interface Labelled<T, V> extends Accessor<T, V> {
  label: string;
}
export const labelled: Labelled<Order, string> = {
  path: name.path,
  get: name.get,
  set: name.set,
  setIn: name.setIn,
  has: name.has,
  invoke: name.invoke,
  label: 'Name',
};

export class OwnError extends PathError {
  status = 400;
}
const error: unknown = new OwnError('syntax', 'a..', 'Bad.', 2);
if (error instanceof PathError) {
  is<string>()(error.path);
  is<number | undefined>()(error.position);
  is<boolean>()(error.code === 'missing');
}
