import { bytesOf, isDate, isError, isMap, isRegExp, isTypedArray, tagOf } from '../values/built-ins.js';
import { hasBuiltInStorage, webClassOf } from '../values/runtime-objects.js';
import { copyItems } from './copy-array.js';

// Built-in classes keep state that no property shows, so only their constructors can copy it.

/** A new object with the inner state of a built-in, or `undefined` for an object that has none that we know. */
export function copyOfInnerState(source: object): object | undefined {
  if (Array.isArray(source)) return copyItems(source);
  if (hasBuiltInStorage(source)) return plainCollectionOf(source);
  if (isDate(source)) return new Date(source.getTime());
  if (isRegExp(source)) return Object.assign(new RegExp(source), { lastIndex: source.lastIndex });
  // A Buffer's own `slice` shares its memory.
  if (isTypedArray(source)) return Uint8Array.prototype.slice.call(source);
  const bytes = bytesOf(source);
  if (bytes) return ArrayBuffer.isView(source) ? new DataView(bytes.slice().buffer) : bytes.slice().buffer;
  if (isError(source) && tagOf(source) !== 'DOMException') return blankError();
  return undefined;
}

/** Bun, Safari and Firefox give a new error its own `line` and the like, which would keep out those of the source. */
function blankError(): Error {
  const error = new Error();
  for (const name of Object.getOwnPropertyNames(error))
    if (name !== 'stack') Reflect.deleteProperty(error, name);
  return error;
}

/** A copy of one of the web's plain data classes. Its own constructor makes it, as a test's DOM may have its own. */
export function copyOfWebData(source: object): object | undefined {
  // By tag, since merely naming `Headers` or `FormData` makes Node load its whole fetch module.
  const tag = tagOf(source);
  if (!/^(URL|URLSearchParams|Headers|FormData|DOMException)$/.test(tag)) return undefined;
  const make = (...args: unknown[]): object =>
    Reflect.construct(webClassOf(source), args, source.constructor);
  if (isError(source)) return make(source.message, source.name);
  if (tag !== 'FormData') return make(tag === 'URL' ? (source as URL).href : [...(source as Headers)]);
  const copy = make() as FormData;
  for (const [name, value] of source as FormData) copy.append(name, value);
  return copy;
}

export function plainCollectionOf(source: Map<unknown, unknown> | Set<unknown>): object {
  return isMap(source) ? new Map(source.entries()) : new Set(source);
}
