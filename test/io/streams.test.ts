import { csvStream, readCsv, toCsv } from 'callbyname/table';
import { xlsxStream } from 'callbyname/xlsx';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import { collect } from '../support/orders.js';

const pause = () => new Promise((resolve) => setTimeout(resolve, 20));

function source(make, { length = Infinity, atEnd = async () => {} } = {}) {
  const state = { made: 0, isClosed: false };
  async function* items() {
    try {
      while (state.made < length) yield make(state.made++);
      await atEnd();
    } finally {
      state.isClosed = true;
    }
  }
  return { state, items: items() };
}
const row = (id) => ({ id });

describe.each([csvStream, xlsxStream].map((write) => [write.name, write]))('%s', (_, write) => {
  test('takes rows only as it is read, and closes its source when cancelled', async () => {
    const { state, items } = source(row);
    const reader = write(items, ['id']).getReader();
    await reader.read();
    await pause();
    expect(state.made).toBeLessThan(2000);
    await reader.cancel();
    expect(state.isClosed).toBe(true);
  });

  test('fails if its source does', async () => {
    const { items } = source(row, {
      length: 3000,
      atEnd: () => Promise.reject(new Error('lost the database')),
    });
    await expect(collect(write(items, ['id']))).rejects.toThrow('lost the database');
  });

  test('stops on a signal, even while its source hangs', async () => {
    const stop = new AbortController();
    const atEnd = () => new Promise(() => stop.abort(new Error('enough')));
    await expect(
      collect(write(source(row, { length: 1, atEnd }).items, ['id'], { signal: stop.signal })),
    ).rejects.toThrow('enough');
    await expect(collect(write([], ['id'], { signal: stop.signal }))).rejects.toThrow('enough');
  });

  test('tells its progress', async () => {
    const counts = [];
    await collect(
      write(
        Array.from({ length: 450 }, (_, id) => ({ id })),
        undefined,
        { onProgress: (count) => counts.push(count) },
      ),
    );
    expect(counts).toEqual([200, 400, 450]);
  });

  test('says when it would have to look ahead', () => {
    expect(() => write(source(row).items)).toThrow(/cannot infer/);
    expect(() => write(source(row).items, ['a[*]'], { lists: 'columns' })).toThrow(/every row first/);
  });
});

test('csvStream writes what toCsv does', async () => {
  const rows = Array.from({ length: 500 }, (_, id) => ({ id, tags: ['é', id] }));
  const options = { bom: true, lists: 'rows' };
  expect(
    Buffer.concat(await collect(csvStream(ReadableStream.from(rows), ['id', 'tags[*]'], options))).toString(),
  ).toBe(toCsv(rows, undefined, options));
});

describe('readCsv', () => {
  const Row = z.object({ id: z.number(), s: z.string() });
  const lines = (text, options?) => source((at) => (at === 0 ? 'id|s|extra\n' : text(at)), options);

  test('reads no further than it is asked to, and closes its source', async () => {
    const { state, items } = lines((at) => `${at}|x\n`);
    const unmapped = [];
    for await (const result of readCsv(items, Row, { onUnmapped: (headers) => unmapped.push(...headers) }))
      if (result.data.id === 3) break;
    expect([state, unmapped]).toEqual([{ made: 4, isClosed: true }, ['extra']]);
  });

  test('holds an unclear row back for 10,000 rows, and no more', async () => {
    const first = async (settling) =>
      (await readCsv(lines((at) => `${at === settling ? '2,5' : '1,234'}|x\n`).items, Row).next()).value;
    expect((await first(10_000)).data.id).toBe(1.234);
    expect((await first(10_002)).issues).toMatchObject([{ code: 'ambiguous', row: 2 }]);
  });

  test('fails if its source does, or on a signal', async () => {
    const atEnd = () => Promise.reject(new Error('lost the disk'));
    await expect(collect(readCsv(lines(() => '1|x\n', { length: 5, atEnd }).items, Row))).rejects.toThrow(
      'lost the disk',
    );
    const stop = new AbortController();
    await expect(
      collect(
        readCsv(lines(() => '1|x\n').items, Row, { signal: stop.signal, onProgress: () => stop.abort() }),
      ),
    ).rejects.toThrow(/abort/);
  });
});
