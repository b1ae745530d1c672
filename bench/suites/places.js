// The functions on one place that core.js and operations.js leave out, and those on a path itself.
import { orderPaths, orders } from '../data.js';
import { typed } from '../paths.js';
import { calling, using } from '../rows.js';
import { beats, beatsAll } from '../targets.js';

const items = () => orders(500);
const pointers = orderPaths.map((path) => `/${path.replace(/\]/g, '').replace(/[.[]/g, '/')}`);
const stepLists = orderPaths.map((path) => path.match(/\w+/g).map((key) => (/^\d/.test(key) ? +key : key)));
const often = (values) => () => Array.from({ length: 100 }, () => values).flat();
const asText = (lists) => lists.map((steps) => steps.map(String));
const negate = (number) => 1 - number;

class Circle {
  constructor(radius) {
    this.radius = radius;
  }
}
class Square extends Circle {}
const registry = { shapes: { Circle, Square } };

/** Puts back what the last pass has removed. */
const removing = (unset) => (row, path) => {
  row.customer.address.note = 1;
  return [unset(row, path), 'note' in row.customer.address];
};

export default [
  calling({
    name: 'an accessor asked for at each read',
    times: ['accessor'],
    items,
    columns: orderPaths,
    functions: {
      callbyname: using('callbyname', (_) => (row, path) => _.accessor(path).get(row)),
      'property-expr': using('property-expr', (_) => (row, path) => _.getter(path, true)(row)),
    },
    targets: [beats('property-expr')],
  }),
  calling({
    name: 'getOrThrow',
    times: ['getOrThrow'],
    items,
    columns: orderPaths,
    functions: {
      callbyname: using('callbyname', (_) => _.getOrThrow),
      'lodash has and get': using('lodash', (_) => (row, path) => _.has(row, path) && _.get(row, path)),
    },
    targets: [beatsAll(1)],
  }),
  calling({
    name: 'unset',
    times: ['unset'],
    items,
    columns: ['customer.address.note'],
    functions: {
      callbyname: using('callbyname', (_) => removing(_.unset)),
      lodash: using('lodash', (_) => removing(_.unset)),
      'dot-prop': using('dot-prop', (_) => removing(_.deleteProperty)),
    },
    targets: [beatsAll(1)],
  }),
  calling({
    name: 'updateIn',
    times: ['updateIn'],
    items,
    columns: ['total', 'lines[0].quantity', 'customer.address.geo.lat'],
    functions: {
      callbyname: using('callbyname', (_) => (row, path) => _.updateIn(row, path, negate)),
      'lodash/fp': using('lodash/fp.js', (_) => (row, path) => _.update(path, negate, row)),
    },
    targets: [beats('lodash/fp')],
  }),
  calling({
    name: 'unsetIn',
    times: ['unsetIn'],
    items,
    columns: ['total', 'lines[0].quantity', 'customer.address.geo.lat'],
    functions: {
      callbyname: using('callbyname', (_) => _.unsetIn),
      'lodash/fp': using('lodash/fp.js', (_) => (row, path) => _.unset(path, row)),
    },
    targets: [beats('lodash/fp')],
  }),
  calling({
    name: 'construct',
    times: ['construct'],
    items,
    columns: ['shapes.Circle', 'shapes.Square'],
    functions: {
      callbyname: using('callbyname', (_) => (row, path) => _.construct(registry, path, row.id)),
      'lodash get and new': using('lodash', (_) => (row, path) => new (_.get(registry, path))(row.id)),
    },
    targets: [beatsAll(1)],
  }),
  calling({
    name: 'parsePath',
    times: ['parsePath'],
    items: often(orderPaths),
    result: asText,
    functions: {
      callbyname: using('callbyname', (_) => _.parsePath),
      'dot-prop': using('dot-prop', (_) => _.parsePath),
      'lodash, which remembers': using('lodash', (_) => _.toPath),
    },
    targets: [beats('dot-prop')],
  }),
  calling({
    name: 'formatPath',
    times: ['formatPath'],
    items: often(stepLists),
    functions: {
      callbyname: using('callbyname', (_) => _.formatPath),
      'dot-prop': using('dot-prop', (_) => _.stringifyPath),
    },
    targets: [beats('dot-prop')],
  }),
  calling({
    name: 'parsePointer',
    times: ['parsePointer'],
    items: often(pointers),
    result: asText,
    functions: {
      callbyname: using('callbyname', (_) => _.parsePointer),
      'fast-json-patch': using(
        'fast-json-patch',
        (_) => (pointer) => pointer.split('/').slice(1).map(_.unescapePathComponent),
      ),
    },
    targets: [beatsAll(1)],
  }),
  calling({
    name: 'formatPointer',
    times: ['formatPointer'],
    items: often(stepLists),
    functions: {
      callbyname: using('callbyname', (_) => _.formatPointer),
      'fast-json-patch': using(
        'fast-json-patch',
        (_) => (steps) => steps.map((key) => `/${_.escapePathComponent(String(key))}`).join(''),
      ),
    },
    targets: [beatsAll(1)],
  }),
  calling({
    name: 'pathOf',
    times: ['pathOf'],
    items: often(orderPaths.map((path) => typed(`(o) => o.${path}`))),
    functions: {
      callbyname: using('callbyname', (_) => _.pathOf),
      'a hand-written proxy': () => (selector) => {
        let path = '';
        const get = (_target, key) => {
          path += /^\d/.test(key) ? `[${key}]` : `.${key}`;
          return proxy;
        };
        const proxy = new Proxy({}, { get });
        selector(proxy);
        return path.slice(1);
      },
    },
  }),
];
