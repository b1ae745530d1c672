import { createHash, createSecretKey, generateKeyPairSync, sign, subtle } from 'node:crypto';
import { createGzip } from 'node:zlib';
import { setIn } from 'callbyname';
import { clone, diff, mapLeaves } from 'callbyname/reflect';
import { expect, it } from 'vitest';
import { expectPathError } from '../support/errors.js';

const secretKey = (text) => createSecretKey(Buffer.from(text));

it.each([
  ['a key', secretKey],
  [
    'a key of the web',
    (text) => subtle.importKey('raw', Buffer.from(text), { name: 'HMAC', hash: 'SHA-256' }, false, ['sign']),
  ],
  ['a hash', (text) => createHash('sha256').update(text)],
  ['a stream of zlib', () => createGzip()],
  ['the memory of WebAssembly', () => new WebAssembly.Memory({ initial: 1 })],
])('%s is shared, is never rebuilt, and differs from another', async (_, make) => {
  class Service {
    name = 'a';
    constructor(public held) {}
  }
  const service = new Service(await make('first'));
  for (const copy of [clone(service), mapLeaves(service, (leaf) => leaf), setIn(service, 'name', 'b')]) {
    expect(copy).not.toBe(service);
    expect(copy.held).toBe(service.held);
  }
  expectPathError(() => setIn(service, 'held.label', 'b'), 'read-only', /inside the runtime/);
  expect(diff(service, new Service(await make('other'))).map(({ path }) => path)).toEqual(['held']);
});

it('a cloned private key signs', () => {
  const { privateKey } = clone(generateKeyPairSync('ed25519'));
  expect(sign(null, Buffer.from('text'), privateKey)).toHaveLength(64);
});

it('two keys of the same bytes are the same', () => {
  expect(diff(secretKey('same'), secretKey('same'))).toEqual([]);
});

it('an instance that keeps a built-in to itself is copied', () => {
  class Formatter {
    _format = new Intl.NumberFormat('en');
    _bytes = Buffer.from('a');
    _seen = new Map();
  }
  const source = new Formatter();
  expect(clone(source)._seen).not.toBe(source._seen);
});
