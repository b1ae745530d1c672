import { csvStream, readCsv, toCsv } from 'callbyname/table';
import { fromXlsx, readXlsx, toWorkbook, toXlsx, xlsxStream } from 'callbyname/xlsx';
import { afterEach, expect, test, vi } from 'vitest';
import { z } from 'zod';
import { collect } from '../support/orders.js';

afterEach(() => {
  vi.restoreAllMocks();
  vi.unstubAllGlobals();
});

const COUNT = 20_000;
const rows = Array.from({ length: COUNT }, (_, id) => ({ id, name: `name ${id}` }));
const workbook = await toXlsx(rows);
const Row = z.object({ id: z.int(), name: z.string() });
const columns = ['id', 'rows[*].name'];
const lists = 'rows';

/** A turn is due whenever the clock is looked at. */
function hurryClock() {
  let now = Date.now();
  vi.spyOn(Date, 'now').mockImplementation(() => (now += 1000));
}

/** A signal that fires in a later turn than the first call of `work`. */
function stopAfterWork() {
  const stop = new AbortController();
  const seen = { count: 0 };
  const work = () => {
    if (seen.count++ === 0) setImmediate(() => stop.abort(new Error('too late')));
    return true;
  };
  return { signal: stop.signal, seen, work };
}

test.each(
  Object.entries({
    fromXlsx: (schema, options) => fromXlsx(workbook, schema, options),
    readXlsx: (schema, options) => collect(readXlsx(workbook, schema, options)),
    readCsv: (schema, options) => collect(readCsv([toCsv(rows)], schema, options)),
  }),
)('%s is stopped in the middle of one large chunk', async (_, read) => {
  hurryClock();
  const { signal, seen, work } = stopAfterWork();
  await expect(read(Row.refine(work), { signal })).rejects.toThrow('too late');
  expect(seen.count).toBeLessThan(COUNT / 2);
});

test.each(
  Object.entries({
    csvStream: (orders, options) => collect(csvStream(orders, columns, options)),
    xlsxStream: (orders, options) => collect(xlsxStream(orders, columns, options)),
    toXlsx: (orders, options) => toXlsx(orders, columns, options),
    toWorkbook: (orders, options) => toWorkbook([{ rows: orders, columns }], options),
  }),
)('%s is stopped among the lines of a few rows, or of one', async (_, write) => {
  hurryClock();
  for (const length of [1, 20]) {
    const { signal, seen, work } = stopAfterWork();
    const item = {
      get name() {
        return work();
      },
    };
    const order = { id: 1, rows: rows.map(() => item) };
    const orders = Array.from({ length }, () => order);
    await expect(write(orders, { lists, signal })).rejects.toThrow('too late');
    expect(seen.count).toBeLessThan(COUNT / 2);
  }
});

/** Each `1.200` waits for a cell that shows the decimal mark. */
const unclear = (count) => Array.from({ length: count }, () => ({ id: '1.200', name: 'Ada' }));
const Amount = z.object({ id: z.number(), name: z.string() });
const HELD = 6000;

test.each([
  ['the end', []],
  ['a cell that settles them', [{ id: '1,5', name: 'Bo' }]],
  ['another table', [{}, { id: 'name', name: 'id' }]],
])('an import is stopped among the rows that it held back until %s', async (_, last) => {
  const held = [...unclear(HELD), ...last];
  const bytes = await toXlsx(held);
  hurryClock();
  for (const read of [
    (schema, options) => fromXlsx(bytes, schema, options),
    (schema, options) => collect(readXlsx(bytes, schema, options)),
    (schema, options) => collect(readCsv([toCsv(held)], schema, options)),
  ]) {
    const { signal, seen, work } = stopAfterWork();
    await expect(read(Amount.refine(work), { signal })).rejects.toThrow('too late');
    expect(seen.count).toBeLessThan(HELD / 2);
  }
});

test('rows that were held back are read by the cell that settled them, wherever the chunks end', async () => {
  const lines = ['id;name\n', '1.200;a\n', '1,5;b\n', '2.5;c\n', '3.400;d\n'];
  const idsIn = async (chunks) => (await collect(readCsv(chunks, Amount))).map(({ data }) => data?.id);
  const ids = await idsIn(lines);
  expect(ids.slice(0, 2)).toEqual([1200, 1.5]);
  expect(await idsIn([lines.join('')])).toEqual(ids);
});

test('a workbook is stopped while the widths of its columns are measured', async () => {
  hurryClock();
  const { signal, seen, work } = stopAfterWork();
  // A date's time is first asked for when its column is measured.
  class Watched extends Date {
    getTime() {
      work();
      return super.getTime();
    }
  }
  const wide = Array.from({ length: 100 }, () => Array(100).fill(new Watched(0)));
  await expect(
    toXlsx(
      wide,
      [...wide[0].keys()].map((at) => [at]),
      { signal },
    ),
  ).rejects.toThrow('too late');
  expect(seen.count).toBeLessThan(1000);
});

test.each(
  Object.entries({
    toXlsx: (endless, options) => toXlsx(endless, undefined, options),
    toWorkbook: (endless, options) => toWorkbook([{ rows: [] }, { rows: endless }], options),
  }),
)('%s is stopped while it collects an iterable, and closes it', async (_, write) => {
  hurryClock();
  const { signal, seen, work } = stopAfterWork();
  const close = vi.fn();
  function* generate() {
    try {
      while (work() && seen.count < COUNT) yield rows[0];
    } finally {
      close();
    }
  }
  await expect(write(generate(), { signal })).rejects.toThrow('too late');
  expect(seen.count).toBeLessThan(COUNT / 2);
  expect(close).toHaveBeenCalledOnce();
});

test('a Set of rows may be changed as soon as toXlsx has been called', async () => {
  vi.spyOn(Date, 'now').mockReturnValue(new Date().getTime());
  const set = new Set(rows.slice(0, 1000));
  const writing = toXlsx(set);
  set.clear();
  expect((await fromXlsx(await writing, Row)).rows).toHaveLength(1000);
});

test('without setImmediate, a turn waits for no timer, which a background tab would hold back', async () => {
  hurryClock();
  vi.stubGlobal('setImmediate', undefined);
  const timers = vi.spyOn(globalThis, 'setTimeout');
  const messages = vi.spyOn(MessagePort.prototype, 'postMessage');
  expect((await fromXlsx(workbook, Row)).rows).toHaveLength(COUNT);
  expect(timers).not.toHaveBeenCalled();
  expect(messages).toHaveBeenCalled();
});

test('the buffer of a workbook may be used again as soon as fromXlsx has been called', async () => {
  const buffer = workbook.slice();
  const reading = fromXlsx(buffer, Row);
  buffer.fill(0);
  expect((await reading).rows).toHaveLength(COUNT);
});
