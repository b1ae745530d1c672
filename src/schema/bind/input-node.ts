import { type Segment } from '../../path/segment.js';
import type { Conventions } from '../../text/conventions.js';

const INDEX = /^\d+$/;

export const MAX_BOUND_DEPTH = 256;

/** What a conversion gives for a member to leave out. */
export const ABSENT: unique symbol = /* @__PURE__ */ Symbol('absent');

/** What a container holds. */
export interface Contents {
  readonly isList: boolean;
  readonly keys: readonly Segment[];
  childAt(key: Segment): unknown;
}

/** Looks into a value that was given whole, unless it is a leaf. `wantsMembers` is whether the schema names members there. */
export type Opener = (value: unknown, wantsMembers: boolean) => Contents | undefined;

/** Thrown to end a conversion that went past `MAX_BOUND_DEPTH`. */
export class TooDeepError extends Error {}

/**
 * What was given at one path and below it, before any schema has its say. A form, a row and a document all
 * become a tree of these. For many rows, the tree is built once and only the values change.
 */
export class InputNode {
  children: Map<string, InputNode> | undefined = undefined;
  /** Items without an index: those of a repeated name, or of `tags[]`. */
  items: InputNode[] | undefined = undefined;
  /** Whether it counts as given even if all in it is blank, as an element does. */
  exists = false;
  /** Whether it was inside an object or a list that was given whole, as JSON is. */
  isInValue = false;
  /** For an item of a long list, what builds it when its turn comes, so that it need not outlive that. */
  build: (() => InputNode) | undefined = undefined;
  /** For a list that has been converted, the items that it came to hold. */
  kept: readonly InputNode[] | undefined = undefined;
  /** How text here and below is written, where that differs from above. */
  conventions: Conventions | undefined = undefined;
  /** For a list with a preprocessor, which gets the text first: what splits the text into items if it does not. */
  splitText: ((text: string) => string[]) | undefined = undefined;
  /** For an entry of a Map that was given whole, its key, which its name may not spell. */
  mapKey: unknown = undefined;
  /** Whether it is an object that was given whole, which is no list even if its keys are numbers. */
  private isKeyed = false;
  private named: { keys: readonly string[]; slots: (InputNode | undefined)[] } | undefined = undefined;

  constructor(
    /** Text or a value. `undefined` means that none was given. */
    public value?: unknown,
    /** The column or the line that it came from. */
    public origin = -1,
  ) {}

  /** Whether this is only text, and surely not blank: it starts with a visible ASCII character. */
  get isPlainText(): boolean {
    const first = typeof this.value === 'string' ? this.value.charCodeAt(0) : 0;
    return first > 32 && first < 127 && !this.children && !this.items;
  }

  get isList(): boolean {
    if (this.isKeyed) return this.items !== undefined;
    const keys = [...(this.children?.keys() ?? [])];
    return this.items !== undefined || (keys.length > 0 && keys.every((key) => INDEX.test(key)));
  }

  child(key: string): InputNode {
    this.children ??= new Map();
    let child = this.children.get(key);
    if (!child) {
      child = new InputNode(undefined, this.origin);
      this.children.set(key, child);
      this.named = undefined;
    }
    return child;
  }

  /** The child under each key. A tree that serves many rows looks them up once. */
  childrenNamed(keys: readonly string[]): readonly (InputNode | undefined)[] {
    if (this.named?.keys !== keys) this.named = { keys, slots: keys.map((key) => this.children?.get(key)) };
    return this.named.slots;
  }

  /** The children that have an index, in order and with the gaps closed, then the items without one. */
  listed(): readonly InputNode[] {
    if (!this.children) return this.items ?? [];
    const indexes = [...this.children.keys()].filter((key) => INDEX.test(key));
    const indexed = indexes.sort((a, b) => Number(a) - Number(b)).map((key) => this.child(key));
    return [...indexed, ...(this.items ?? [])];
  }

  /** If the value is a container, a tree of what it holds, with the children given by path laid over it. */
  opened(opener: Opener, wantsMembers = false): InputNode | undefined {
    const contents = this.value === undefined ? undefined : opener(this.value, wantsMembers);
    if (!contents) return undefined;
    const open = new InputNode(undefined, this.origin);
    for (const key of contents.keys) {
      const child = open.child(String(key));
      child.value = contents.childAt(key);
      child.isInValue = true;
    }
    return this.laidOver(open, contents);
  }

  /** As `opened`, for a Map that is to stay one, and whose keys may be of any type. */
  openedMap(map: ReadonlyMap<unknown, unknown>): InputNode {
    const open = new InputNode(undefined, this.origin);
    for (const [mapKey, value] of map) {
      const position = open.children?.size ?? 0;
      let name = String(typeof mapKey === 'object' ? position : (mapKey as string));
      while (open.children?.has(name)) name += ` (${position})`;
      Object.assign(open.child(name), { value, mapKey, isInValue: true });
    }
    return this.laidOver(open, { isList: false });
  }

  private laidOver(open: InputNode, { isList }: { isList: boolean }): InputNode {
    for (const [key, child] of this.children ?? []) {
      const under = open.child(key);
      const value = child.value === undefined ? under.value : child.value;
      Object.assign(under, child, { value, mapKey: under.mapKey });
    }
    open.isKeyed = !isList;
    // An empty list must still look like a list.
    open.items = this.items ?? (isList ? [] : undefined);
    return open;
  }
}
