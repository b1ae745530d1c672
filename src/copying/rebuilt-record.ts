import { kindOf } from '../kinds/kind-of.js';
import { attributesOf, holdsAttribute, storedKeys } from '../kinds/stored.js';
import { isPlainObject } from '../values/built-ins.js';
import { type Holder, isOwnData, putData } from '../values/holder.js';
import { CopyError } from './copy-error.js';

/**
 * A new record with the attributes of one whose fields cannot be copied, because its lists, groups or store are tied to
 * it. It is filled through its accessors, and read back.
 *
 * @throws {CopyError} If it does not come out the same.
 */
export function rebuiltRecord(source: object, copyOf: (value: unknown) => unknown): object {
  let copy: Holder | undefined;
  try {
    copy = filledAnew(source as Holder, copyOf);
  } catch {
    // A constructor or a setter that wants more than we have.
  }
  if (!copy)
    throw new CopyError(
      'parts that are tied to it',
      'Give its class a clone() method, or copy its toJSON().',
    );
  return copy;
}

function filledAnew(source: Holder, copyOf: (value: unknown) => unknown): Holder | undefined {
  const copy = new (source.constructor as new () => Holder)();
  if (Object.getPrototypeOf(copy) !== Object.getPrototypeOf(source)) return undefined;
  const isSame = (key: string): boolean => fingerprintOf(copy, key) === fingerprintOf(source, key);
  const fields = storedKeys(source).filter((key) => isOwnData(source, key));
  const attributes = [...fields, ...attributesOf(source)];
  for (const key of attributes) {
    if (!holdsAttribute(source, key) || isSame(key)) continue;
    const value = source[key];
    copy[key] = withoutRecords(value, copyOf);
    // A reference to another record must be given as a record.
    if (!isSame(key) && typeof value === 'object')
      copy[key] = Array.isArray(value) ? Array.from(value, copyOf) : copyOf(value);
    if (!isSame(key) && typeof value !== 'object') copyStoredValue(source, copy, key);
  }
  // Such a flag says whether the record has been saved.
  for (const [key, field] of Object.entries(source))
    if (typeof field === 'boolean' && isOwnData(source, key)) copy[key] = field;
  // Its constructor may have filled what the source never loaded, and an empty relation would be a lie.
  if (storedKeys(copy).some((key) => isOwnData(copy, key) && !fields.includes(key))) return undefined;
  const keys = new Set([...attributes, ...storedKeys(source), ...storedKeys(copy)]);
  return [...keys].every(isSame) ? copy : undefined;
}

/** Goes past a setter that hashes, or a getter that scales. */
function copyStoredValue(source: Holder, copy: Holder, key: string): void {
  for (const [name, store] of Object.entries(source)) {
    const isHeld = isPlainObject(store) && Object.hasOwn(store, key) && Object(store[key]) !== store[key];
    if (isHeld && isPlainObject(copy[name]) && copy[name] !== store) putData(copy[name], key, store[key]);
  }
}

function fingerprintOf(record: Holder, key: string): string | undefined {
  if (!holdsAttribute(record, key)) return undefined;
  return JSON.stringify(withoutRecords(record[key]), (_, value: unknown) => {
    if (value instanceof Map) return [...value];
    if (isPlainObject(value))
      return Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1)));
    return typeof value === 'bigint' ? `${value}n` : value;
  });
}

/** A value with each stored record in it as a plain object. Handed a record itself, a setter might adopt it. */
export function withoutRecords(
  value: unknown,
  copyOf: (leaf: unknown) => unknown = (leaf) => leaf,
  ancestors: unknown[] = [],
): unknown {
  if (ancestors.includes(value)) throw new CopyError('records that hold each other');
  const inner = (child: unknown): unknown => withoutRecords(child, copyOf, [...ancestors, value]);
  const kind = kindOf(value);
  if (kind === 'array') return Array.from(value as unknown[], inner);
  if (kind === 'keyed' && value instanceof Map)
    return new Map(Array.from(value, ([key, entry]) => [key, inner(entry)]));
  if (kind !== 'record' && kind !== 'stored') return copyOf(value);
  const holder = value as Holder;
  const keys =
    kind === 'record'
      ? Object.keys(holder)
      : attributesOf(holder).filter((key) => holdsAttribute(holder, key));
  return Object.fromEntries(keys.map((key) => [key, inner(holder[key])]));
}
