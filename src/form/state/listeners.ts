import type { Segment } from '../../path/segment.js';
import { PathTree } from './path-tree.js';

interface Subscription {
  readonly listener: () => void;
  isActive: boolean;
}

/** Who wants to hear of changes at, above or below each path. */
export class Listeners {
  readonly #tree = new PathTree<Set<Subscription>>();
  isNotifying = false;
  /** The paths that listeners are being told of, for one that must not look at the whole form. */
  changed: readonly (readonly Segment[])[] = [];

  add(path: readonly Segment[], listener: () => void): () => void {
    const subscription = { listener, isActive: true };
    const node = this.#tree.ensure(path);
    node.value ??= new Set();
    const all = node.value;
    all.add(subscription);
    return () => {
      subscription.isActive = false;
      all.delete(subscription);
    };
  }

  /** Calls each listener that any of the paths concerns, once, and outermost first. Those of the whole form always are. */
  notify(paths: readonly (readonly Segment[])[]): void {
    const concerned = new Set<Set<Subscription>>();
    if (this.#tree.value) concerned.add(this.#tree.value);
    for (const path of paths) {
      for (const all of this.#tree.along(path)) concerned.add(all);
      this.#tree.below(path, (all) => concerned.add(all));
    }
    const { isNotifying: wasNotifying, changed } = this;
    this.isNotifying = true;
    this.changed = paths;
    try {
      for (const subscription of [...concerned].flatMap((all) => [...all]))
        if (subscription.isActive) subscription.listener();
    } finally {
      this.isNotifying = wasNotifying;
      this.changed = changed;
    }
  }
}
