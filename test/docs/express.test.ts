import { once } from 'node:events';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { createForm } from 'callbyname/form';
import { previewXlsx } from 'callbyname/xlsx';
import express from 'express';
import { afterAll, describe, expect, onTestFinished, test, vi } from 'vitest';
import { samples } from '../support/samples.js';

mkdirSync('.scratch', { recursive: true });
const folder = mkdtempSync(resolve('.scratch/express-'));
afterAll(() => rmSync(folder, { recursive: true }));

const [{ Order, orderRouter }, { exportRouter }, { profileRouter }] = await Promise.all(
  samples
    .filter(({ name }) => name.startsWith('docs/express.md'))
    .map(({ code }, at) => {
      writeFileSync(`${folder}/${at}.ts`, code);
      return import(`${folder}/${at}.ts`);
    }),
);

/** Serves the handlers until the test ends, and gives a `fetch` of that server. */
async function serve(...handlers) {
  const server = express().use(handlers).listen(0, '127.0.0.1');
  onTestFinished(() => {
    server.closeAllConnections();
    server.close();
  });
  await once(server, 'listening');
  return (path, options) => fetch(`http://127.0.0.1:${server.address().port}${path}`, options);
}

const asJsonText = (body) => ({ method: 'POST', headers: { 'content-type': 'application/json' }, body });
const asJson = (value) => asJsonText(JSON.stringify(value));
const asForm = (text) => ({ method: 'POST', body: new URLSearchParams(text) });

describe('a posted form', () => {
  const order = { email: 'ada@example.com', gift: false, lines: [{ sku: '007', quantity: 2 }] };
  const byPaths = asForm('email=ada@example.com&lines[0].sku=007&lines[0].quantity=2&isAdmin=true');
  const byBrackets = asForm('email=ada@example.com&lines[0][sku]=007&lines[0][quantity]=2&isAdmin=true');
  const extended = express.urlencoded({ extended: true });

  test.each([
    ['paths', [], byPaths],
    ['brackets', [], byBrackets],
    ['brackets, behind qs', [extended], byBrackets],
    ['JSON', [], asJson({ ...order, isAdmin: true })],
  ])('is saved from %s', async (_, parsers, request) => {
    const save = vi.fn(async () => []);
    const send = await serve(...parsers, orderRouter(save));
    expect(await (await send('/order', request)).json()).toEqual(order);
    expect(save.mock.calls).toEqual([[order]]);
  });

  test.each([
    ['paths, behind qs', [extended], byPaths, 422],
    ['no body', [], { method: 'POST' }, 422],
    ['a list', [], asJson([1]), 422],
    ['broken JSON', [], asJsonText('{'), 400],
  ])('is refused with %s', async (_, parsers, request, status) => {
    const save = vi.fn();
    const send = await serve(...parsers, orderRouter(save));
    expect((await send('/order', request)).status).toBe(status);
    expect(save).not.toHaveBeenCalled();
  });

  test.each([
    ['the schema', 0, 'lines[0].quantity', 'too_small'],
    ['the server', 2, 'lines[0].sku', 'sold_out'],
  ])('shows the issues of %s at their fields', async (_, quantity, path, code) => {
    const send = await serve(
      orderRouter(async () => [{ path: 'lines[0].sku', code: 'sold_out', message: 'This is sold out.' }]),
    );
    const form = createForm(Order, { values: order });
    await form.submit(async (data) => {
      const response = await send('/order', asJson({ ...data, lines: [{ sku: '007', quantity }] }));
      form.setIssues((await response.json()).issues);
    });
    expect(form.field(path).issues).toMatchObject([{ code }]);
  });
});

