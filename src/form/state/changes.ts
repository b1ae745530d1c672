import { childOf, contentsOf, keysOf } from '../../kinds/children.js';
import { dataFieldsOf } from '../../kinds/collection-fields.js';
import { childWithin, ENDLESS } from '../../kinds/endless.js';
import { isSameClass, unlistedStateOf } from '../../kinds/instance.js';
import { isListable, isNumberBeyondIndexes } from '../../kinds/keyed.js';
import { commonKindOf, innerKindOf, isDefinedValue } from '../../kinds/kind-of.js';
import { errorPartsOf, isSameLeaf } from '../../kinds/leaf.js';
import { isUnordered } from '../../kinds/list.js';
import type { Key, ValueKind } from '../../kinds/rules.js';
import { isSameData } from '../../kinds/same-data.js';
import { MAX_DEPTH, tooDeep } from '../../kinds/walk.js';
import { appendSegment } from '../../path/path-text.js';
import type { Change } from '../../reflect/compare/change.js';
import { isError, isMap, isPlainArray, isPlainObject, tagOf } from '../../values/built-ins.js';
import { className } from '../../values/classes.js';
import { entryKey, isPersistent } from '../../values/collections.js';
import { type Holder, isObject } from '../../values/holder.js';
import { copyOfFields } from './plain-copy.js';

// A form's own `diff`. It has no options, and judges an instance by what it shows, never by the source of its class.
// That makes it a third of the weight. `test/form/state/changes.test.ts` holds the two to the same changes.

/** Shared objects that differ are listed in full at this many further paths, then replaced whole. */
const MAX_REPEATS = 20_000;

export function changesBetween(before: unknown, after: unknown): Change[] {
  const finder = new ChangeFinder();
  finder.compare(before, after, '');
  return finder.changes;
}

/** Whether there is no change, with 0 and -0 the same. It is asked on each keystroke, so it stops at the first difference. */
export function isSameValue(a: unknown, b: unknown): boolean {
  return isSameData(a, b, isSameOther);
}

function isSameOther(a: unknown, b: unknown): boolean {
  if (!isObject(a) || !isObject(b)) return Object.is(a, b);
  return changesBetween(a, b).every(({ op, before, after }) => op === 'replace' && before === after);
}

/** Each private method lists the changes within a pair, and gives `false` if they cannot turn one into the other. */
class ChangeFinder {
  readonly changes: Change[] = [];
  /** The containers that it is inside, on each side. */
  readonly #before: object[] = [];
  readonly #after: object[] = [];
  readonly #outcomes = new Map<object, { other: object; isSame: boolean }>();
  #repeats = 0;

  /** Lists the changes at a path, and gives `false` if they are one that replaces the value. */
  compare(before: unknown, after: unknown, path: string): boolean {
    if (Object.is(before, after)) return true;
    const count = this.changes.length;
    if (isObject(before) && isObject(after) && this.#objects(before, after, path)) return true;
    this.changes.length = count;
    this.changes.push({ op: 'replace', path, before, after });
    return false;
  }

  /** Most children are the very same, and need no path. */
  #child(before: unknown, after: unknown, path: string, key: Key): boolean {
    return Object.is(before, after) || this.compare(before, after, appendSegment(path, key));
  }

  #objects(a: Holder, b: Holder, path: string): boolean {
    const loop = this.#before.indexOf(a);
    if (loop >= 0) return this.#after[loop] === b;
    if (this.#before.length > MAX_DEPTH) throw tooDeep('compare', path);
    const known = this.#outcomes.get(a);
    if (known?.other === b) {
      this.#repeats++;
      if (known.isSame || this.#repeats > MAX_REPEATS) return known.isSame;
    }
    const count = this.changes.length;
    this.#before.push(a);
    this.#after.push(b);
    const isListed = this.#contents(a, b, path);
    this.#before.pop();
    this.#after.pop();
    const isSame = isListed && this.changes.length === count;
    this.#outcomes.set(a, { other: b, isSame });
    return isDefinedValue(a) ? isSame : isListed;
  }

  #contents(a: Holder, b: Holder, path: string): boolean {
    const kind = commonKindOf(innerKindOf(a), innerKindOf(b));
    if (kind === undefined) return false;
    if (kind === 'record') return this.#members(a, b, kind, path);
    if (kind === 'instance' || kind === 'stored') return this.#instances(a, b, kind, path);
    if (kind === 'leaf') return this.#leaves(a, b, path);
    if (!isAlikeCollection(a, b)) return false;
    if (kind === 'keyed') return this.#entries(contentsOf(a, kind), contentsOf(b, kind), path);
    return kind === 'array'
      ? this.#arrays(a as never, b as never, path)
      : this.#lists(a as never, b as never, path);
  }

