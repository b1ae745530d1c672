import {
  type Change,
  clone,
  commonValues,
  copyProperties,
  diff,
  dump,
  flatten,
  mapLeaves,
  members,
  patch,
  search,
  template,
  unflatten,
  walk,
} from 'callbyname/reflect';
import { Cart, cart, is, type Order, order, orders, some, text } from '../shared.js';

const settings = { ignore: ['id', ['lines', 0]], maxDepth: 2, keyBy: 'sku', tolerance: 0.01, owner: 'me' };
const copying = {
  map: { client: 'customer' },
  ignore: ['id'],
  ignoreCase: true,
  skipNullish: true,
  owner: 'me',
};

is<Order>()(clone(order, settings));
is<Order>()(mapLeaves(order, (value, path) => (path.endsWith('sku') ? String(value) : value)));
is<number | undefined>()(commonValues(orders).id);
is<number | 'mixed'>()(commonValues(new Set(orders), { otherwise: 'mixed' as const }).id);
is<Cart>()(copyProperties(order, cart, copying));
is<Change[]>()(diff(order, cart, settings));
is<Order>()(patch(order, [{ op: 'replace', path: 'id', before: 1, after: 2 }]));
is<string>()(dump(order, settings));
is<Record<string, unknown>>()(flatten(order));
is<unknown>()(unflatten({ 'a.b': 1 }));
is<Order>()(unflatten<Order>(flatten(order)));
for (const query of ['a', 1, 1n, /a/]) is<string[]>()(search(order, query));
is<string[]>()(search(order, (value, path) => value === path.length));

for (const member of members(Cart, { inherited: false, methods: true })) {
  is<'field' | 'accessor' | 'method'>()(member.kind);
  is<string[]>()([member.name, member.declaredBy]);
  is<boolean[]>()([member.canRead, member.canWrite, member.isStatic]);
}
for (const node of walk(order, settings)) {
  is<string>()(node.path);
  is<string | number | undefined>()(node.key);
  is<number>()(node.depth);
  is<boolean[]>()([node.isLeaf, node.circular]);
  is<unknown[]>()([node.value, node.error]);
}
const greet = template(text, {
  open: '<',
  close: '>',
  escape: encodeURIComponent,
  missing: (path) => path.trim(),
});
is<(target: unknown) => string>()(template(text, { missing: '' }));

// As callbacks.
is<Record<string, unknown>[]>()(orders.map(flatten));
is<Record<string, unknown> | undefined>()(orders.map(flatten).at(0));
is<Record<string, unknown>[]>()(Array.from(new Set(orders), flatten));
is<Order[]>()(orders.filter(flatten));
is<Order[]>()(orders.map(flatten).map(unflatten<Order>));
orders.forEach(flatten);
new Set(orders).forEach(flatten);
new Map([[text, order]]).forEach(flatten);
is<string[]>()(orders.map(greet));
is<string[][]>()(orders.map(search));
is<Order>()(some<Change[][]>().reduce(patch, order));
is<Order>()([(value: unknown) => value].reduce(mapLeaves, order));
is<Promise<Record<string, unknown>>>()(Promise.resolve(order).then(flatten));
is<Promise<Order>>()(Promise.resolve(order).then(clone));
is<Promise<string>>()(Promise.resolve(order).then(dump));

// In generic code.
declare function logged<A extends unknown[], R>(run: (...args: A) => R): (...args: A) => R;
is<Record<string, unknown>>()(logged(flatten)(order));
is<Order>()(logged(clone)(order));
is<Order>()(logged(mapLeaves)(order, String));
is<Record<string, unknown>>()(some<ReturnType<typeof flatten>>());
export const edited = <T>(before: T, after: T): T => patch(clone(before), diff(before, after));
export const flattenAll = <T>(rows: readonly T[]) => rows.map(flatten);

interface Audited extends Change {
  by: string;
}
is<Order>()(patch(order, some<readonly Audited[]>()));
export const verbs: Record<Change['op'], string> = { add: '+', remove: '-', replace: '~', move: '>' };
