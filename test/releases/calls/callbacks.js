// A function that is passed to `map` also gets an index and the list, where a later release may expect options.
import fc from 'fast-check';
import { fresh, oneOf, plainValue, someOf } from '../inputs/subjects.js';

const rows = fc.array(someOf({ id: plainValue, list: fc.array(plainValue, { maxLength: 2 }) }), {
  maxLength: 4,
});
const paths = fc.array(oneOf('id', 'list[0]', 'LIST.length'), { maxLength: 4 });

const CALLBACKS = {
  clone: [rows, ({ clone }, list) => list.map(clone)],
  dump: [rows, ({ dump }, list) => list.map(dump)],
  flatten: [rows, ({ flatten }, list) => list.map(flatten)],
  unflatten: [rows, ({ unflatten }, list) => list.map(unflatten)],
  members: [rows, ({ members }, list) => list.map(members)],
  walk: [rows, ({ walk }, list) => list.map(walk).map((nodes) => [...nodes])],
  commonValues: [rows, ({ commonValues }, list) => [list, list.slice(1)].map(commonValues)],
  'accessor.get': [rows, ({ accessor }, list) => list.map(accessor('list[0]').get)],
  'accessor.has': [rows, ({ accessor }, list) => list.filter(accessor('id').has)],
  template: [rows, ({ template }, list) => list.map(template('{{ list.length }}', { missing: '-' }))],
  parsePath: [paths, ({ parsePath, formatPath }, list) => list.map(parsePath).map(formatPath)],
  accessor: [paths, ({ accessor }, list) => list.map(accessor).map(({ get }) => get({ id: 1, list: [2] }))],
};

export default Object.entries(CALLBACKS).map(([name, [input, run]]) => ({
  name: `${name} as a callback`,
  input,
  runs: 40,
  run: (library, list) => run(library, fresh(list)),
}));
