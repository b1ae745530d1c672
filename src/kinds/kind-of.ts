import { quote } from '../basics/quote.js';
import type { Segment } from '../path/segment.js';
import { isError, isPlainArray, isPlainObject } from '../values/built-ins.js';
import { className, descriptorOf } from '../values/classes.js';
import { definitionOf } from '../values/defined-kinds.js';
import { hasJsonForm, jsonFormOf, primitiveIn } from '../values/json-form.js';
import { hasPathToEachEntry, isListable } from './keyed.js';
import { isBuiltInLeaf, isValueObject } from './leaf.js';
import { isItemList } from './list.js';
import type { ValueKind } from './rules.js';
import { holdsAttribute, isStoredForm } from './stored.js';

/** What `defineKind` has said comes before how a value behaves. */
export function kindOf(value: unknown): ValueKind {
  if (typeof value !== 'object' || value === null) return 'leaf';
  if (Array.isArray(value)) return !isPlainArray(value) && isDefinedValue(value) ? 'leaf' : 'array';
  if (isPlainObject(value)) return (Symbol.iterator in value && collectionKindOf(value)) || 'record';
  return definedKindOf(value) ?? observedKindOf(value);
}

/** The kind that a value has if it is not taken for one value by a definition. Two such values are compared by this. */
export function innerKindOf(value: object): ValueKind {
  if (!isDefinedValue(value)) return kindOf(value);
  return Array.isArray(value) ? 'array' : observedKindOf(value);
}

export function isDefinedValue(value: object): boolean {
  return definitionOf(value)?.kind === 'value';
}

/** The kind of a value that is to be looked into, even if it stands for a primitive or is an error. */
export function openedKindOf(value: object): ValueKind {
  const kind = innerKindOf(value);
  return kind === 'leaf' && (isError(value) || isValueObject(value)) ? 'instance' : kind;
}

/** The kind of a value whose members are asked for by name. A stored record then serves those that its JSON hides too. */
export function kindWithMembers(value: unknown): ValueKind {
  const kind = kindOf(value);
  if (kind === 'stored') return 'instance';
  const isValue = kind === 'leaf' && typeof value === 'object' && value !== null && isValueObject(value);
  return isValue ? 'instance' : kind;
}

/** Whether `COPYING` says so of a value. Unlike `kindOf`, it never goes through a collection that has no JSON form. */
export function isCopiedWhole(value: unknown): boolean {
  return typeof value === 'object' && value !== null && hasJsonForm(value) && kindOf(value) === 'stored';
}

/** Whether a member that exists holds anything. An attribute that is not set does not. */
export function holdsMember(holder: object, key: Segment): boolean {
  return !isCopiedWhole(holder) || holdsAttribute(holder, key);
}

/** Whether a member is removed by setting it to `undefined`, since deleting its accessor would leave the value in a store. */
export function isRemovedBySetter(holder: object, key: Segment): boolean {
  return hasJsonForm(holder) && descriptorOf(holder, key)?.set !== undefined && isCopiedWhole(holder);
}

export function isList(value: unknown): value is Iterable<unknown> {
  const kind = kindOf(value);
  return kind === 'array' || kind === 'list';
}

function definedKindOf(instance: object): ValueKind | undefined {
  const definition = definitionOf(instance);
  if (definition?.kind === undefined) return undefined;
  const { kind, members, copy } = definition;
  if (kind === 'value') return 'leaf';
  if (kind === 'object')
    return members && !copy && instanceKindOf(instance) === 'stored' ? 'stored' : 'instance';
  if (Symbol.iterator in instance) return 'list';
  throw new TypeError(`defineKind calls ${quote(className(instance))} a list, but it cannot be iterated.`);
}

function observedKindOf(instance: object): ValueKind {
  if (isBuiltInLeaf(instance)) return 'leaf';
  return collectionKindOf(instance) ?? instanceKindOf(instance);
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

/** The kind by which two values are compared. An instance that has nothing in it yet may not show that it is a stored record. */
export function commonKindOf(a: ValueKind, b: ValueKind): ValueKind | undefined {
  if (a === b) return a;
  return [a, b].includes('stored') && [a, b].includes('instance') ? 'stored' : undefined;
}
