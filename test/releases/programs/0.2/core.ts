import {
  type AccessorOptions,
  accessor,
  type CheckedPath,
  type CheckedPattern,
  type ConfigureOptions,
  compareBy,
  configure,
  get,
  getAll,
  type Omitted,
  omit,
  type Path,
  type PathError,
  type PathErrorCode,
  type PathInput,
  type PathValue,
  type Picked,
  type PresentValue,
  pick,
  type Segment,
  type SortOptions,
  setAll,
  unsetAll,
  unsetIn,
  updateAll,
  updateIn,
} from 'callbyname';
import { is, type Order, order, orders, some, text } from '../shared.js';

interface Settings extends AccessorOptions, ConfigureOptions {
  owner: string;
}
const settings: Settings = { ignoreCase: true, codegen: false, owner: 'me' };
configure(settings);
accessor(some<PathInput>(), settings);
is<string | number | symbol>()(some<Segment>());
is<Segment | readonly Segment[]>()(some<PathInput>());

is<Order>()(unsetIn(order, 'note'));
is<Order>()(updateIn(order, 'id', (id) => id + 1));
is<number>()(setAll(order, 'lines[*].price', 0));
is<number>()(unsetAll(order, '..sku'));
is<number>()(updateAll(order, 'lines[*].price', (price, path) => price + path.length));
is<string | undefined>()(get(order, 'lines.0.sku'));
export const dotted: Path<Order> = 'lines.0.sku';

is<Picked<Order, readonly ['id', 'customer.name']>>()(pick(order, ['id', 'customer.name']));
is<string>()(pick(order, ['customer.name']).customer.name);
is<number | undefined>()(pick(order, [text]).id);
is<Omitted<Order, readonly ['lines[*].price']>>()(omit(order, ['lines[*].price']));
is<{ sku: string }[]>()(omit(order, ['lines[*].price']).lines);

interface Sort extends SortOptions<Order> {
  label: string;
}
const sort: Sort = { path: (o) => o.id, descending: true, locale: 'sv', label: 'Id' };
is<(a: Order, b: Order) => number>()(compareBy<Order>(text));
is<Order[]>()(orders.toSorted(compareBy('customer.name', (o) => o.id, { path: 'placed', descending: true })));
is<Order[]>()(orders.toSorted(compareBy(sort)));

function pluck<T, const P extends PathInput>(rows: T[], path: CheckedPath<T, P>): PathValue<T, P>[] {
  return rows.map((row) => get<T, P>(row, path) as PathValue<T, P>);
}
function collect<T, const P extends PathInput>(row: T, pattern: CheckedPattern<T, P>): PresentValue<T, P>[] {
  return getAll<T, P>(row, pattern);
}
is<string[]>()(pluck(orders, 'customer.name'));
is<number[]>()(collect(order, 'lines[*].price'));
export const idOf = <T extends { id: number }>(row: T) => get(row, 'id');

is<PathErrorCode>()(some<PathError>().code);
export const codes: PathErrorCode[] = [
  'syntax',
  'wildcard',
  'missing',
  'ambiguous',
  'not-container',
  'not-callable',
  'read-only',
  'unsafe',
  'conflict',
  'unwritable',
  'limit',
];
