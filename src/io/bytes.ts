import { tagOf } from '../values/built-ins.js';

export function concat(chunks: readonly Uint8Array[]): Uint8Array<ArrayBuffer> {
  const all = new Uint8Array(chunks.reduce((sum, { length }) => sum + length, 0));
  let at = 0;
  for (const chunk of chunks) {
    all.set(chunk, at);
    at += chunk.length;
  }
  return all;
}

export type Bytes = Uint8Array | ArrayBuffer;

export function toBytes(input: Bytes): Uint8Array {
  if (ArrayBuffer.isView(input)) return new Uint8Array(input.buffer, input.byteOffset, input.byteLength);
  if (tagOf(input) === 'ArrayBuffer') return new Uint8Array(input);
  throw new TypeError(
    'Expected the contents of a file. For a File or a Response, pass await file.arrayBuffer(), and for a name, await readFile(name).',
  );
}

/** For work that goes on after the call has returned, when the caller may use its buffer again. */
export function copyOf(input: Bytes): Uint8Array {
  return toBytes(input).slice();
}

const SIGNATURES = [
  ['PK\x03\x04', 'an XLSX workbook or another ZIP archive'],
  ['\xd0\xcf\x11\xe0', 'an old .xls workbook, or one with a password'],
  ['%PDF', 'a PDF document'],
  ['\x1f\x8b', 'a gzip archive'],
  ['\x89PNG', 'an image'],
  ['\xff\xd8\xff', 'an image'],
] as const;

/** The first four bytes, as text. */
export function signatureOf(start: Uint8Array | string): string {
  return typeof start === 'string' ? start.slice(0, 4) : String.fromCharCode(...start.subarray(0, 4));
}

/** What a file is, if its first bytes show that it is not text. */
export function binaryKind(start: Uint8Array | string): string | undefined {
  return SIGNATURES.find(([signature]) => signatureOf(start).startsWith(signature))?.[1];
}

export function* piecesOf(input: string | Bytes, size: number): Generator<string | Uint8Array> {
  const whole = typeof input === 'string' ? input : toBytes(input);
  for (let at = 0; at < whole.length; at += size)
    yield typeof whole === 'string' ? whole.slice(at, at + size) : whole.subarray(at, at + size);
}
