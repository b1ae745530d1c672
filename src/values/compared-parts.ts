import { isError, isPlainObject, tagOf } from './built-ins.js';
import { errorKeys, type Key } from './children.js';
import { isNative, isTiedTo } from './class-source.js';
import { className, methodBoundIn } from './classes.js';
import { isPersistent } from './collections.js';
import type { Holder } from './holder.js';
import { hasJsonForm, jsonFormOf } from './json-form.js';
import type { ValueKind } from './kind.js';
import { dataFieldsOf, isListable } from './listing.js';
import { isStandIn } from './runtime-objects.js';

// What decides whether two objects are the same, beyond the members that a path lists.

/** Whether two containers are of one class, as far as a comparison goes. */
export function isSameClass(a: object, b: object, kind: ValueKind): boolean {
  if (kind === 'record' || kind === 'array' || Object.getPrototypeOf(a) === Object.getPrototypeOf(b))
    return true;
  return (kind === 'keyed' || kind === 'list') && collectionNameOf(a) === collectionNameOf(b);
}

/** By name, for the sake of other realms. What stands in for a Map counts as one, since its copy is one. */
function collectionNameOf(collection: object): string {
  if (isStandIn(collection)) return tagOf(collection);
  return `${isPersistent(collection) ? 'persistent ' : ''}${className(collection)}`;
}

/** Whether two collections agree in the data that they have beside their content, such as a `page`. */
export function hasSameFields(a: object, b: object, kind: ValueKind): boolean {
  if (kind === 'array' ? a.constructor === Array : kind !== 'keyed' && kind !== 'list') return true;
  if (isStandIn(a) || isStandIn(b)) return true;
  const names = [...dataFieldsOf(a as Holder), ...dataFieldsOf(b as Holder)];
  return names.every((name) => Object.is((a as Holder)[name], (b as Holder)[name]));
}

/** Whether a field is a method that each instance has for itself, bound or as an arrow function. It is no data. */
export function isOwnMethod(instance: object, key: Key, field: unknown): boolean {
  return (
    typeof field === 'function' &&
    (methodBoundIn(instance, key, field) !== undefined || isTiedTo(instance, field))
  );
}

/** The parts of a leaf that has some: what an error holds, or the entries that have no paths. */
export function partsOf(leaf: unknown): object | undefined {
  if (typeof leaf !== 'object' || leaf === null || leaf instanceof Date) return undefined;
  if (isListable(leaf)) return { type: collectionNameOf(leaf), entries: [...leaf] };
  if (!isError(leaf)) return undefined;
  const members = Object.fromEntries(errorKeys(leaf).map((key) => [key, (leaf as unknown as Holder)[key]]));
  return { type: className(leaf), name: leaf.name, members };
}

/** What an instance shows of state that none of its `keys` leads to: through its JSON, or else as text. */
export function unlistedStateOf(instance: object, keys: readonly Key[]): unknown {
  if (!hasJsonForm(instance)) return textFormOf(instance);
  try {
    const json = jsonFormOf(instance);
    if (!isPlainObject(json)) return json === instance ? undefined : json;
    return Object.fromEntries(
      Object.entries(json).filter(([key, value]) => value !== undefined && !keys.includes(key)),
    );
  } catch {
    return undefined;
  }
}

function textFormOf(instance: object): unknown {
  const own = (name: 'valueOf' | 'toString'): unknown =>
    isNative(instance[name]) ? undefined : instance[name]?.();
  return [own('valueOf'), own('toString')].filter((form) => Object(form) !== form);
}
