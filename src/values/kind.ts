import { isDate, isError, isNode, isOpaque, isPlainObject, isRegExp, tagOf } from './built-ins.js';
import { hasJsonForm, jsonFormOf, primitiveIn } from './json-form.js';
import { hasPathToEachEntry, isItemList, isListable } from './listing.js';
import { isStoredForm } from './stored-record.js';

/**
 * The one answer to "what is this?".
 *
 * - `leaf`: a primitive, a function, a built-in value, an error, or an instance that stands for a primitive
 * - `record`: a plain object
 * - `stored`: an instance whose members are those of its JSON, served by accessors
 * - `instance`: any other instance, with its own fields and its class's getters
 * - `keyed`: a collection with entries
 * - `array`, and `list` for any other collection with items
 */
export type ValueKind = 'leaf' | 'record' | 'stored' | 'instance' | 'keyed' | 'array' | 'list';

export function kindOf(value: unknown): ValueKind {
  if (typeof value !== 'object' || value === null) return 'leaf';
  if (Array.isArray(value)) return 'array';
  if (isPlainObject(value)) return (Symbol.iterator in value && collectionKindOf(value)) || 'record';
  if (isBuiltInLeaf(value)) return 'leaf';
  return collectionKindOf(value) ?? instanceKindOf(value);
}

/** The kind of a value that is to be looked into, even if it stands for a primitive or is an error. */
export function openedKindOf(value: unknown): ValueKind {
  const kind = kindOf(value);
  if (kind !== 'leaf' || typeof value !== 'object' || value === null) return kind;
  return isError(value) || isValueObject(value) ? 'instance' : kind;
}

/** The kind of a value whose members are asked for by name. A stored record then serves those that its JSON hides too. */
export function kindWithMembers(value: unknown): ValueKind {
  const kind = kindOf(value);
  if (kind === 'stored') return 'instance';
  const isValue = kind === 'leaf' && typeof value === 'object' && value !== null && isValueObject(value);
  return isValue ? 'instance' : kind;
}

/** Whether a leaf is an instance of a user's or a library's class, such as a decimal. */
export function isValueObject(leaf: object): boolean {
  return !isBuiltInLeaf(leaf) && !isListable(leaf);
}

export function isStoredRecord(value: unknown): boolean {
  return typeof value === 'object' && value !== null && hasJsonForm(value) && kindOf(value) === 'stored';
}

export function isList(value: unknown): value is Iterable<unknown> {
  const kind = kindOf(value);
  return kind === 'array' || kind === 'list';
}

const builtInLeaves = /* @__PURE__ */ new WeakMap<object, boolean>();

/** The class settles this. What `toJSON` gives, and what a collection holds, may differ from one instance to the next. */
function isBuiltInLeaf(value: object): boolean {
  const prototype = Object.getPrototypeOf(value);
  if (prototype === null) return false;
  let isLeaf = builtInLeaves.get(prototype);
  if (isLeaf === undefined) {
    const isData = isDate(value) || isRegExp(value) || ArrayBuffer.isView(value) || isError(value);
    isLeaf = isData || /^(URL|ArrayBuffer)$/.test(tagOf(value)) || isOpaque(value) || isNode(value);
    builtInLeaves.set(prototype, isLeaf);
  }
  return isLeaf;
}

function collectionKindOf(value: object): ValueKind | undefined {
  if (!(Symbol.iterator in value)) return undefined;
  if (isListable(value)) return hasPathToEachEntry(value) ? 'keyed' : 'leaf';
  return isItemList(value) ? 'list' : undefined;
}

function instanceKindOf(instance: object): ValueKind {
  if (!hasJsonForm(instance)) return 'instance';
  let json: unknown;
  try {
    json = jsonFormOf(instance);
  } catch {
    // Some classes refuse to be JSON.
    return 'instance';
  }
  if (primitiveIn(json) !== undefined) return 'leaf';
  return isStoredForm(instance, json) ? 'stored' : 'instance';
}
