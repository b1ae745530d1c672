import { isPlainObject } from '../values/built-ins.js';
import { hasPrivateState } from '../values/class-source.js';
import { classGetters, descriptorOf, ownerOf } from '../values/classes.js';
import { type Holder, isOwnData, ownDataValues } from '../values/holder.js';
import { hasJsonForm, jsonFormOf } from '../values/json-form.js';
import { definedMembersOf, isSameClass } from './instance.js';
import type { Comparing, Copying, Key, Listing } from './rules.js';

// A stored record, such as a row of an ORM, keeps its data in fields that are machinery, and serves it through accessors.

export const listing: Listing = {
  holds: 'members',
  keysOf: (record) => definedMembersOf(record) ?? storedKeys(record),
  getter: 'serves',
};

export const comparing: Comparing = {
  isAlike: isSameClass,
  inOrder: withVirtualLast,
  // What else its JSON holds mostly follows from its members.
  mayHideChange: (record, { isSame }) => isSame || hasPrivateState(record),
};

export const copying: Copying = 'whole';

/** Whether an instance is one, given what its `toJSON` gave. */
export function isStoredForm(instance: object, json: unknown): boolean {
  if (json !== undefined && !isPlainObject(json)) return false;
  const descriptors = Object.keys(json ?? {}).map((key) => descriptorOf(instance, key));
  if (descriptors.some((descriptor) => descriptor?.set)) return true;
  // Getters beside fields are computed from them.
  if (descriptors.some((descriptor) => descriptor && 'value' in descriptor)) return false;
  if (descriptors.some((descriptor) => descriptor?.get)) return true;
  // It is a row that was loaded with none of its attributes, or a class whose JSON has names of its own.
  const settable = classGetters(instance).filter((name) => descriptorOf(instance, name)!.set);
  const isBare =
    descriptors.length === 0 || settable.every((name) => (instance as Holder)[name] === undefined);
  return settable.length > 0 && isBare;
}

/** The members of a stored record: the keys of its JSON that a path can read. */
export function storedKeys(record: object): string[] {
  const json = (jsonFormOf(record) ?? {}) as Holder;
  return Object.keys(json).filter((key) => json[key] !== undefined && key in record);
}

/** Of some of its keys, those that its stores do not hold, and that so follow from the others. */
export function virtualKeysOf(record: object, keys: readonly string[]): string[] {
  const stores = [record, ...ownDataValues(record).filter(isPlainObject)];
  const virtual = keys.filter((key) => !stores.some((store) => isOwnData(store, key)));
  // If none is held, the store is not one that we can see into.
  return virtual.length < keys.length ? virtual : [];
}

/** So that `patch` sees that a virtual member has followed the others, and leaves its setter alone. */
function withVirtualLast(record: object, keys: Key[]): Key[] {
  const virtual: Key[] = virtualKeysOf(record, keys as string[]);
  return [...keys.filter((key) => !virtual.includes(key)), ...virtual];
}

/** The attributes that hold something, and that its JSON hides, such as a password. */
export function hiddenAttributesOf(record: object): string[] {
  const listed = storedKeys(record);
  return attributesOf(record).filter((key) => !listed.includes(key) && holdsAttribute(record, key));
}

/** Whether an attribute holds anything. The accessor of an empty group still gives an object. */
export function holdsAttribute(record: object, key: PropertyKey): boolean {
  const value = (record as Holder)[key];
  if (typeof value !== 'object' || value === null || !hasJsonForm(value)) return value !== undefined;
  const json = jsonFormOf(value);
  const isEmpty = json === undefined || (isPlainObject(json) && Object.keys(json).length === 0);
  return !isEmpty || storedKeys(record).includes(key as string);
}

/** Its members that have a setter, and those that are declared beside them, but that its JSON hides or lacks. */
export function attributesOf(record: object): string[] {
  const isSettable = (key: string): boolean => {
    const descriptor = descriptorOf(record, key);
    return descriptor?.get !== undefined && descriptor.set !== undefined;
  };
  const listed = storedKeys(record).filter(isSettable);
  const owners = new Set(listed.map((key) => ownerOf(record, key)!));
  const beside = [...owners].flatMap((owner) => Object.getOwnPropertyNames(owner)).filter(isSettable);
  return [...new Set([...listed, ...beside])];
}

/** Whether an array has methods of its own, by which it tells its owner of each change. */
export function isTrackedArray(value: unknown): value is unknown[] {
  return Array.isArray(value) && value.push !== Object.getPrototypeOf(value)?.push;
}
