import {
  type Change,
  type CloneOptions,
  type CommonValuesOptions,
  type CopyOptions,
  clone,
  commonValues,
  copyProperties,
  type DiffOptions,
  type DumpOptions,
  diff,
  dump,
  type FlattenOptions,
  flatten,
  type Member,
  type MembersOptions,
  mapLeaves,
  members,
  patch,
  search,
  type TemplateOptions,
  template,
  unflatten,
  type ValueOptions,
  type WalkNode,
  type WalkOptions,
  walk,
} from 'callbyname/reflect';
import { type Cart, cart, is, type Order, order, orders, some, text } from '../shared.js';

interface Settings extends CloneOptions, CopyOptions, DiffOptions, DumpOptions, WalkOptions, MembersOptions {
  owner: string;
}
const seeing: ValueOptions = { isLeaf: (value) => value instanceof URL || undefined, getters: false };
const settings: Settings = {
  ...seeing,
  ignore: ['id'],
  map: { a: 'b' },
  ignoreCase: true,
  skipNullish: true,
  deep: true,
  keyBy: 'sku',
  tolerance: 1,
  maxDepth: 2,
  inherited: true,
  methods: true,
  owner: 'me',
};
const flattening: FlattenOptions = { ...seeing, maxDepth: 2, keepLists: true };
const mixed: CommonValuesOptions<'mixed'> = { ...seeing, otherwise: 'mixed' };
const marks: TemplateOptions = { open: '<', close: '>', escape: encodeURIComponent, missing: '' };

is<Order>()(clone(order, settings));
is<Order>()(mapLeaves(order, String, settings));
is<Order>()(mapLeaves(order, String, { isLeaf: (value) => value === cart }));
is<Cart>()(copyProperties(order, cart, settings));
is<number | 'mixed'>()(commonValues(orders, mixed).id);
is<Change[]>()(diff(order, cart, settings));
is<string>()(dump(order, settings));
is<Record<string, unknown>>()(flatten(order, flattening));
is<Record<string, unknown>>()(flatten(order, some<FlattenOptions | undefined>()));
is<Member[]>()(members(cart, settings));
is<string[]>()(search(order, /a/, settings));
is<Generator<WalkNode, void, undefined>>()(walk(order, settings));
is<unknown[] | undefined>()(some<Change>().keyed?.ids);
is<Order>()(patch(order, [{ op: 'remove', path: 'lines[0]', keyed: { by: 'sku', ids: ['A-1'] } }]));

export const node: WalkNode = { path: '', key: undefined, value: 1, depth: 0, isLeaf: true, circular: false };
export const member: Member = {
  name: 'a',
  kind: 'field',
  canRead: true,
  canWrite: true,
  isStatic: false,
  declaredBy: 'A',
};

// As callbacks, and in generic code.
declare function logged<A extends unknown[], R>(run: (...args: A) => R): (...args: A) => R;
is<string[]>()(orders.map(template(text, marks)));
is<Promise<Order>>()(
  Promise.resolve(order)
    .then(flatten)
    .then(unflatten<Order>),
);
is<Record<string, unknown>>()(logged(flatten)(order, flattening));
is<Record<string, unknown>>()(flatten.call(undefined, order, flattening));
is<string[]>()(logged(search)(order, 'a', seeing));
is<Order>()(logged(mapLeaves)(order, String, seeing));
is<FlattenOptions | undefined>()(some<Parameters<typeof flatten>[1]>());
export const forward = (...args: Parameters<typeof flatten>) => flatten(...args);
