import { isCopiedWhole, kindOf } from '../kinds/kind-of.js';
import { isValueObject } from '../kinds/leaf.js';
import { isTrackedArray, storedKeys } from '../kinds/stored.js';
import { bytesOf, isMap } from '../values/built-ins.js';
import { changesItself, hasPrivateState, isClass } from '../values/class-source.js';
import { classGetters, descriptorOf, ownerOf } from '../values/classes.js';
import { definitionOf } from '../values/defined-kinds.js';
import { type Holder, holdsFunction, ownDataValues } from '../values/holder.js';
import { primitiveOf } from '../values/json-form.js';
import { hasBuiltInStorage } from '../values/runtime-objects.js';
import { copyByMethod, hasCloneMethod, isAlwaysShared } from './clone-method.js';
import { CopyError } from './copy-error.js';
import { followsSource, readsBack } from './follows-source.js';
import { rebuiltRecord } from './rebuilt-record.js';
import { refillBuiltIn } from './refill.js';
import { copyByFields, shallowCopy } from './shallow-copy.js';

export interface CopyRules {
  /** Whether the copy shares this object with its source. `key` is the name under which it is held. */
  readonly shares?: ((value: object, key: unknown) => boolean) | undefined;
  /** What stands in for a function, or for an object that cannot be copied. Without it, such an object is an error. */
  readonly standIn?: ((value: object) => object) | undefined;
}

/**
 * Copies all that an object holds, its machinery too, so that its class's code can run on the copy. It goes by
 * fields rather than by paths, and without recursion, since a linked structure may be long.
 */
export class StateCopier {
  /** Copies that still share their members. */
  private readonly unfilled: [copy: Holder, source: Holder][] = [];
  private readonly added: object[] = [];
  /** What a record's copy shares with its source. */
  private readonly services = new Set<object>();
  private isInRecord = false;
  private isInMachinery = false;

  constructor(
    private readonly copies: Map<object, object> = new Map(),
    private readonly rules: CopyRules = {},
  ) {}

  copy(value: unknown, key?: unknown): unknown {
    const copy = this.begin(value, key);
    this.finish();
    return copy;
  }

  /** Makes a shallow copy deep. What a `clone()` has made anew stays, and is searched for what it still shares. */
  fill(copy: object, source: object): void {
    this.queue(copy, source);
    this.finish();
  }

  /** What a copy is to hold where it has `held`, and its source has `original`. */
  unshared(held: unknown, original: unknown, key: unknown): unknown {
    const member = this.member(held, original, key);
    this.finish();
    return member;
  }

  private queue(copy: object, source: object): void {
    if (!this.copies.has(source)) this.added.push(source);
    this.copies.set(source, copy);
    this.unfilled.push([copy as Holder, source as Holder]);
  }

  private begin(value: unknown, key: unknown): unknown {
    const { shares, standIn } = this.rules;
    if (typeof value === 'function') return standIn && !isClass(value) ? standIn(value) : value;
    if (typeof value !== 'object' || value === null) return value;
    const known = this.copies.get(value);
    if (known) return known;
    if (shares?.(value, key) || isAlwaysShared(value)) return value;
    try {
      return this.beginObject(value);
    } catch (error) {
      if (standIn && error instanceof CopyError) return standIn(value);
      throw error;
    }
  }

  private beginObject(source: object): object {
    const kind = kindOf(source);
    if (kind === 'stored') return this.copyRecord(source);
    if (kind === 'leaf' && isValueObject(source)) return this.copyValue(source);
    if (this.isInRecord && isTrackedArray(source)) throw new CopyError('a list that reports to it');
    // An object with functions in its fields is a service or a definition, such as a row's model or connection.
    if (this.isInMachinery && kind === 'instance' && !definitionOf(source)?.copy && holdsFunction(source)) {
      this.services.add(source);
      return source;
    }
    const copy = shallowCopy(source);
    // A clone() may enter its result in what it shares, as a listener. Copying that in turn would have no end.
    if (hasCloneMethod(source)) this.copies.set(copy, copy);
    if (bytesOf(source)) this.copies.set(source, copy);
    else this.queue(copy, source);
    // A defined copy may be an array of the items, none of which is in a field of the source.
    if (Array.isArray(copy) && !Array.isArray(source)) this.unfilled.push([copy, shallowCopy(copy)]);
    return copy;
  }

  private finish(): void {
    while (this.unfilled.length > 0) {
      const [copy, source] = this.unfilled.pop()!;
      if (hasBuiltInStorage(copy)) this.fillCollection(copy, source as unknown as Map<unknown, unknown>);
      this.fillFields(copy, source);
    }
  }

