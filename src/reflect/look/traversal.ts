import { firstStepText, stepText } from '../../path/path-text.js';
import { childOf, type Key, keysOf, type Shape, shapeOf } from '../../values/shape.js';
import { IGNORED, type IgnoreFilter, narrowFilter } from '../ignore.js';
import { MAX_DEPTH, type RepeatMeter, tooDeep, tooManyPaths } from '../limits.js';

/** One value met on a walk. */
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
  readonly items: object;
  readonly shape: Shape;
  readonly keys: readonly Key[];
  readonly filter: IgnoreFilter | undefined;
  next: number;
}

interface Settings {
  verb: string;
  maxDepth?: number | undefined;
  filter?: IgnoreFilter | undefined;
  meter?: RepeatMeter;
}

const REMEMBERED_KEYS = 4096;

/** Visits a graph depth first, parents before children, one node a call and without recursion. */
export class Traversal {
  private readonly frames: Frame[] = [];
  private readonly ancestors: unknown[] = [];
  private readonly stepTexts = new Map<Key, string>();
  private hasStarted = false;

  constructor(
    private readonly target: unknown,
    private readonly settings: Settings,
  ) {}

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
      const filter = narrowFilter(frame.filter, frame.items, key);
      if (filter === IGNORED) continue;
      const depth = this.frames.length;
      if (depth > MAX_DEPTH) throw tooDeep(this.settings.verb, frame.node.path);
      const path = depth === 1 ? firstStepText(key) : frame.node.path + this.stepText(key);
      let value: unknown;
      try {
        value = childOf(frame.items, frame.shape, key);
      } catch (error) {
        return { path, key, value, depth, isLeaf: true, circular: false, error };
      }
      return this.enter(path, key, value, filter);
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
    const node = { path, key, value, depth: this.frames.length, isLeaf: true, circular: false };
    const shape = shapeOf(value);
    if (shape === 'leaf') return node;
    const keys = keysOf(value as object, shape);
    node.isLeaf = keys.length === 0;
    node.circular = this.ancestors.includes(value);
    const { maxDepth = Infinity, meter, verb } = this.settings;
    if (node.isLeaf || node.circular || node.depth >= maxDepth) return node;
    if (meter && !meter.allows(value as object, keys.length)) throw tooManyPaths(verb, path);
    const items = shape === 'set' ? [...(value as Set<unknown>)] : (value as object);
    this.frames.push({ node, items, shape, keys, filter, next: 0 });
    this.ancestors.push(value);
    return node;
  }

  /** The same few keys come up again and again. */
  private stepText(key: Key): string {
    let text = this.stepTexts.get(key);
    if (text === undefined) {
      text = stepText(key);
      if (this.stepTexts.size < REMEMBERED_KEYS) this.stepTexts.set(key, text);
    }
    return text;
  }

  private leave(): void {
    this.frames.pop();
    this.ancestors.pop();
  }
}
