import { isError, isMap, isPlainObject, isSet } from '../values/built-ins.js';
import { isOwnData, ownDataValues } from '../values/holder.js';
import { childOf, keysOf } from './children.js';
import { kindOf, openedKindOf } from './kind-of.js';
import { errorKeys } from './leaf.js';
import type { Key, ValueKind } from './rules.js';
import { LISTING } from './table.js';

/**
 * How a function that goes deep sees values.
 *
 * @example
 * flatten(order, { isLeaf: (value) => value instanceof Money || undefined, getters: false });
 *
 * @see `docs/values.md`
 */
export interface ValueOptions {
  /** Asked of each object: `true` keeps it whole, `false` looks into it, and `undefined` leaves it to its kind. */
  isLeaf?: ((value: unknown) => boolean | undefined) | undefined;
  /** `false` sees own data members only, and runs no getter. */
  getters?: boolean | undefined;
}

/** What `childOf` gives for a getter that a walk does not follow. */
export const ENDLESS: unique symbol = /* @__PURE__ */ Symbol('endless');

/** How far into fresh arrays and plain objects a getter's result is searched for new instances. */
const WRAPPING_DEPTH = 3;

/** The kinds, keys and children of values, for one walk under its options. */
export class Inspector {
  /** The containers that the walk is inside. The walk keeps this up. */
  readonly ancestors: unknown[] = [];
  readonly seesGetters: boolean;
  private readonly isLeaf: ValueOptions['isLeaf'];

  constructor({ isLeaf, getters }: ValueOptions = {}) {
    if (isLeaf !== undefined && typeof isLeaf !== 'function')
      throw new TypeError('isLeaf must be a function.');
    this.isLeaf = isLeaf;
    this.seesGetters = getters !== false;
  }

  kindOf(value: unknown): ValueKind {
    if (typeof value !== 'object' || value === null) return 'leaf';
    const stated = this.isLeaf?.(value);
    if (stated == null) return kindOf(value);
    return stated ? 'leaf' : openedKindOf(value);
  }

  isStatedLeaf(value: object): boolean {
    return Boolean(this.isLeaf?.(value));
  }

  keysOf(contents: object, kind: ValueKind): Key[] {
    const keys =
      kind === 'instance' && this.isLeaf && isError(contents) ? errorKeys(contents) : keysOf(contents, kind);
    if (this.seesGetters || LISTING[kind].holds !== 'members' || LISTING[kind].getter === 'serves')
      return keys;
    return keys.filter((key) => isOwnData(contents, key));
  }

  /** The child under a key of the innermost ancestor, or `ENDLESS`. */
  childOf(contents: object, kind: ValueKind, key: Key): unknown {
    const child = childOf(contents, kind, key);
    const isComputed = typeof child === 'object' && LISTING[kind].getter && !isOwnData(contents, key);
    if (!isComputed) return child;
    const kin = this.kinIn(child, WRAPPING_DEPTH);
    if (kin.length === 0) return child;
    const again = this.kinIn(childOf(contents, kind, key), WRAPPING_DEPTH);
    return kin.some((instance, at) => instance !== again[at]) ? ENDLESS : child;
  }

  /** The instances in a value whose class the walk is already inside. */
  private kinIn(value: unknown, depth: number): unknown[] {
    if (typeof value !== 'object' || value === null) return [];
    if (Array.isArray(value) || isPlainObject(value) || isSet(value) || isMap(value)) {
      if (depth === 0) return [];
      const inner = isSet(value) || isMap(value) ? [...value.values()] : ownDataValues(value);
      return inner.flatMap((item) => this.kinIn(item, depth - 1));
    }
    const prototype = Object.getPrototypeOf(value);
    const isKin = this.ancestors.some((ancestor) => Object.getPrototypeOf(ancestor) === prototype);
    return isKin ? [value] : [];
  }
}
