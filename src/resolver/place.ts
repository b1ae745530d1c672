import { isNumberText, MAX_ARRAY_GROWTH, type Segment } from '../path/segment.js';
import { descriptorOf, isPrototype } from '../values/classes.js';
import { entryKey, isKeyed, isPosition, type Keyed } from '../values/collections.js';
import { defineMember, type Holder } from '../values/holder.js';
import { fromEnd, isBuiltIn, namesEntry } from './keys.js';
import { stepError } from './step-error.js';
import { readOnlyError, sharedError } from './write-errors.js';

/** Stores a value under step `at` of a holder that `checkHolder` has passed. */
export function place(holder: Holder, path: readonly Segment[], at: number, value: unknown): void {
  if (isPrototype(holder)) throw sharedError(path, at);
  const key = fromEnd(holder, path[at]!);
  if (Array.isArray(holder)) checkGrowth(holder, key, path, at, value);
  if (!store(holder, key, value)) throw readOnlyError(holder, path, at);
}

function store(holder: Holder, key: Segment, value: unknown): boolean {
  if (isPosition(holder, key)) return false;
  if (namesEntry(holder, key)) return storeEntry(holder, entryKey(holder, key), value);
  // Hiding a set's method, such as `add`, would break it.
  const isCollection = typeof holder.has === 'function';
  if (isCollection && !Object.hasOwn(holder, key) && typeof descriptorOf(holder, key)?.value === 'function')
    return false;
  // A proxy may take only an assignment, and a frozen prototype only a definition.
  if (isBuiltIn(holder, key))
    return (
      (typeof holder === 'object' && Reflect.set(holder, key, value)) || defineMember(holder, key, value)
    );
  // A typed array drops a write past its end and reports success.
  return Reflect.set(holder, key, value) && (!ArrayBuffer.isView(holder) || key in holder);
}

function storeEntry(collection: Keyed, key: Segment, value: unknown): boolean {
  if (typeof collection.set !== 'function') return false;
  const result = collection.set(key, value) as Holder | undefined;
  // An immutable collection answers with a changed copy of itself, and stays as it was.
  const isChangedCopy =
    result?.constructor === collection.constructor && (result as unknown) !== collection && result !== value;
  return !(isChangedCopy && result && isKeyed(result));
}

export function checkGrowth(
  list: unknown[],
  key: Segment,
  path: readonly Segment[],
  at: number,
  value: unknown,
): void {
  if (typeof key === 'number' && key < 0) {
    throw stepError('missing', 'set', path, at, `has only ${list.length} items. Count from its start.`);
  }
  const isIndex = typeof key === 'number' || isNumberText(key);
  if (!isIndex && key !== 'length') return;
  const length = isIndex ? Number(key) + 1 : Number(value);
  // A reactive list would take a look at its length for a read, so that comes last.
  if (length > MAX_ARRAY_GROWTH && length - list.length > MAX_ARRAY_GROWTH) {
    const remedy = isIndex ? ` For an id, write ["${key as string}"] on an object.` : '';
    throw stepError(
      'limit',
      'set',
      path,
      at,
      `is an array, and grows by at most ${MAX_ARRAY_GROWTH} items.${remedy}`,
    );
  }
  if (!isIndex && length !== length >>> 0)
    throw stepError('limit', 'set', path, at + 1, 'must be a whole number from 0 up.');
}
