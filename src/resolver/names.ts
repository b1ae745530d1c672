import { wildcardKeys } from '../kinds/children.js';
import { isListable } from '../kinds/keyed.js';
import { classChain } from '../values/classes.js';
import type { Holder } from '../values/holder.js';
import { isMember } from './keys.js';

/** Every name that a step from this value could use: members, inherited ones too, and entries. */
export function namesIn(value: unknown): string[] {
  if (value == null) return [];
  const object: Holder = Object(value);
  // The indexes of a long list are no names, and would cost a string each.
  const isLong =
    (Array.isArray(value) || typeof value === 'string' || ArrayBuffer.isView(value)) &&
    (object.length as number) > 1000;
  const names = [...(isLong ? [] : [object]), ...classChain(object)]
    .flatMap((owner) => Object.getOwnPropertyNames(owner))
    .filter((name) => isMember(object, name));
  const entries = isListable(object) ? wildcardKeys(object).filter((key) => typeof key === 'string') : [];
  return [...new Set([...entries, ...names])];
}
