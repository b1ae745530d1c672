import { isListable, isSpellable } from '../kinds/keyed.js';
import type { Keyed } from '../values/collections.js';
import type { Holder } from '../values/holder.js';
import { isStandIn } from '../values/runtime-objects.js';
import { hasCloneMethod } from './clone-method.js';
import { CopyError } from './copy-error.js';
import { hasSameEntries, UNREAD_ENTRIES } from './follows-source.js';
import { checkNoClosures, shallowCopy } from './shallow-copy.js';
import { type CopyRules, fieldOf, StateCopier } from './state-copier.js';

/**
 * A copy on which `edit` has run, where that runs a setter or a method of the class. Such code may change whatever
 * the fields hold, so each field is copied in depth when it is first touched. The others stay shared.
 *
 * @throws {CopyError} If the code would call the source's listeners, or reach what cannot be copied.
 */
export function editedCopy(
  source: object,
  edit: (copy: Holder) => void,
  shares?: CopyRules['shares'],
): Holder {
  const wires = new Tripwires(hasCloneMethod(source));
  let copy: Holder | undefined;
  try {
    copy = attemptEdit(source, edit, { shares, standIn: (value) => wires.standIn(value) });
  } catch (error) {
    if (!wires.isTripped) throw error;
  }
  if (wires.isTripped) throw new CopyError('state behind a setter that others use too, such as listeners');
  // The edit has proved harmless, but that copy holds the tripwires.
  return wires.isLaid ? attemptEdit(source, edit, { shares, standIn: (value) => value }) : copy!;
}

/** As `editedCopy`, for an edit through a keyed collection's methods. The copy shares the values of its entries. */
export function editedCollection(source: Holder & Keyed, edit: (copy: Holder) => void): Holder {
  if (Object.getPrototypeOf(source) === Map.prototype || isStandIn(source)) {
    const copy = shallowCopy(source);
    edit(copy);
    return copy;
  }
  checkNoClosures(source);
  const values = new Set(isListable(source) ? Array.from(source, ([, value]) => value) : []);
  const isEntry = (value: object, key: unknown): boolean =>
    values.has(value) ||
    (!isListable(source) && isSpellable(key) && source.has(key) && source.get(key) === value);
  const checkedEdit = (copy: Holder): void => {
    if (isListable(source) && !hasSameEntries(copy as Holder & typeof source, source))
      throw new CopyError(UNREAD_ENTRIES);
    edit(copy);
  };
  return editedCopy(source, checkedEdit, isEntry);
}

function attemptEdit(source: object, edit: (copy: Holder) => void, rules: CopyRules): Holder {
  const copy = shallowCopy(source);
  const copies = new Map<object, object>([[source, copy]]);
  const copier = new StateCopier(copies, rules);
  const untouched = new Map<string | symbol, PropertyDescriptor>();
  const settle = (key: string | symbol, value: unknown): unknown => {
    Object.defineProperty(copy, key, { ...untouched.get(key), value });
    untouched.delete(key);
    return value;
  };
  for (const key of Array.isArray(copy) ? [] : Reflect.ownKeys(copy)) {
    const descriptor = Object.getOwnPropertyDescriptor(copy, key)!;
    const { value } = descriptor;
    const isListener = typeof value === 'function' && /^[_$]?on[A-Z]/.test(String(key));
    if (!isListener && (typeof value !== 'object' || value === null)) continue;
    untouched.set(key, descriptor);
    const isWatched = Reflect.defineProperty(copy, key, {
      get: () => settle(key, copier.unshared(value, fieldOf(source, key, value), key)),
      set: (next: unknown) => {
        settle(key, next);
      },
    });
    if (!isWatched)
      throw new CopyError('a clone() that gives a locked object', 'Have it give one that can be changed.');
  }
  edit(copy);
  // Two fields may hold one object.
  for (const [key, { value }] of untouched) settle(key, copies.get(value) ?? value);
  return copy;
}

/** Stands in for the functions and the uncopyable objects that an edit could reach, and tells whether it did. */
class Tripwires {
  isLaid = false;
  isTripped = false;

  /** A class that has a clone() has decided which functions its copies call. */
  constructor(private readonly trustsFunctions: boolean) {}

  standIn(value: object): object {
    if (typeof value === 'function' && this.trustsFunctions) return value;
    this.isLaid = true;
    const trip = (): never => {
      this.isTripped = true;
      throw new CopyError('shared state');
    };
    return new Proxy(
      value,
      typeof value === 'function' ? { apply: trip } : { get: trip, set: trip, deleteProperty: trip },
    );
  }
}
