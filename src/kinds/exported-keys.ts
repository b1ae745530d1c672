import { descriptorOf } from '../values/classes.js';
import { isKeyed } from '../values/collections.js';
import { definitionOf } from '../values/defined-kinds.js';
import type { Holder } from '../values/holder.js';
import { hasJsonForm, jsonFormOf } from '../values/json-form.js';
import { kindOf } from './kind-of.js';
import type { Key } from './rules.js';

/**
 * Of an instance's keys, those that an export shows when nobody has named them. A class that has a `toJSON` has
 * said what of its state may leave the program. A value that a getter computes is no state, and stays.
 */
export function exportedKeys(instance: object, keys: Key[]): Key[] {
  if (!hasJsonForm(instance) || definitionOf(instance)?.members) return keys;
  const json = jsonFormOf(instance);
  if (Object(json) !== json || json === instance) return keys;
  // The entries of a collection that cannot be iterated are in its JSON alone.
  if (isKeyed(instance as Holder) && Object.keys(json as object).some((key) => !keys.includes(key)))
    return [];
  const isShown = (key: Key): boolean => Object.hasOwn(json as object, key);
  const isComputed = (key: Key): boolean =>
    !Object.hasOwn(instance, key) &&
    !descriptorOf(instance, key)?.set &&
    kindOf((instance as Holder)[key]) === 'leaf';
  // JSON that goes by other names altogether says nothing of which members are safe.
  return keys.some(isShown) ? keys.filter((key) => isShown(key) || isComputed(key)) : [];
}