describe('an export', () => {
  const user = {
    name: 'Zoë',
    joined: new Date('2024-03-04'),
    passwordHash: 'secret',
    account: { email: 'zoe@example.com', token: 'secret' },
    teams: [{ name: 'Red', key: 'secret' }, { name: 'Blue' }],
  };
  const name = { path: 'name', header: 'Name' };

  async function* oneUser() {
    yield user;
  }

  async function exportAll(format) {
    const send = await serve(exportRouter(oneUser));
    const offered = await (await send('/users/fields')).json();
    const columns = offered.map(({ path, label }) => ({ path, header: label, format: 'x', width: -1 }));
    const response = await send('/users/export', asJson({ format, columns }));
    expect(response.headers.get('content-disposition')).toMatch(`users.${format}`);
    return Buffer.from(await response.arrayBuffer());
  }

  test('is CSV', async () => {
    expect(String(await exportAll('csv'))).toBe(
      '\ufeffName,Joined,Account Email,Teams Name,Teams\r\nZoë,2024-03-04,zoe@example.com,"Red, Blue",2\r\n',
    );
  });

  test('is a workbook', async () => {
    const [{ rows }] = await previewXlsx(await exportAll('xlsx'));
    expect(rows).toEqual([['Zoë', '2024-03-04', 'zoe@example.com', 'Red, Blue', '2']]);
  });

  const forbiddenPaths = [
    'passwordHash',
    '*',
    '..passwordHash',
    'account',
    'account.*',
    'teams[*]',
    'teams[?@.key=="secret"].name',
    ['name'],
  ];
  test.each([
    ...forbiddenPaths.map((path) => asJson({ format: 'csv', columns: [name, { path, header: 'X' }] })),
    ...[[], 'name', ['name'], [null], undefined].map((columns) => asJson({ format: 'xlsx', columns })),
    asJson({ format: 'pdf', columns: [name] }),
    asJson([]),
    asJsonText('{'),
    { method: 'POST' },
  ])('refuses $body before it reads a row', async (request) => {
    const findUsers = vi.fn(oneUser);
    const send = await serve(exportRouter(findUsers));
    const response = await send('/users/export', request);
    expect(response.status).toBe(400);
    expect(response.headers.has('content-disposition')).toBe(false);
    expect(findUsers).not.toHaveBeenCalled();
  });

  describe.each(['csv', 'xlsx'])('as %s', (format) => {
    const request = asJson({ format, columns: [name] });

    /** Serves the export, and gathers what reaches the error handler. */
    async function serveExport(findUsers) {
      const errors = [];
      const send = await serve(exportRouter(findUsers), (error, _request, _response, _next) =>
        errors.push(error),
      );
      return { send, errors };
    }

    test.each([
      ['fast', async () => {}],
      ['slow', () => sleep(20)],
    ])('closes a %s cursor when the client hangs up', async (_, wait) => {
      const cursor = { rows: 0, isClosed: false };
      const { send, errors } = await serveExport(async function* () {
        try {
          for (;;) {
            await wait();
            cursor.rows++;
            yield user;
          }
        } finally {
          cursor.isClosed = true;
        }
      });
      const client = new AbortController();
      send('/users/export', { ...request, signal: client.signal }).catch(() => {});
      await vi.waitUntil(() => cursor.rows > 5, 10_000);
      client.abort();
      await vi.waitUntil(() => cursor.isClosed, 10_000);
      await sleep(50);
      expect(errors).toEqual([]);
    });

    test('cuts the connection when the cursor fails', async () => {
      const failure = new Error('The database is gone.');
      const { send, errors } = await serveExport(async function* () {
        yield* Array(5000).fill(user);
        throw failure;
      });
      await expect(send('/users/export', request).then((response) => response.arrayBuffer())).rejects.toThrow(
        TypeError,
      );
      await expect.poll(() => errors).toEqual([failure]);
    });
  });
});

describe('a JSON Patch', () => {
  const user = { name: 'Ada', tags: ['new'], isAdmin: false, password: 'secret' };

  async function sendPatch(operation) {
    const save = vi.fn();
    const send = await serve(profileRouter(async () => user, save));
    const headers = { 'content-type': 'application/json-patch+json' };
    const { status } = await send('/profile', {
      method: 'PATCH',
      headers,
      body: JSON.stringify([operation]),
    });
    return { status, saved: save.mock.calls.flat() };
  }

  test('is saved', async () => {
    expect(await sendPatch({ op: 'add', path: '/tags/-', value: 'vip' })).toEqual({
      status: 200,
      saved: [{ name: 'Ada', tags: ['new', 'vip'] }],
    });
  });

  test.each([
    [{ op: 'copy', from: '/password', path: '/name' }, 409],
    [{ op: 'test', path: '/password', value: 'secret' }, 409],
    [{ op: 'add', path: '/name/first', value: 'A' }, 409],
    [{ op: 'add', path: '/isAdmin', value: true }, 422],
    [{ op: 'remove', path: '' }, 422],
    [{ op: 'rename' }, 400],
  ])('%j is refused', async (operation, status) => {
    expect(await sendPatch(operation)).toEqual({ status, saved: [] });
  });
});
