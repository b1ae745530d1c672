import { isPlainRecord } from '../../plans/plain-kind.js';
import { keyKindOf } from '../../resolver/key-kind.js';
import { allOrNone } from '../../resolver/undo.js';
import { refuse } from '../../resolver/write-errors.js';
import { definitionOf } from '../../values/defined-kinds.js';
import type { Holder } from '../../values/holder.js';
import { members } from '../look/members.js';

/** For each prototype, whether its classes declare nothing but methods. */
const hasOnlyMethods = /* @__PURE__ */ new WeakMap<object, boolean>();

/**
 * `copyProperties` from a plain object to one that has only fields, which is the usual job. It says whether it took the job. If it
 * did not, it has read no member of the source, and written nothing.
 */
export function copyFields(source: unknown, target: Holder, skipNullish: boolean | undefined): boolean {
  if (typeof source !== 'object' || source === null || !isPlainRecord(source) || !isOrdinary(source))
    return false;
  const fields = isMadeOfFields(target) ? fieldsOf(target) : undefined;
  if (!fields) return false;
  const offered = fields.filter(({ name }) => name in source);
  const values = offered.map(({ name }) => source[name]);
  allOrNone((undos) => {
    for (let at = 0; at < offered.length; at++) {
      const { name, old } = offered[at]!;
      if (skipNullish && values[at] == null) continue;
      try {
        target[name] = values[at];
      } catch (error) {
        refuse(error, target, [name], 0);
      }
      undos.push(() => Reflect.set(target, name, old));
    }
  });
  return true;
}

/** Whether an object is neither a collection nor a stored record. */
function isOrdinary(object: Holder): boolean {
  return typeof object.has !== 'function' && typeof object.toJSON !== 'function';
}

function isMadeOfFields(target: Holder): boolean {
  if (typeof target !== 'object' || target === null || !isOrdinary(target)) return false;
  const prototype = Object.getPrototypeOf(target);
  if (prototype === null || Symbol.iterator in target || definitionOf(target)) return false;
  if (!hasOnlyMethods.has(prototype))
    hasOnlyMethods.set(prototype, members(Object.create(prototype)).length === 0);
  return hasOnlyMethods.get(prototype)!;
}

/** The writable fields of an object. It is `undefined` if there is an accessor, or a name that every object has. */
function fieldsOf(target: object): { name: string; old: unknown }[] | undefined {
  const fields = [];
  for (const name of Object.getOwnPropertyNames(target)) {
    const { value, writable } = Object.getOwnPropertyDescriptor(target, name)!;
    if (writable === undefined || keyKindOf(name)) return undefined;
    if (writable && typeof value !== 'function') fields.push({ name, old: value });
  }
  return fields;
}
