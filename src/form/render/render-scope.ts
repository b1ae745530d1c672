import type { Segment } from '../../path/segment.js';
import type { Store } from '../state/store.js';

/** A part of a rendered form, with the subscriptions that end when it goes. */
export class RenderScope {
  private readonly cleanups = new Set<() => void>();

  constructor(readonly store: Store) {}

  /** Runs `update` now, and after each change that concerns the path. */
  watch(path: readonly Segment[], update: () => void): void {
    this.onEnd(this.store.listeners.add(path, update));
    update();
  }

  /** Keeps one child of `parent` for each key. A child is built when its key appears, and is left alone while it stays. */
  repeat<K>(
    parent: HTMLElement,
    path: readonly Segment[],
    keysNow: () => readonly K[],
    build: (key: K, scope: RenderScope) => HTMLElement,
  ): void {
    const shown = new Map<K, { node: HTMLElement; scope: RenderScope }>();
    this.onEnd(() => shown.forEach(({ scope }) => scope.end()));
    this.watch(path, () => {
      const keys = new Set(keysNow());
      for (const [key, { node, scope }] of shown) {
        if (keys.has(key)) continue;
        shown.delete(key);
        scope.end();
        node.remove();
      }
      for (const key of keys) {
        if (shown.has(key)) continue;
        const scope = new RenderScope(this.store);
        const node = build(key, scope);
        parent.append(node);
        shown.set(key, { node, scope });
      }
    });
  }

  /** Keeps `countNow()` children of `parent`, adding and dropping at the end. It costs only as much as the count changes. */
  repeatTimes(
    parent: HTMLElement,
    path: readonly Segment[],
    countNow: () => number,
    build: (at: number, scope: RenderScope) => HTMLElement,
  ): void {
    const shown: { node: HTMLElement; scope: RenderScope }[] = [];
    this.onEnd(() => shown.forEach(({ scope }) => scope.end()));
    this.watch(path, () => {
      while (shown.length > Math.max(countNow(), 0)) {
        const { node, scope } = shown.pop()!;
        scope.end();
        node.remove();
      }
      while (shown.length < countNow()) {
        const scope = new RenderScope(this.store);
        const node = build(shown.length, scope);
        parent.append(node);
        shown.push({ node, scope });
      }
    });
  }

  onEnd(cleanup: () => void): void {
    this.cleanups.add(cleanup);
  }

  end(): void {
    for (const cleanup of this.cleanups) cleanup();
    this.cleanups.clear();
  }
}
