import type { Holder } from './holder.js';

// None of these goes by `instanceof` alone, since a value may come from another realm: Jest, an iframe or `vm`.

/** Whether this is an object literal or has no prototype. */
export function isPlainObject(value: unknown): value is Record<string, unknown> {
  if (typeof value !== 'object' || value === null) return false;
  const prototype = Object.getPrototypeOf(value);
  return (
    prototype === Object.prototype ||
    prototype === null ||
    (Object.getPrototypeOf(prototype) === null && Object.hasOwn(prototype, 'isPrototypeOf'))
  );
}

export function isPlainArray(value: object): boolean {
  return Object.getPrototypeOf(value) === Array.prototype;
}

/** Whether this is a typed array: any view on binary data but a `DataView`. */
export function isTypedArray(value: unknown): value is Uint8Array {
  return ArrayBuffer.isView(value) && 'length' in value;
}

/** The bytes of a buffer, or of a view on one. */
export function bytesOf(value: object): Uint8Array | undefined {
  if (ArrayBuffer.isView(value)) return new Uint8Array(value.buffer, value.byteOffset, value.byteLength);
  return tagOf(value) === 'ArrayBuffer' ? new Uint8Array(value as ArrayBuffer) : undefined;
}

/** What an object calls itself: its `Symbol.toStringTag`, or the name of the built-in that it is. */
export function tagOf(value: unknown): string {
  return Object.prototype.toString.call(value).slice(8, -1);
}

export function isDate(value: unknown): value is Date {
  return value instanceof Date || (typeof value === 'object' && tagOf(value) === 'Date');
}

export function isRegExp(value: unknown): value is RegExp {
  return value instanceof RegExp || tagOf(value) === 'RegExp';
}

export function isError(value: unknown): value is Error {
  return value instanceof Error || /^(Error|DOMException)$/.test(tagOf(value));
}

/** Whether this is a `Map`, or says that it stands in for one, as an observable map does. */
export function isMap(value: object): value is Map<unknown, unknown> {
  return (
    value instanceof Map || ((value as Holder)[Symbol.toStringTag] === 'Map' && Symbol.iterator in value)
  );
}

/** Whether this is a `Set`, or says that it stands in for one. */
export function isSet(value: object): value is Set<unknown> {
  return (
    value instanceof Set || ((value as Holder)[Symbol.toStringTag] === 'Set' && Symbol.iterator in value)
  );
}

/** Whether this is a string, a number or the like in an object. */
export function isBoxed(value: object): boolean {
  return /^(String|Number|Boolean|Symbol|BigInt)$/.test(tagOf(value));
}

/** Whether this is a built-in whose state no path reaches, and that cannot change or cannot be copied. */
export function isOpaque(value: object): boolean {
  const opaque =
    /^(Promise|Weak\w+|Blob|File|KeyObject|CryptoKey|SharedArrayBuffer|\w*Generator|.* Iterator|(Temporal|Intl)\..*)$/;
  return isBoxed(value) || opaque.test(tagOf(value));
}

/** Whether this is a node of a document. All the rest of the page hangs on its getters. */
export function isNode(value: object): boolean {
  return 'nodeType' in value && 'isSameNode' in value;
}

export function isFile(value: unknown): value is File {
  return /^(File|Blob)$/.test(tagOf(value));
}

/** What a browser posts for a file control with no file. */
export function isEmptyUpload(value: object): boolean {
  return isFile(value) && value.size === 0 && !value.name;
}
