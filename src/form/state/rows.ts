import type { Segment, Segments } from '../../path/segment.js';
import { readData } from '../../schema/model/read-data.js';
import { PathTree } from './path-tree.js';

/** One item of a list, wherever it has moved. */
export interface Row {
  readonly key: string;
  /** Its index among the first values. A row that was added has none. */
  readonly firstIndex: number | undefined;
}

/** For each row of one version of a list, its index in another, if it is there. */
export type Indexes = readonly (number | undefined)[];

/** Knows which row stands at each index of a form's lists. A list that it has not heard of is as it began. */
export class Rows {
  #lists = new PathTree<Row[]>();
  #firstLists = new PathTree<Row[]>();
  #addedCount = 0;

  /** The rows of a list that has `length` items now. The caller may rearrange them. */
  of(path: Segments, length: number): Row[] {
    const node = this.#lists.ensure(path);
    node.value ??= Array.from({ length }, (_, at) => ({ key: String(at), firstIndex: at }));
    const rows = node.value;
    // A write by path may have made the list longer or shorter.
    if (rows.length > length) {
      rows.length = length;
      node.renumber([], (at) => (at < length ? at : undefined));
    }
    while (rows.length < length) rows.push(this.newRow());
    return rows;
  }

  newRow(): Row {
    this.#addedCount++;
    return { key: `new${this.#addedCount}`, firstIndex: undefined };
  }

  /** Gives a list new rows. The lists within them follow. */
  replace(path: Segments, rows: Row[], newIndex: (index: number) => number | undefined): void {
    this.#lists.ensure(path).value = rows;
    this.#lists.renumber(path, newIndex);
  }

  /** Where a place was among the first values, unless it is in a row that was added. */
  firstPathOf(path: Segments): Segments | undefined {
    const firstPath: Segment[] = [];
    let node: PathTree<Row[]> | undefined = this.#lists;
    for (const key of path) {
      const step = node?.value ? node.value[Number(key)]?.firstIndex : key;
      if (step === undefined) return undefined;
      firstPath.push(step);
      node = node?.find([key]);
    }
    return firstPath;
  }

  /** Counts each row as having begun where it stands. Its key stays, so a saved form keeps its controls and focus. */
  settle(): void {
    this.#lists = this.#lists.map((rows) => rows.map(({ key }, at) => ({ key, firstIndex: at })));

    this.#firstLists = this.#lists.map((rows) => [...rows]);
  }

  /** As `settle`, for the lists at and below a path whose value has just been loaded. */
  settleAt(path: Segments, loaded: unknown): void {
    this.#lists.below(path, (_, list) => {
      const length = lengthOf(readData(loaded, list.slice(path.length)));
      const rows = this.of(list, length).map(({ key }, at) => ({ key, firstIndex: at }));
      this.#lists.ensure(list).value = rows;
      this.noteFirst(list, rows, length);
    });
  }

  /** Notes which rows a reset gives a list that has `length` items among the first values. */
  noteFirst(path: Segments, rows: readonly Row[], length: number): void {
    const firstPath = this.firstPathOf(path);
    if (!firstPath) return;
    const keys = new Map(rows.map(({ key, firstIndex }) => [firstIndex, key]));
    this.#firstLists.ensure(firstPath).value = Array.from({ length }, (_, at) => ({
      key: keys.get(at) ?? this.newRow().key,
      firstIndex: at,
    }));
  }

  /** The rows of each list that it has heard of, as they are in these values. */
  snapshot(values: unknown): PathTree<Row[]> {
    this.#lists.below([], (_, path) => {
      const list = readData(values, path);
      if (Array.isArray(list)) this.of(path, list.length);
    });
    return this.#lists.map((rows) => [...rows]);
  }

  /** For new first values that the rows are not in the order of. */
  forgetFirst(): void {
    this.#firstLists = new PathTree();
  }

  reset(): void {
    this.#lists = this.#firstLists.map((rows) => [...rows]);
  }

  resetAt(path: Segments): void {
    const firstPath = this.firstPathOf(path);
    this.#lists.put(path, firstPath && this.#firstLists.find(firstPath)?.map((rows) => [...rows]));
  }

  /** For the lists in an entry of a record, when that is renamed. */
  move(from: Segments, to: Segments): void {
    this.#lists.move(from, to);
  }

  forget(path: Segments): void {
    this.#lists.put(path, undefined);
  }
}

function lengthOf(list: unknown): number {
  if (list instanceof Set) return list.size;
  return Array.isArray(list) ? list.length : 0;
}