  private fillFields(copy: Holder, source: Holder): void {
    for (const key of Reflect.ownKeys(copy)) {
      const { value } = Object.getOwnPropertyDescriptor(copy, key)!;
      if (Object(value) !== value || key === 'constructor') continue;
      const member = this.member(value, fieldOf(source, key, value), key);
      if (member !== value && !Reflect.defineProperty(copy, key, { value: member }))
        throw new CopyError('a frozen copy that shares its members', 'Have clone() copy them too.');
    }
  }

  private fillCollection(copy: Map<unknown, unknown> | Set<unknown>, source: Map<unknown, unknown>): void {
    const own = (item: unknown): unknown => (source.has(item) ? this.begin(item, undefined) : item);
    const entryOf = ([key, value]: [unknown, unknown]): [unknown, unknown] => [
      own(key),
      isMap(copy) ? this.member(value, Map.prototype.has.call(copy, key) && source.get(key), key) : undefined,
    ];
    refillBuiltIn(copy, Array.from(copy.entries(), entryOf));
  }

  private member(held: unknown, original: unknown, key: unknown): unknown {
    if (held === original) return this.begin(held, key);
    if (typeof held !== 'object' || held === null) return held;
    // A clone() that has filtered or sorted a list leaves no telling which original an item was.
    const isWorthSearching = typeof original === 'object' && original !== null && !this.copies.has(original);
    if (isWorthSearching && !this.isInRecord && kindOf(held) !== 'leaf' && !isCopiedWhole(held))
      this.queue(held, original);
    return held;
  }

  /** A value that cannot be copied is shared, if nothing in its class can change it. */
  private copyValue(source: object): object {
    if (
      Object.isFrozen(source) &&
      ownDataValues(source).every((field) => Object(field) !== field) &&
      !changesItself(source)
    )
      return source;
    const primitive = primitiveOf(source);
    const copy = this.attempt(source, (inner) => {
      const shell = shallowCopy(source);
      inner.fill(shell, source);
      return shell;
    });
    if (copy && Object.is(primitiveOf(copy), primitive)) return copy;
    this.copies.delete(source);
    if (changesItself(source)) throw new CopyError('#private state');
    return source;
  }

  private copyRecord(source: object): object {
    const byMethod = copyByMethod(source);
    if (!byMethod && hasPrivateState(source)) throw new CopyError('#private state');
    const copy = this.attempt(source, (inner) => {
      const shell = byMethod ?? copyByFields(source);
      inner.isInRecord = true;
      inner.added.push(source);
      this.copies.set(source, shell);
      // The members come first, so that nothing in them is taken for machinery.
      const keys = storedKeys(source);
      for (const key of byMethod ? [] : keys) inner.copy((source as Holder)[key], key);
      inner.isInMachinery = true;
      inner.fill(shell, source);
      if (
        byMethod ||
        (readsBack(shell, source as Holder, keys) && !followsSource(shell, keys, inner.services))
      )
        return shell;
      throw new CopyError('state that lies outside it');
    });
    const record = copy ?? rebuiltRecord(source, (value) => this.apart().copy(value));
    this.copies.set(source, record);
    this.added.push(source);
    if (byMethod && copy) unshareAttributes(byMethod, source as Holder, (value) => this.apart().copy(value));
    return record;
  }

  /** A copier with a queue of its own, for a copy that must be whole before it is used. */
  private apart(): StateCopier {
    return new StateCopier(this.copies, { shares: this.rules.shares });
  }

  /** Makes a copy apart. If it cannot be made, nothing of it is remembered. */
  private attempt(source: object, make: (inner: StateCopier) => object): object | undefined {
    const inner = this.apart();
    try {
      const copy = make(inner);
      for (const added of inner.added) this.added.push(added);
      return copy;
    } catch (error) {
      if (!(error instanceof CopyError)) throw error;
      for (const added of [source, ...inner.added]) this.copies.delete(added);
      return undefined;
    }
  }
}

/** What a source holds in a field. A copy holds what an accessor gave, which may be new each time and still share. */
export function fieldOf(source: object, key: string | symbol, otherwise: unknown): unknown {
  const descriptor = Object.getOwnPropertyDescriptor(source, key);
  return descriptor?.get ? otherwise : descriptor?.value;
}

/** Gives a copy its own object for each one that its accessors share with its source. */
export function unshareAttributes(copy: Holder, source: Holder, copyOf: (value: unknown) => unknown): void {
  for (const key of classGetters(copy)) {
    const owner = ownerOf(copy, key);
    // What a parent class serves is the machinery's.
    if (!descriptorOf(copy, key)!.set || (isCopiedWhole(copy) && owner !== Object.getPrototypeOf(copy)))
      continue;
    const value = copy[key];
    if (typeof value !== 'object' || value === null || value !== source[key]) continue;
    const own = copyOf(value);
    if (own !== value) copy[key] = own;
  }
}
