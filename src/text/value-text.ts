import { contentsOf, keysOf } from '../kinds/children.js';
import { childWithin, ENDLESS } from '../kinds/endless.js';
import { isListable } from '../kinds/keyed.js';
import { kindOf } from '../kinds/kind-of.js';
import { bytesOf, isDate, isError, isTypedArray, tagOf } from '../values/built-ins.js';
import { putData } from '../values/holder.js';
import { hasJsonForm, jsonFormOf, primitiveOf } from '../values/json-form.js';

/** A value as people read it: a date in ISO form, nothing for `null`, and JSON for a container. */
export function valueText(value: unknown): string {
  if (typeof value === 'string') return value;
  if (value == null || typeof value === 'function') return '';
  if (typeof value !== 'object') return String(value as number);
  if (tagOf(value) === 'URLSearchParams') return (value as URLSearchParams).toString();
  const text = kindOf(value) === 'leaf' ? leafText(value) : undefined;
  if (text !== undefined) return text;
  const json = JSON.stringify(jsonDataOf(value, [])) ?? '';
  return json.startsWith('"') ? JSON.parse(json) : json;
}

/** The text of a leaf that is an object, if it has one. Bytes, collections and promises have none. */
export function leafText(leaf: object): string | undefined {
  if (isDate(leaf)) return Number.isNaN(leaf.getTime()) ? 'Invalid Date' : leaf.toISOString();
  if (bytesOf(leaf) || isListable(leaf)) return undefined;
  const primitive = isError(leaf) ? undefined : primitiveOf(leaf);
  if (primitive !== undefined) return String(primitive ?? '');
  const text = (leaf as URL).toString();
  return text.startsWith('[object ') ? undefined : text;
}

/** What `JSON.stringify` is to see, so that it also writes class getters, collections and bigints. */
function jsonDataOf(value: unknown, ancestors: object[]): unknown {
  if (typeof value === 'bigint') return String(value);
  if (typeof value !== 'object' || value === null) return value;
  if (ancestors.includes(value)) throw new TypeError('Converting circular structure to JSON');
  ancestors.push(value);
  const data = dataOfObject(value, ancestors);
  ancestors.pop();
  return data;
}

function dataOfObject(value: object, ancestors: object[]): unknown {
  const kind = kindOf(value);
  if (kind === 'array' || kind === 'list' || (kind === 'leaf' && isListable(value)))
    return Array.from(value as Iterable<unknown>, (item) => jsonDataOf(item, ancestors));
  if (kind === 'leaf' && !hasJsonForm(value))
    return isTypedArray(value) ? jsonDataOf([...value], ancestors) : value;
  const json = kind !== 'keyed' && hasJsonForm(value) ? jsonFormOf(value) : value;
  if (json !== value) return jsonDataOf(json, ancestors);
  const contents = contentsOf(value, kind);
  const record = {};
  for (const key of keysOf(contents, kind)) {
    const child = childWithin(ancestors, contents, kind, key);
    if (child !== ENDLESS && typeof child !== 'function') putData(record, key, jsonDataOf(child, ancestors));
  }
  return record;
}