  #leaves(a: Holder, b: Holder, path: string): boolean {
    if (isListable(a)) return isListable(b) && isAlikeCollection(a, b) && this.#hasSameEntries(a, b, path);
    if (isError(a)) return isError(b) && this.#isSame(errorPartsOf(a), errorPartsOf(b), path);
    return isSameLeaf(a, b);
  }

  /** The order of a Map means nothing, but is mostly the same. */
  #hasSameEntries(a: Iterable<unknown> & object, b: Iterable<unknown>, path: string): boolean {
    const unmatched = [...b];
    for (const entry of a) {
      const match = unmatched.findIndex((other) => this.#isSame(entry, other, path));
      if (match < 0 || (match > 0 && !isMap(a))) return false;
      unmatched.splice(match, 1);
    }
    return unmatched.length === 0;
  }

  #members(a: object, b: object, kind: ValueKind, path: string): boolean {
    const added = new Set(keysOf(b, kind));
    for (const key of keysOf(a, kind)) {
      const isInBoth = added.delete(key);
      const before = childWithin(this.#before, a, kind, key);
      const after = isInBoth ? childWithin(this.#after, b, kind, key) : undefined;
      if (before === ENDLESS || after === ENDLESS || (kind === 'instance' && isSameMethod(before, after)))
        continue;
      if (isInBoth) this.#child(before, after, path, key);
      else this.changes.push({ op: 'remove', path: appendSegment(path, key), before });
    }
    for (const key of added)
      this.changes.push({ op: 'add', path: appendSegment(path, key), after: childOf(b, kind, key) });
    return true;
  }

  #arrays(a: unknown[], b: unknown[], path: string): boolean {
    for (let at = a.length - 1; at >= b.length; at--)
      this.changes.push({ op: 'remove', path: appendSegment(path, at), before: a[at] });
    for (let at = a.length; at < b.length; at++)
      this.changes.push({ op: 'add', path: appendSegment(path, at), after: b[at] });
    for (let at = 0; at < a.length && at < b.length; at++) this.#child(a[at], b[at], path, at);
    return true;
  }

  /** An item of a Set can change within, but no path can add or replace one. */
  #lists(a: Iterable<unknown> & object, b: Iterable<unknown> & object, path: string): boolean {
    const items = [...a];
    const others = [...b];
    if (isPersistent(a) && !isUnordered(a)) return this.#arrays(items, others, path);
    const areSets = isUnordered(a) && isUnordered(b);
    const gone = [...items.keys()].filter((at) => !areSets || !b.has(items[at]));
    const come = others.filter((item) => !areSets || !a.has(item));
    return (
      items.length === others.length && gone.every((at, pair) => this.#child(items[at], come[pair], path, at))
    );
  }

  #entries(a: object, b: object, path: string): boolean {
    const old = a as Map<Key, unknown>;
    // The path of such a key would add its text instead, or find its twin.
    const isUnclear = (key: Key): boolean =>
      !old.has(key) && (isNumberBeyondIndexes(key) || entryKey(old, key) !== key);
    return !keysOf(b, 'keyed').some(isUnclear) && this.#members(a, b, 'keyed', path);
  }

  /** State that no member leads to can only be changed by replacing its object. */
  #instances(a: object, b: object, kind: ValueKind, path: string): boolean {
    if (!isSameClass(a, b)) return false;
    const count = this.changes.length;
    this.#members(a, b, kind, path);
    const keys = keysOf(a, kind);
    const state = unlistedStateOf(a, keys);
    // What a copy of its fields shows too is made of them, and so has changed with them.
    const followsMembers =
      this.changes.length > count &&
      (!isPlainObject(state) || this.#isSame(state, unlistedStateOf(copyOfFields(a), keys), path));
    return followsMembers || this.#isSame(state, unlistedStateOf(b, keysOf(b, kind)), path);
  }

  /** None of the changes is kept. */
  #isSame(a: unknown, b: unknown, path: string): boolean {
    const count = this.changes.length;
    this.compare(a, b, path);
    return this.changes.splice(count).length === 0;
  }
}

/** Whether two collections agree in all but their content: in their class, and in fields such as a `page`. */
function isAlikeCollection(a: Holder, b: Holder): boolean {
  // An observable map only stands in for a Map, and an edit makes a real one of it.
  if (isPlainArray(a) || (isMap(a) && isMap(b) && !(a instanceof Map && b instanceof Map))) return true;
  const names = [...dataFieldsOf(a), ...dataFieldsOf(b)];
  const isOneClass = className(a) === className(b) && tagOf(a) === tagOf(b);
  return isOneClass && names.every((name) => Object.is(a[name], b[name]));
}

/** Each instance has a function of its own for a method that is bound, or is an arrow function. */
function isSameMethod(a: unknown, b: unknown): boolean {
  if (typeof a !== 'function' || typeof b !== 'function') return false;
  return a.name === b.name && String(a) === String(b) && /\bthis\b|\[native code\]/.test(String(a));
}
