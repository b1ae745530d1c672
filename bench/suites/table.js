import { z } from 'zod';
import { orderPaths, orders } from '../data.js';
import { Sale, sales } from '../sales.js';
import { atMost, beats, each } from '../targets.js';

const Order = z.object({
  id: z.int(),
  status: z.enum(['open', 'paid', 'shipped']),
  total: z.number(),
  customer: z.object({
    name: z.string(),
    email: z.string(),
    address: z.object({ city: z.string(), street: z.string(), geo: z.object({ lat: z.number() }) }),
  }),
  shipping: z.object({ method: z.string() }),
  line: z.object({ sku: z.string(), quantity: z.int(), product: z.object({ name: z.string() }) }),
});
const importColumns = orderPaths.map((path) => ({ path, header: path.replace(/lines\[\d\]/, 'line') }));

const { csvParseRows, csvFormatRows } = await import('d3-dsv');
const table = () => import('callbyname/table');

const writers = {
  callbyname: async () => {
    const { toCsv } = await table();
    return (rows) => toCsv(rows, orderPaths);
  },
  '@json2csv/plainjs': async () => {
    const { Parser } = await import('@json2csv/plainjs');
    return (rows) => new Parser({ fields: orderPaths }).parse(rows);
  },
  'd3-dsv + lodash': async () => {
    const { get } = (await import('lodash')).default;
    return (rows) =>
      csvFormatRows([orderPaths, ...rows.map((row) => orderPaths.map((path) => get(row, path)))]);
  },
};

const linePaths = ['id', 'customer.name', 'total', 'lines[*].sku', 'lines[*].quantity'];
const lineWriters = {
  callbyname: async () => {
    const { toCsv } = await table();
    return (rows) => toCsv(rows, linePaths, { lists: 'rows' });
  },
  'd3-dsv + flatMap': () => {
    const linesOf = ({ id, customer, total, lines }) =>
      lines.map(({ sku, quantity }) => [id, customer.name, total, sku, quantity]);
    return (rows) => csvFormatRows([linePaths, ...rows.flatMap(linesOf)]);
  },
};

const readers = {
  callbyname: async () => {
    const { fromCsv } = await table();
    return (text) => fromCsv(text, Order).rows;
  },
  'papaparse + lodash + zod': async () => {
    const [{ default: Papa }, { default: lodash }] = await Promise.all([
      import('papaparse'),
      import('lodash'),
    ]);
    const isNumber = (path) => /^(id|total)$|lat$|quantity$/.test(path);
    return (text) => {
      const [headers, ...records] = Papa.parse(text, { skipEmptyLines: true }).data;
      const converters = headers.map((path) => (isNumber(path) ? Number : String));
      return records.map((cells) => {
        const row = {};
        headers.forEach((path, at) => lodash.set(row, path, converters[at](cells[at])));
        return Order.parse(row);
      });
    };
  },
};

const flatReaders = {
  callbyname: async () => {
    const { fromCsv } = await table();
    return (text) => fromCsv(text, Sale).rows;
  },
  'uDSV + zod': async () => {
    const { inferSchema, initParser } = await import('udsv');
    return (text) =>
      initParser(inferSchema(text))
        .typedObjs(text)
        .map((row) => Sale.parse(row));
  },
};

const STATUS_LABELS = { open: 'Not yet sent', shipped: 'On its way' };
const Shipment = z.object({
  status: z.enum(['open', 'shipped']).meta({ optionLabels: STATUS_LABELS }),
  paid: z.boolean(),
  at: z.date(),
});
// date-fns goes by the zone of the process.
const { timeZone } = new Intl.DateTimeFormat().resolvedOptions();
const forPeople = { labels: true, dateFormat: 'dd.MM.yyyy HH:mm', timeZone };
const shipments = () =>
  Array.from({ length: 50_000 }, (_, id) => ({
    status: id % 2 ? 'open' : 'shipped',
    paid: id % 3 === 0,
    at: new Date(Date.UTC(2024, 0, 1, 0, id * 7)),
  }));

const MILLION = 1_000_000;

function* arriving() {
  const rows = orders(1000);
  for (let id = 0; id < MILLION; id++) yield { ...rows[id % 1000], id };
}

/** Each gives the number of rows that went through. */
const streams = {
  async csvStream(onSample) {
    return drain((await table()).csvStream, onSample);
  },
  async xlsxStream(onSample) {
    return drain((await import('callbyname/xlsx')).xlsxStream, onSample);
  },
  async readCsv(onSample) {
    const { csvStream, readCsv } = await table();
    let count = 0;
    for await (const { success } of readCsv(csvStream(arriving(), importColumns), Order, {
      onProgress: onSample,
    }))
      count += Number(success);
    return count;
  },
};

