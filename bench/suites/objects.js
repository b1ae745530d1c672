// The functions on whole objects, called on many small ones. reflect.js has the large jobs.
import { inspect } from 'node:util';
import { orders } from '../data.js';
import { calling, using } from '../rows.js';
import { beats, beatsAll } from '../targets.js';

const items = () => orders(500);
const reflect = (make) => using('callbyname/reflect', make);
const isObject = (value) => typeof value === 'object' && value !== null;
const shout = (value) => (typeof value === 'string' ? value.toUpperCase() : value);
const LETTER = 'Dear {{ customer.name }}, {{ lines[0].sku }} is on its way to {{ customer.address.city }}.';

const edited = (order) => ({ ...order, status: 'lost', customer: { ...order.customer, name: 'Ada' } });
const pairs = () => items().map((order) => [order, edited(order)]);
const OPERATIONS = [
  { op: 'replace', path: '/customer/address/city', value: 'Oslo' },
  { op: 'add', path: '/lines/-', value: { sku: 'B-2' } },
  { op: 'remove', path: '/shipping/method' },
];

class Summary {
  id = 0;
  status = '';
  total = 0;
}

function* nodesOf(value) {
  yield value;
  if (isObject(value)) for (const member of Object.values(value)) yield* nodesOf(member);
}

function pathsWith(text, value, path = '', found = []) {
  if (Array.isArray(value)) value.forEach((item, at) => pathsWith(text, item, `${path}[${at}]`, found));
  else if (isObject(value))
    for (const key of Object.keys(value)) pathsWith(text, value[key], path ? `${path}.${key}` : key, found);
  else if (String(value).toLowerCase().includes(text)) found.push(path);
  return found;
}

function agreed(values) {
  const [first] = values;
  if (!isObject(first)) return values.every((value) => value === first) ? first : undefined;
  const common = Array.isArray(first) ? [] : {};
  for (const key of Object.keys(first)) common[key] = agreed(values.map((value) => value[key]));
  return common;
}

export default [
  calling({
    name: 'clone of an order',
    items,
    rounds: 3,
    functions: { callbyname: reflect((_) => _.clone), 'fast-copy': using('fast-copy', (_) => _.copy) },
    targets: [beats('fast-copy', 1.2)],
  }),
  calling({
    name: 'mapLeaves',
    times: ['reflect/mapLeaves'],
    items,
    functions: {
      callbyname: reflect((_) => (row) => _.mapLeaves(row, shout)),
      'lodash cloneDeepWith': using(
        'lodash',
        (_) => (row) => _.cloneDeepWith(row, (value) => (isObject(value) ? undefined : shout(value))),
      ),
    },
    targets: [beatsAll(1)],
  }),
  calling({
    name: 'copyProperties',
    times: ['reflect/copyProperties'],
    items,
    functions: {
      callbyname: reflect((_) => (row) => _.copyProperties(row, new Summary())),
      'lodash assign and pick': using('lodash', (_) => (row) => {
        const target = new Summary();
        return _.assign(target, _.pick(row, _.keys(target)));
      }),
    },
    targets: [beatsAll(1)],
  }),
  calling({
    name: 'walk',
    times: ['reflect/walk'],
    items,
    functions: {
      callbyname: reflect((_) => (row) => [..._.walk(row)].length),
      'a hand-written generator': () => (row) => [...nodesOf(row)].length,
    },
  }),
  calling({
    name: 'search',
    times: ['reflect/search'],
    items,
    functions: {
      callbyname: reflect((_) => (row) => _.search(row, 'city 4')),
      'hand-written': () => (row) => pathsWith('city 4', row),
    },
  }),
  calling({
    name: 'commonValues of two orders',
    times: ['reflect/commonValues'],
    items: pairs,
    functions: { callbyname: reflect((_) => _.commonValues), 'hand-written': () => agreed },
  }),
  calling({
    name: 'members',
    times: ['reflect/members'],
    items,
    result: (lists) => lists.map((list) => list.map(({ name, canWrite }) => [name, canWrite])),
    functions: {
      callbyname: reflect((_) => _.members),
      'hand-written': () => (row) =>
        Object.keys(row).map((name) => ({
          name,
          canWrite: Object.getOwnPropertyDescriptor(row, name).writable,
        })),
    },
  }),
  calling({
    name: 'dump',
    times: ['reflect/dump'],
    items,
    // The layouts differ, so they are compared by the texts that they show.
    result: (texts) => texts.map((text) => text.match(/(?<=["'])\w[^"'\n]*(?=["'])/g)),
    functions: {
      callbyname: reflect((_) => _.dump),
      'util.inspect': () => (row) => inspect(row, { depth: null }),
    },
    targets: [beatsAll(1)],
  }),
  {
    name: 'template, compiled once for 500 letters',
    times: ['reflect/template'],
    unit: 'ns each',
    rounds: 2,
    contenders: {
      callbyname: reflect((_) => letters(() => _.template(LETTER))),
      lodash: using('lodash', (_) =>
        letters(() =>
          _.template(LETTER.replaceAll('{{ ', '{{ o.'), { interpolate: /{{(.+?)}}/g, variable: 'o' }),
        ),
      ),
    },
    targets: [beats('lodash')],
  },
  calling({
    name: 'toJsonPatch of a diff',
    times: ['reflect/toJsonPatch'],
    items: pairs,
    result: (patches) => patches.map((patch) => patch.toSorted((a, b) => a.path.localeCompare(b.path))),
    functions: {
      callbyname: reflect((_) => (pair) => _.toJsonPatch(_.diff(...pair))),
      'fast-json-patch': using('fast-json-patch', (_) => (pair) => _.compare(...pair)),
    },
    targets: [beatsAll(1)],
  }),
  calling({
    name: 'patch, leaving the target alone',
    times: ['reflect/patch'],
    items: () => Array.from({ length: 500 }, () => orders(1)[0]),
    functions: {
      callbyname: reflect((_) => {
        const changes = _.diff(...pairs()[0]);
        return (row) => _.patch(row, changes);
      }),
      'fast-json-patch': using('fast-json-patch', (_) => {
        const operations = _.compare(...pairs()[0]);
        return (row) => _.applyPatch(row, operations, true, false).newDocument;
      }),
    },
    targets: [beatsAll(1)],
  }),
  calling({
    name: 'applyJsonPatch, leaving the target alone',
    times: ['reflect/applyJsonPatch'],
    items,
    functions: {
      callbyname: reflect((_) => (row) => _.applyJsonPatch(row, OPERATIONS)),
      'fast-json-patch': using(
        'fast-json-patch',
        (_) => (row) => _.applyPatch(row, OPERATIONS, true, false).newDocument,
      ),
    },
    targets: [beatsAll(1)],
  }),
];

function letters(compile) {
  const rows = items();
  return { run: () => rows.map(compile()), count: rows.length };
}
