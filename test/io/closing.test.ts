import { getEventListeners } from 'node:events';
import { createServer, request } from 'node:http';
import { Readable } from 'node:stream';
import { setTimeout as sleep } from 'node:timers/promises';
import { csvStream, readCsv } from 'callbyname/table';
import { toWorkbook, xlsxStream } from 'callbyname/xlsx';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import { collect } from '../support/orders.js';

const Row = z.object({ id: z.int() });

/** Sources that never give an item. */
const SOURCES = {
  'a web stream'() {
    let isClosed = false;
    return [new ReadableStream({ cancel: () => void (isClosed = true) }), () => isClosed];
  },
  'a Node stream'() {
    const stream = new Readable({ objectMode: true, read() {} });
    return [stream, () => stream.destroyed];
  },
  'a cursor'() {
    let closings = 0;
    const cursor = { next: () => new Promise(() => {}), return: async () => ({ done: ++closings > 0 }) };
    return [{ [Symbol.asyncIterator]: () => cursor }, () => closings === 1];
  },
};

const viaReader = (write) => (source, signal?) => {
  const reader = write(source, ['id'], { signal }).getReader();
  const read = async () => {
    while (!(await reader.read()).done);
  };
  return { read, leave: () => reader.cancel() };
};
const USERS = {
  csvStream: viaReader(csvStream),
  xlsxStream: viaReader(xlsxStream),
  readCsv(source, signal?) {
    const results = readCsv(source, Row, { signal });
    return { read: () => collect(results), leave: () => results.return() };
  },
};

describe.each(Object.entries(USERS))('%s', (_, use) => {
  describe.each(Object.entries(SOURCES))('closes %s', (_kind, make) => {
    test('when it is left before the first read', async () => {
      const [source, isClosed] = make();
      await use(source).leave();
      expect(isClosed()).toBe(true);
    });

    test('when it is left while it waits, and the read ends without an error', async () => {
      const [source, isClosed] = make();
      const { read, leave } = use(source);
      const reading = read();
      await sleep(5);
      await leave();
      await reading;
      expect(isClosed()).toBe(true);
    });

    test.each(['already', 'before the first read', 'while it waits'])('on a signal, %s', async (when) => {
      const [source, isClosed] = make();
      const stop = new AbortController();
      if (when === 'already') stop.abort(new Error('enough'));
      const { read } = use(source, stop.signal);
      const outcome = () => read().catch(({ message }) => message);
      const reading = when === 'while it waits' ? outcome() : undefined;
      await sleep(5);
      stop.abort(new Error('enough'));
      await sleep(5);
      expect(isClosed()).toBe(true);
      expect(await (reading ?? outcome())).toBe('enough');
    });
  });

  test('closes a generator that the caller had started', async () => {
    let closings = 0;
    function* items() {
      try {
        for (;;) yield 'id\n';
      } finally {
        closings++;
      }
    }
    async function* later() {
      yield* items();
    }
    for (const source of [items(), later()]) {
      await source.next();
      await use(source).leave();
    }
    expect(closings).toBe(2);
  });
});

test('no listener stays on a signal', async () => {
  const { signal } = new AbortController();
  await collect(csvStream([{ id: 1 }], ['id'], { signal }));
  await collect(xlsxStream([{ id: 1 }], ['id'], { signal }));
  await collect(readCsv(['id\n1\n'], Row, { signal }));
  await toWorkbook([{ rows: [{ id: 1 }] }, { rows: [] }], { signal });
  await expect(collect(readCsv(['id\n1\n'], Row, { signal, locale: 'no such' }))).rejects.toThrow('locale');
  expect(getEventListeners(signal, 'abort')).toEqual([]);
});

test('a server can still answer an upload that it has stopped waiting for', async () => {
  const server = createServer((upload, response) => {
    collect(readCsv(upload, Row, { signal: AbortSignal.timeout(20) })).catch(() =>
      response.writeHead(408).end(),
    );
  });
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  const post = request({ host: '127.0.0.1', port: server.address().port, method: 'POST' });
  post.write('id\n1\n');
  const response = await new Promise((resolve, reject) => post.on('response', resolve).on('error', reject));
  post.destroy();
  server.close();
  expect(response.statusCode).toBe(408);
});
