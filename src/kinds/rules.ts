import type { Segment } from '../path/segment.js';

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

export type Key = Exclude<Segment, symbol>;

/** How a kind is listed. */
export interface Listing {
  /** Whether its children have names, keys or positions. */
  readonly holds: 'nothing' | 'members' | 'entries' | 'items';
  /** What to read the children from, if not the value itself. A collection is gone through once, so no read disturbs it. */
  readonly contentsOf?: (value: object) => object;
  readonly keysOf: (contents: object) => Key[];
  /** Whether a getter only `computes` from its fields, or `serves` the data itself. */
  readonly getter?: 'computes' | 'serves';
}

/** How two values of a kind are compared, beyond the children that they list. */
export interface Comparing {
  /** Whether a change to their children can turn one into the other. */
  readonly isAlike: (a: object, b: object) => boolean;
  /** The listed keys in the order in which to report their changes. */
  readonly inOrder?: (value: object, keys: Key[]) => Key[];
  /** Whether a member is no data. */
  readonly isMethod?: (value: object, key: Key, member: unknown) => boolean;
  /** Whether it may differ in a way that no member shows. `isSame` is whether all its members were found the same. */
  readonly mayHideChange?: (value: object, found: { isSame: boolean }) => boolean;
}

/**
 * How a kind is copied: as by `spread`, by its `fields`, with its `content` put in anew, or `whole`. The fields of what is copied
 * whole are machinery that no two objects can share, so its copy is then changed through its accessors.
 */
export type Copying = 'spread' | 'fields' | 'content' | 'whole';
