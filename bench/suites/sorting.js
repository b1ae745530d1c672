import { orders } from '../data.js';
import { doing, using } from '../rows.js';
import { beats, within } from '../targets.js';

const COUNT = 10_000;
const shuffled = () => orders(COUNT).map((_, at, all) => all[(at * 7919) % COUNT]);
const sorting = { input: shuffled, result: (rows) => rows.map(({ id }) => id), rounds: 3 };
const sortedBy = (...paths) => using('callbyname', (_) => (rows) => rows.toSorted(_.compareBy(...paths)));
const byTotal = (a, b) => a.total - b.total;
const byLatitude = (a, b) => a.customer.address.geo.lat - b.customer.address.geo.lat || byTotal(a, b);

export default [
  ...[['total'], ['customer.address.geo.lat', 'total']].map((paths) =>
    doing({
      ...sorting,
      name: `compareBy, 10,000 rows by ${paths.length === 1 ? 'a number' : 'two numbers'}`,
      times: ['compareBy'],
      functions: {
        callbyname: sortedBy(...paths),
        'lodash sortBy': using('lodash', (_) => (rows) => _.sortBy(rows, paths)),
        'a comparison by hand': () => (rows) => rows.toSorted(paths.length === 1 ? byTotal : byLatitude),
      },
      targets: [beats('lodash sortBy')],
    }),
  ),
  doing({
    ...sorting,
    // lodash orders text by its code units, so it would put "Customer 10" before "Customer 2".
    name: 'compareBy, 10,000 rows by text',
    functions: {
      callbyname: sortedBy('customer.name'),
      'Intl.Collator': () => (rows) => {
        const { compare } = new Intl.Collator(undefined, { numeric: true });
        return rows.toSorted((a, b) => compare(a.customer.name, b.customer.name));
      },
    },
    targets: [within(1.25, 'Intl.Collator')],
  }),
];
