import { isError } from '../values/built-ins.js';
import { isOwnData } from '../values/holder.js';
import { keysOf } from './children.js';
import { childWithin } from './endless.js';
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
    return childWithin(this.ancestors, contents, kind, key);
  }
}
