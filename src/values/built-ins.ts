import type { Holder } from './holder.js';

/** Whether this is an object literal or has no prototype, in any realm. */
export function isPlainObject(value: unknown): value is Record<string, unknown> {
  if (typeof value !== 'object' || value === null) return false;
  const prototype = Object.getPrototypeOf(value);
  return (
    prototype === Object.prototype ||
    prototype === null ||
    (Object.getPrototypeOf(prototype) === null && Object.hasOwn(prototype, 'isPrototypeOf'))
  );
}

/** Whether this is a typed array: any view on binary data but a `DataView`. */
export function isTypedArray(value: unknown): value is Uint8Array {
  return ArrayBuffer.isView(value) && !(value instanceof DataView);
}

export function tagOf(value: object): string {
  const tag = (value as Holder)[Symbol.toStringTag];
  return typeof tag === 'string' ? tag : '';
}

/** What a browser posts for a file control with no file. */
export function isEmptyUpload(value: object): boolean {
  return /^(File|Blob)$/.test(tagOf(value)) && (value as File).size === 0 && !(value as File).name;
}
