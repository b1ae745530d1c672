import { isTypedArray } from '../values/built-ins.js';
import { dataKeys } from '../values/children.js';
import { type Holder, putData } from '../values/holder.js';
import { shapeOf } from '../values/shape.js';

/** A value as people read it: a date in ISO form, nothing for `null`, and JSON for a container. */
export function valueText(value: unknown): string {
  if (typeof value === 'string') return value;
  if (value == null || typeof value === 'function') return '';
  if (typeof value !== 'object') return String(value as number);
  if (value instanceof Date) return Number.isNaN(value.getTime()) ? 'Invalid Date' : value.toISOString();
  if (
    shapeOf(value) === 'leaf' &&
    !isTypedArray(value) &&
    !(value instanceof Map) &&
    value.toString !== Object.prototype.toString
  ) {
    return (value as URL).toString();
  }
  const json = toJson(value);
  // An object that stands for one value, such as a decimal, says so through toJSON.
  return json.startsWith('"') ? JSON.parse(json) : json;
}

/** `JSON.stringify`, which here also sees class getters, Maps, Sets and bigints. */
function toJson(root: object): string {
  // One stand-in for each object, so that `JSON.stringify` still notices a cycle.
  const standIns = new Map<object, object>();
  return (
    JSON.stringify(root, (_, value: unknown) => {
      if (typeof value === 'bigint') return String(value);
      if (isTypedArray(value)) return [...value];
      const shape = shapeOf(value);
      if (shape !== 'instance' && shape !== 'map' && shape !== 'set' && !(value instanceof Map)) return value;
      if (!standIns.has(value as object))
        standIns.set(value as object, standIn(value as object, shape === 'map'));
      return standIns.get(value as object);
    }) ?? ''
  );
}

function standIn(value: object, hasTextKeys: boolean): object {
  if (value instanceof Map) return hasTextKeys ? Object.fromEntries(value) : [...value];
  if (value instanceof Set) return [...value];
  const record = {};
  for (const key of dataKeys(value)) putData(record, key, (value as Holder)[key]);
  return record;
}
