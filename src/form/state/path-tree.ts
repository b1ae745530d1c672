import type { Segment } from '../../path/segment.js';

/** Values stored by path, so that all those at, above or below one path are quick to reach. */
export class PathTree<T> {
  value: T | undefined = undefined;
  private children: Map<string, PathTree<T>> | undefined = undefined;

  constructor(public key: Segment = '') {}

  find(path: readonly Segment[]): PathTree<T> | undefined {
    return path.reduce<PathTree<T> | undefined>((node, key) => node?.children?.get(String(key)), this);
  }

  ensure(path: readonly Segment[]): PathTree<T> {
    return path.reduce<PathTree<T>>((node, key) => {
      node.children ??= new Map();
      let child = node.children.get(String(key));
      if (!child) {
        child = new PathTree<T>(key);
        node.children.set(String(key), child);
      }
      return child;
    }, this);
  }

  /** The values from the root down to a path, its own included. */
  along(path: readonly Segment[]): T[] {
    const values = [this.value];
    let children = this.children;
    for (const key of path) {
      const child = children?.get(String(key));
      values.push(child?.value);
      children = child?.children;
    }
    return values.filter((value) => value !== undefined);
  }

  /** Visits the values at and below a path. */
  below(path: readonly Segment[], visit: (value: T, path: readonly Segment[]) => void): void {
    this.find(path)?.each(path, visit);
  }

  /** Whether a value here or below passes the test. */
  some(test: (value: T) => boolean): boolean {
    if (this.value !== undefined && test(this.value)) return true;
    for (const child of this.children?.values() ?? []) if (child.some(test)) return true;
    return false;
  }

  map<U>(change: (value: T) => U): PathTree<U> {
    const copy = new PathTree<U>(this.key);
    copy.value = this.value === undefined ? undefined : change(this.value);
    copy.children =
      this.children && new Map(Array.from(this.children, ([key, child]) => [key, child.map(change)]));
    return copy;
  }

  drop(key: Segment): void {
    this.children?.delete(String(key));
  }

  /** Replaces all that is at and below a path. */
  put(path: readonly Segment[], tree: PathTree<T> | undefined): void {
    const node = this.ensure(path);
    node.value = tree?.value;
    node.children = tree?.children;
  }

  move(from: readonly Segment[], to: readonly Segment[]): void {
    this.put(to, this.find(from));
    this.put(from, undefined);
  }

  /** Moves what is below a list to the items' new indexes, and drops what has none. */
  renumber(path: readonly Segment[], newIndex: (index: number) => number | undefined): void {
    const list = this.find(path);
    if (!list?.children) return;
    const rows = [...list.children].flatMap(([key, row]) => {
      const index = newIndex(Number(key));
      return index === undefined ? [] : [{ index, row }];
    });
    list.children.clear();
    for (const { index, row } of rows.sort((a, b) => a.index - b.index)) {
      row.key = index;
      list.children.set(String(index), row);
    }
  }

  each(path: readonly Segment[], visit: (value: T, path: readonly Segment[]) => void): void {
    if (this.value !== undefined) visit(this.value, path);
    for (const child of this.children?.values() ?? []) child.each([...path, child.key], visit);
  }
}

export function startsWith(path: readonly Segment[], prefix: readonly Segment[]): boolean {
  return prefix.length <= path.length && prefix.every((key, at) => String(key) === String(path[at]));
}
