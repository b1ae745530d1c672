import { contentsOf } from '../../kinds/children.js';
import { ENDLESS } from '../../kinds/endless.js';
import { type ValueOptions } from '../../kinds/inspector.js';
import type { Key, ValueKind } from '../../kinds/rules.js';
import { MAX_DEPTH, tooDeep, Walk } from '../../kinds/walk.js';
import { StepTexts } from '../../path/step-texts.js';
import { type ChildFilter, IGNORED, type IgnoreFilter, ignoresKey, narrowFilterFor } from '../ignore.js';

/**
 * One value met on a walk.
 *
 * @example
 * const leaves: WalkNode[] = [...walk(order)].filter((node) => node.isLeaf);
 *
 * @see `docs/reflection.md`
 */
export interface WalkNode {
  /** The path from the target, which `get` resolves to `value`. The target's own is `''`. */
  path: string;
  /** The last step of the path. The target has none. */
  key: string | number | undefined;
  value: unknown;
  /** The number of steps in the path. */
  depth: number;
  /** Whether there is nothing inside: a single value, or an empty container. */
  isLeaf: boolean;
  /** Whether the value is one of its own ancestors. It is not entered again. */
  circular: boolean;
  /** What the getter threw, if it did. */
  error?: unknown;
}

interface Frame {
  readonly node: WalkNode;
  readonly contents: object;
  readonly kind: ValueKind;
  readonly keys: readonly Key[];
  readonly filter: IgnoreFilter | undefined;
  next: number;
}

interface Settings extends ValueOptions {
  verb: string;
  maxDepth?: number | undefined;
  filter?: IgnoreFilter | undefined;
  /** Whether to refuse data whose shared objects have too many paths. */
  isMetered?: boolean;
}

/** Visits a graph depth first, parents before children, one node a call and without recursion. */
export class Traversal {
  private readonly frames: Frame[] = [];
  private readonly walk: Walk;
  private readonly stepTexts = new StepTexts();
  private hasStarted = false;

  constructor(
    private readonly target: unknown,
    private readonly settings: Settings,
  ) {
    this.walk = new Walk(settings.verb, settings);
  }

  next(): WalkNode | undefined {
    if (!this.hasStarted) {
      this.hasStarted = true;
      return this.enter('', undefined, this.target, this.settings.filter);
    }
    for (let frame = this.frames.at(-1); frame; frame = this.frames.at(-1)) {
      const key = frame.keys[frame.next++];
      if (key === undefined) {
        this.leave();
        continue;
      }
      if (ignoresKey(frame.filter, frame.contents, key)) continue;
      const depth = this.frames.length;
      if (depth > MAX_DEPTH) throw tooDeep(this.settings.verb, frame.node.path);
      const path = this.stepTexts.append(frame.node.path, key);
      let value: unknown;
      let filter: ChildFilter;
      try {
        value = this.walk.childOf(frame.contents, frame.kind, key);
        filter = narrowFilterFor(frame.filter, frame.contents, key, value);
      } catch (error) {
        return { path, key, value, depth, isLeaf: true, circular: false, error };
      }
      if (value !== ENDLESS && filter !== IGNORED) return this.enter(path, key, value, filter);
    }
    return undefined;
  }

  /** Passes over what is inside the node that `next` just gave. */
  skip(node: WalkNode): void {
    if (this.frames.at(-1)?.node === node) this.leave();
  }

  private enter(
    path: string,
    key: Key | undefined,
    value: unknown,
    filter: IgnoreFilter | undefined,
  ): WalkNode {
    const { walk } = this;
    const node = { path, key, value, depth: this.frames.length, isLeaf: true, circular: false };
    const kind = walk.kindOf(value);
    if (kind === 'leaf') return node;
    const contents = contentsOf(value as object, kind);
    const keys = walk.keysOf(contents, kind);
    node.isLeaf = keys.length === 0;
    node.circular = walk.isInside(value);
    const { maxDepth = Infinity, isMetered } = this.settings;
    if (node.isLeaf || node.circular || node.depth >= maxDepth) return node;
    if (isMetered) walk.count(value as object, keys.length, path);
    this.frames.push({ node, contents, kind, keys, filter, next: 0 });
    walk.ancestors.push(value);
    return node;
  }

  private leave(): void {
    this.frames.pop();
    this.walk.leave();
  }
}
