import { columnKey } from '../table/export/column-key.js';
import type { FieldTree, TreeNode } from './field-tree.js';

/**
 * One column of a picker's value. It is plain JSON, and every export takes a list of them as its columns.
 *
 * @example
 * const saved: PickedColumn[] = [{ path: 'customer.name', header: 'Customer' }];
 *
 * @see `docs/picker.md`
 */
export interface PickedColumn {
  path: string;
  header: string;
}

export interface SelectedColumn {
  /** As it was saved. */
  readonly path: string;
  /** What it shares with its field. */
  readonly key: string;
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
    return items.map((item) => ({ path: this.pathOf(item), header: this.headerOf(item) }));
  }

  /** The columns of the file: the offered ones, with the paths and the headers that were picked. */
  get columns(): object[] {
    const items = this.beforeDrag ?? this.items;
    return items.map((item) => ({
      ...this.fieldOf(item)?.column,
      path: this.pathOf(item),
      header: this.headerOf(item),
    }));
  }

  /** The empty path would export the whole row, so a column that was saved under it gets its name. */
  pathOf(item: SelectedColumn): string {
    return item.path || (this.fieldOf(item)?.path ?? '');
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
    this.items = columns.map(({ path, header = '' }) => ({
      path,
      key: columnKey(path),
      header: header ?? '',
    }));
  }

  /** The fields that have a column. */
  chosen(): Set<TreeNode> {
    return new Set(this.items.flatMap((item) => this.fieldOf(item) ?? []));
  }

  fieldOf({ key }: SelectedColumn): TreeNode | undefined {
    return this.tree.find(key);
  }

  /** A header left blank is the field's own. */
  headerOf(item: SelectedColumn): string {
    return item.header.trim() === '' ? (this.fieldOf(item)?.column?.header ?? item.path) : item.header;
  }

  select(leaves: readonly TreeNode[]): void {
    const chosen = this.chosen();
    const added = leaves.filter((leaf) => !chosen.has(leaf));
    this.items = this.items.concat(
      added.map(({ path, key, column }) => ({ path, key, header: column!.header })),
    );
  }

  deselect(leaves: readonly TreeNode[]): void {
    const dropped = new Set<TreeNode | undefined>(leaves);
    this.items = this.items.filter((item) => !dropped.has(this.fieldOf(item)));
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
