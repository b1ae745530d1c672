import { patternText, toDeepPattern } from '../path/deep-pattern.js';
import { isFilter } from '../path/filter.js';
import { PathError } from '../path/path-error.js';
import { WILDCARD } from '../path/segment.js';
import type { FieldTree, TreeNode } from './field-tree.js';

/**
 * One column of a picker's value. It is plain JSON, and every export takes a list of them as its columns.
 *
 * @example
 * const saved: PickedColumn[] = [{ path: 'customer.name', header: 'Customer' }];
 */
export interface PickedColumn {
  path: string;
  header: string;
}

export interface SelectedColumn {
  /** As it was saved. */
  readonly path: string;
  /** As the tree spells it. It is `undefined` for text that is no path. */
  readonly key: string | undefined;
  /** The key with a wildcard in place of each filter. */
  readonly unfilteredKey?: string;
  header: string;
}

/** The chosen columns, in order. */
export class Selection {
  items: readonly SelectedColumn[] = [];
  /** A drag changes the value only when it ends. Until then, this is the order that the app knows. */
  beforeDrag: readonly SelectedColumn[] | undefined;

  constructor(public tree: FieldTree) {}

  get value(): PickedColumn[] {
    const items = this.beforeDrag ?? this.items;
    return items.map((item) => ({ path: item.path, header: this.headerOf(item) }));
  }

  /** A value that is there already changes nothing, so an app may hand back what `change` gave it while a person types. */
  restore(value: unknown): void {
    // Empty text clears a native control, and is what Vue's v-model makes of null.
    const columns = value === '' ? [] : (value ?? []);
    if (
      !Array.isArray(columns) ||
      !columns.every(
        (column) => typeof column?.path === 'string' && typeof (column.header ?? '') === 'string',
      )
    )
      throw new TypeError(
        'The value of a column picker is a list of { path, header }. Saved text needs JSON.parse first.',
      );
    const present = this.value;
    const isSame = ({ path, header }: PickedColumn, at: number): boolean =>
      path === columns[at].path && header === columns[at].header;
    if (columns.length === present.length && present.every(isSame)) return;
    this.beforeDrag = undefined;
    this.items = columns.map(({ path, header = '' }) => ({ path, ...keysOf(path), header: header ?? '' }));
  }

  keys(): Set<string | undefined> {
    return new Set(this.items.map(({ key }) => key));
  }

  fieldOf({ key }: SelectedColumn): TreeNode | undefined {
    return key === undefined ? undefined : this.tree.leaves.get(key);
  }

  /** Whether the column is one of the fields, or is one with some of its items filtered out. */
  isKnown({ key, unfilteredKey }: SelectedColumn): boolean {
    return [key, unfilteredKey].some((path) => path !== undefined && this.tree.leaves.has(path));
  }

  /** A header left blank is the field's own. */
  headerOf(item: SelectedColumn): string {
    return item.header.trim() === '' ? (this.fieldOf(item)?.header ?? item.path) : item.header;
  }

  select(leaves: readonly TreeNode[]): void {
    const keys = this.keys();
    const added = leaves.filter(({ path }) => !keys.has(path));
    this.items = this.items.concat(added.map(({ path, header }) => ({ path, key: path, header })));
  }

  deselect(leaves: readonly TreeNode[]): void {
    const keys = new Set<string | undefined>(leaves.map(({ path }) => path));
    this.items = this.items.filter(({ key }) => !keys.has(key));
  }

  remove(item: SelectedColumn): void {
    this.items = this.items.filter((other) => other !== item);
  }

  /** Says whether the item had to move. */
  move(item: SelectedColumn, place: number): boolean {
    const from = this.items.indexOf(item);
    const to = Math.max(0, Math.min(this.items.length - 1, place));
    if (from < 0 || from === to) return false;
    this.items = this.items.toSpliced(from, 1).toSpliced(to, 0, item);
    return true;
  }
}

function keysOf(path: string): Pick<SelectedColumn, 'key' | 'unfilteredKey'> {
  try {
    const steps = toDeepPattern(path);
    const unfiltered = steps.map((step) => (isFilter(step) ? WILDCARD : step));
    return { key: patternText(steps), unfilteredKey: patternText(unfiltered) };
  } catch (error) {
    if (error instanceof PathError) return { key: undefined };
    throw error;
  }
}
