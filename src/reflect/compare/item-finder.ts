import { getOrAdd } from '../../basics/get-or-add.js';
import { quote } from '../../basics/quote.js';
import { isList } from '../../kinds/kind-of.js';
import type { PathError } from '../../path/path-error.js';
import type { PathInput, Segment } from '../../path/segment.js';
import { readStep } from '../../resolver/read.js';
import type { Holder } from '../../values/holder.js';
import { idReader, indexesById } from './change.js';
import { conflict, type Edit } from './edit.js';

/** Finds the items that keyed changes are for, in lists that may have been reordered since the diff. */
export class ItemFinder {
  private reader: { by: PathInput; idOf: (item: unknown) => unknown } | undefined;
  private readonly indexes = new Map<object, Map<unknown, number> | undefined>();

  /** The id that step `at` of an edit must lead to, if it has one. */
  wantedId({ change }: Edit, at: number): unknown {
    return change.keyed?.ids[at] ?? undefined;
  }

  idOf({ change }: Edit, item: unknown): unknown {
    const { by } = change.keyed!;
    if (by !== this.reader?.by) this.reader = { by, idOf: idReader(by) };
    return this.reader.idOf(item);
  }

  /** The key under which a holder has what step `at` of an edit means. */
  keyIn(holder: Holder, edit: Edit, at: number): Segment {
    const key = edit.path[at]!;
    const id = this.wantedId(edit, at);
    if (id === undefined || this.idOf(edit, readStep(holder, key)) === id) return key;
    const index = this.indexesOf(holder, edit)?.get(id);
    if (index === undefined) throw this.noSuchItem(edit, at);
    return index;
  }

  indexesOf(list: object, edit: Edit): Map<unknown, number> | undefined {
    return getOrAdd(this.indexes, list, () =>
      isList(list) ? indexesById([...list], (item) => this.idOf(edit, item)) : undefined,
    );
  }

  /** For a list whose items have come, gone or moved. */
  forget(list: object): void {
    this.indexes.delete(list);
  }

  noSuchItem(edit: Edit, at: number): PathError {
    return conflict(edit, `has no one item with the id ${quote(String(this.wantedId(edit, at)))}.`, at);
  }
}
