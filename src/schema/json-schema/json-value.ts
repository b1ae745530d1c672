import { isPlainObject } from '../../values/built-ins.js';
import type { JsonObject, JsonType } from './node.js';

/** The type of a value, or `undefined` if JSON has no such value. A whole number is a `number` here. */
export function jsonTypeOf(value: unknown): JsonType | undefined {
  if (value === null) return 'null';
  if (typeof value === 'string') return 'string';
  if (typeof value === 'boolean') return 'boolean';
  if (typeof value === 'number') return Number.isFinite(value) ? 'number' : undefined;
  if (Array.isArray(value)) return 'array';
  return isJsonObject(value) ? 'object' : undefined;
}

export function isJsonObject(value: unknown): value is JsonObject {
  return isPlainObject(value) || Object.prototype.toString.call(value) === '[object Object]';
}

/** A member is an own one, and one that is `undefined` is absent, as it is from the JSON. */
export function memberOf(object: JsonObject, key: string): unknown {
  return Object.hasOwn(object, key) ? object[key] : undefined;
}

export function keysOf(object: JsonObject): string[] {
  return Object.keys(object).filter((key) => object[key] !== undefined);
}

/** A text that two values share if they are equal as JSON. */
export function jsonKey(value: unknown): string {
  if (Array.isArray(value)) return `[${value.map(jsonKey).join()}]`;
  if (typeof value === 'string') return JSON.stringify(value);
  if (!isJsonObject(value)) return jsonTypeOf(value) ? String(value) : `(${typeof value})`;
  const members = keysOf(value).sort();
  return `{${members.map((key) => `${JSON.stringify(key)}:${jsonKey(value[key])}`).join()}}`;
}

export function byJsonKey(values: readonly unknown[]): Map<string, unknown> {
  return new Map(values.map((value) => [jsonKey(value), value]));
}