async function drain(write, onSample) {
  let count = 0;
  const onProgress = (rows) => onSample((count = rows));
  await write(arriving(), orderPaths, { onProgress }).pipeTo(new WritableStream());
  return count;
}

export default [
  {
    name: 'toCsv, 50,000 rows of 12 paths',
    times: ['table/toCsv'],
    unit: 'ms',
    contenders: each(writers, async (load) => {
      const [write, rows] = [await load(), orders(50_000)];
      // Measuring the bytes makes each contender finish its string.
      return { run: () => Buffer.from(write(rows)), result: (bytes) => csvParseRows(bytes.toString()) };
    }),
    targets: [beats('@json2csv/plainjs', 3), beats('d3-dsv + lodash')],
  },
  {
    name: "toCsv, 20,000 orders with lists: 'rows'",
    unit: 'ms',
    contenders: each(lineWriters, async (load) => {
      const [write, rows] = [await load(), orders(20_000)];
      return { run: () => Buffer.from(write(rows)), result: (bytes) => csvParseRows(bytes.toString()) };
    }),
    targets: [beats('d3-dsv + flatMap')],
  },
  {
    name: 'fromCsv, 100,000 rows, validated',
    unit: 'ms',
    rounds: 3,
    contenders: each(readers, async (load) => {
      const [read, text] = [await load(), (await table()).toCsv(orders(100_000), importColumns)];
      return { run: () => read(text) };
    }),
    targets: [beats('papaparse + lodash + zod', 1.3)],
  },
  {
    name: 'fromCsv, 50,000 rows of 8 columns, validated',
    times: ['table/fromCsv'],
    unit: 'ms',
    // A process gives only a few samples of this, so one slow spell of the machine can spoil it.
    rounds: 9,
    contenders: each(flatReaders, async (load) => {
      const text = (await table()).toCsv([...sales(50_000)], Object.keys(Sale.shape));
      const read = await load();
      return { run: () => read(text) };
    }),
    targets: [beats('uDSV + zod', 0.7), beats('uDSV + zod')],
  },
  {
    name: 'resolveColumns, 12 of 12 paths',
    times: ['table/resolveColumns'],
    unit: 'µs',
    contenders: {
      async callbyname() {
        const { resolveColumns } = await table();
        const run = () => resolveColumns(importColumns, orderPaths).data;
        return { run, result: (columns) => columns.map(({ path }) => path) };
      },
      'a Set by hand'() {
        const run = () => {
          const offered = new Set(orderPaths);
          return importColumns.filter(({ path }) => offered.has(path));
        };
        return { run, result: (columns) => columns.map(({ path }) => path) };
      },
    },
  },
  {
    name: 'toCsv, 50,000 rows with labels and a dateFormat',
    unit: 'ms',
    contenders: {
      async callbyname() {
        const [{ toCsv }, { fields }] = [await table(), await import('callbyname/schema')];
        const rows = shipments();
        return { run: () => toCsv(rows, fields(Shipment), forPeople), result: csvParseRows };
      },
      async 'd3-dsv + date-fns'() {
        const { format } = await import('date-fns/format');
        const rows = shipments();
        const cellsOf = ({ status, paid, at }) => [
          STATUS_LABELS[status],
          paid ? 'Yes' : 'No',
          format(at, forPeople.dateFormat),
        ];
        return {
          run: () => csvFormatRows([['Status', 'Paid', 'At'], ...rows.map(cellsOf)]),
          result: csvParseRows,
        };
      },
    },
    targets: [beats('d3-dsv + date-fns')],
  },
  {
    name: 'fromCsv, 50,000 rows with labels and a dateFormat',
    unit: 'ms',
    contenders: {
      async callbyname() {
        const [{ fromCsv, toCsv }, { fields }] = [await table(), await import('callbyname/schema')];
        const text = toCsv(shipments(), fields(Shipment), forPeople);
        return { run: () => fromCsv(text, Shipment, forPeople).rows };
      },
    },
    targets: [],
  },
  ...Object.entries(streams).map(([name, stream]) => ({
    name: `${name}, a million rows under --max-old-space-size=128`,
    unit: 'MB of heap at most',
    rounds: 1,
    nodeFlags: ['--max-old-space-size=128'],
    contenders: {
      async callbyname() {
        let peak = 0;
        const count = await stream(() => (peak = Math.max(peak, process.memoryUsage().heapUsed)));
        if (count !== MILLION) throw new Error(`Only ${count} rows went through.`);
        return { value: peak / 2 ** 20 };
      },
    },
    targets: [atMost(128)],
  })),
];
