import { each } from '../targets.js';

const ROWS = 100;
const COLUMNS = ['sku', 'quantity', 'price', 'gift'];

const cells = () =>
  Array.from({ length: ROWS }, (_, row) => {
    const texts = [`S-${row}`, `${row + 1}`, `${row}.25`, row % 2 ? 'true' : 'false'];
    return COLUMNS.map((column, at) => ({ row, column, path: `lines[${row}].${column}`, text: texts[at] }));
  }).flat();

const converters = {
  async callbyname() {
    const [{ convertAt }, { z }] = [await import('callbyname/schema'), await import('zod')];
    const line = { sku: z.string().min(1), quantity: z.int().min(1), price: z.number(), gift: z.boolean() };
    const Order = z.object({ lines: z.array(z.object(line)) });
    return ({ path, text }) => convertAt(Order, path, text, { locale: 'en-US' }).data;
  },
  async 'zod, coercing'() {
    const { z } = await import('zod');
    const line = {
      sku: z.string().min(1),
      quantity: z.coerce.number().int().min(1),
      price: z.coerce.number(),
      gift: z.stringbool(),
    };
    return ({ column, text }) => line[column].safeParse(text).data;
  },
};

const writers = {
  async callbyname() {
    const { setText } = await import('callbyname/schema');
    return (order, { path, text }) => setText(order, path, text, { locale: 'en-US' });
  },
  async 'by hand'() {
    const convert = { string: String, number: Number, boolean: (text) => text === 'true' };
    return (order, { row, column, text }) => {
      const line = order.lines[row];
      line[column] = convert[typeof line[column]](text);
    };
  },
};

export default [
  {
    name: 'convertAt, a cell of a grid',
    times: ['schema/convertAt'],
    unit: 'ns',
    contenders: each(converters, async (load) => {
      const [convert, grid] = [await load(), cells()];
      return { run: () => grid.map(convert), count: grid.length };
    }),
    targets: [],
  },
  {
    name: 'setText, a cell of a grid',
    times: ['schema/setText'],
    unit: 'ns',
    contenders: each(writers, async (load) => {
      const [write, grid] = [await load(), cells()];
      const order = {
        lines: Array.from({ length: ROWS }, () => ({ sku: '', quantity: 0, price: 0, gift: false })),
      };
      const run = () => {
        for (const cell of grid) write(order, cell);
        return order;
      };
      return { run, count: grid.length };
    }),
    targets: [],
  },
];
