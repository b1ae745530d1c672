import { isPlainObject } from '../values/built-ins.js';
import { hasPrivateState, isTiedTo } from '../values/class-source.js';
import { classGetters, methodBoundIn } from '../values/classes.js';
import { definitionOf } from '../values/defined-kinds.js';
import { holdsHandle } from '../values/handles.js';
import { hasJsonForm, jsonFormOf } from '../values/json-form.js';
import type { Comparing, Copying, Key, Listing } from './rules.js';

// Any instance of a class that is of no other kind. It has its own fields, and its class's getters.

export const listing: Listing = {
  holds: 'members',
  keysOf: (instance) => definedMembersOf(instance) ?? dataKeys(instance),
  getter: 'computes',
};

export const comparing: Comparing = {
  // No field shows what a handle stands for.
  isAlike: (a, b) => isSameClass(a, b) && !holdsHandle(a),
  isMethod: isOwnMethod,
  mayHideChange: (instance) => hasPrivateState(instance) && !definitionOf(instance)?.members,
};

export const copying: Copying = 'fields';

/** The names that `defineKind` has an object list. */
export function definedMembersOf(instance: object): string[] | undefined {
  const members = definitionOf(instance)?.members;
  return members && [...members(instance)];
}

export function isSameClass(a: object, b: object): boolean {
  return Object.getPrototypeOf(a) === Object.getPrototypeOf(b);
}

/** The names of an object's data: its own enumerable keys, then its class's getters. */
function dataKeys(object: object): string[] {
  const keys = Object.keys(object);
  const getters = classGetters(object);
  return getters.length > 0 ? keys.concat(getters) : keys;
}

/** Whether a field is a method that each instance has for itself, bound or as an arrow function. It is no data. */
function isOwnMethod(instance: object, key: Key, field: unknown): boolean {
  return (
    typeof field === 'function' &&
    (methodBoundIn(instance, key, field) !== undefined || isTiedTo(instance, field))
  );
}

/** What an instance shows of state that none of its `keys` leads to: through its JSON, or else as text. */
export function unlistedStateOf(instance: object, keys: readonly Key[]): unknown {
  try {
    if (!hasJsonForm(instance)) return textFormOf(instance);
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
  return [instance.valueOf?.(), (instance as URL).toString?.()].filter((form) => Object(form) !== form);
}
