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
