import type { Segments } from '../../path/segment.js';
import type { Place } from '../nodes/place.js';
import type { Places } from '../nodes/places.js';
import type { FormState } from '../state/create-form.js';
import type { Store } from '../state/store.js';

interface Child {
  readonly node: HTMLElement;
  readonly scope: RenderScope;
}

/** A part of a rendered form, with the subscriptions that end when it goes. */
export class RenderScope {
  readonly store: Store;
  private readonly cleanups = new Set<() => void>();

  constructor(
    readonly form: FormState,
    private readonly places: Places,
  ) {
    this.store = form.store;
  }

  placeAt(path: Segments): Place {
    return this.places.at(path);
  }

  /** Runs `update` now, and after each change that concerns the path. */
  watch(path: Segments, update: () => void): void {
    this.onEnd(this.store.listeners.add(path, update));
    update();
  }

  /**
   * Gives a run of siblings, one for each key that `itemsOf` lists for the place. One is built when its key appears or
   * stands for something else, and is left alone otherwise. The same map again costs nothing.
   */
  repeat<K>(
    path: Segments,
    itemsOf: (place: Place) => ReadonlyMap<K, unknown>,
    build: (key: K, scope: RenderScope) => HTMLElement,
  ): DocumentFragment {
    const run = document.createDocumentFragment();
    // An empty text marks the place, and no selector sees it.
    const start = run.appendChild(document.createTextNode(''));
    const shown = new Map<K, Child & { item: unknown }>();
    let last: unknown;
    this.onEnd(() => shown.forEach(({ scope }) => scope.end()));
    this.watch(path, () => {
      const items = itemsOf(this.placeAt(path));
      if (items === last) return;
      last = items;
      for (const [key, child] of shown) {
        if (items.has(key) && items.get(key) === child.item) continue;
        shown.delete(key);
        drop(child);
      }
      let previous: ChildNode = start;
      for (const [key, item] of items) {
        if (!shown.has(key)) shown.set(key, { ...this.child((scope) => build(key, scope)), item });
        const { node } = shown.get(key)!;
        if (previous.nextSibling !== node) previous.after(node);
        previous = node;
      }
    });
    return run;
  }

  /** Gives one element, which is built anew whenever `keyOf` changes. There is none while that is `undefined`. */
  switchOn<K>(
    path: Segments,
    keyOf: (place: Place) => K | undefined,
    build: (key: K, scope: RenderScope) => HTMLElement,
  ): DocumentFragment {
    const itemsOf = (place: Place): Map<K, true> => {
      const key = keyOf(place);
      return new Map(key === undefined ? [] : [[key, true]]);
    };
    return this.repeat(path, itemsOf, build);
  }

  /** Keeps a child of `parent` for each row of a list, adding and dropping at the end. It costs only as much as the count changes. */
  repeatRows(
    parent: HTMLElement,
    path: Segments,
    build: (at: number, scope: RenderScope) => HTMLElement,
  ): void {
    const shown: Child[] = [];
    const count = (): number => this.placeAt(path).rowCount;
    this.onEnd(() => shown.forEach(({ scope }) => scope.end()));
    this.watch(path, () => {
      while (shown.length > count()) drop(shown.pop()!);
      while (shown.length < count()) {
        const child = this.child((scope) => build(shown.length, scope));
        parent.append(child.node);
        shown.push(child);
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

  private child(build: (scope: RenderScope) => HTMLElement): Child {
    const scope = new RenderScope(this.form, this.places);
    return { node: build(scope), scope };
  }
}

function drop({ node, scope }: Child): void {
  scope.end();
  node.remove();
}
