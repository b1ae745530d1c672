import { quote } from '../../path/path-error.js';
import { stepError } from '../../resolver/step-error.js';
import { CountedList } from './counted-list.js';
import { checkBefore, conflict, type Edit, USE_THE_ORIGINAL } from './edit.js';
import type { ItemFinder } from './item-finder.js';

/** The items of a list after edits that remove, move and add some. `insertable` gives what to add for a change's value. */
export function rearranged(
  list: Iterable<unknown> & object,
  edits: readonly Edit[],
  finder: ItemFinder,
  insertable: (value: unknown) => unknown,
): unknown[] {
  const last = edits[0]!.path.length - 1;
  const isKeyedRemoval = (edit: Edit): boolean =>
    edit.change.op === 'remove' && finder.wantedId(edit, last) !== undefined;
  // A diff begins with its removals. Those that name an id take that item, wherever it stands.
  const firstOther = edits.findIndex((edit) => !isKeyedRemoval(edit));
  const removals = firstOther < 0 ? edits : edits.slice(0, firstOther);
  const old = [...list];
  const gone = new Set<number>();
  for (const edit of removals) {
    const index = finder.indexesOf(list, edit)?.get(finder.wantedId(edit, last));
    if (index === undefined || gone.has(index)) throw finder.noSuchItem(edit, last);
    checkBefore(edit, old[index]);
    gone.add(index);
  }

  const items = new CountedList(old.filter((_, at) => !gone.has(at)));
  for (const edit of edits.slice(removals.length)) {
    const { op, after } = edit.change;
    const index = checkedIndex(edit, edit.path[last], items.length + Number(op === 'add'));
    const id = finder.wantedId(edit, last);
    if (op === 'add') {
      const twin = id === undefined ? undefined : finder.indexesOf(list, edit)?.get(id);
      if (twin !== undefined && !gone.has(twin))
        throw conflict(edit, `has an item with the id ${quote(String(id as string))} already.`, last);
      items.insert(index, insertable(after));
      continue;
    }
    if (op === 'move') checkedIndex(edit, after, items.length);
    const item = items.remove(index);
    // In a list with another order, the place that a move leads to has no meaning.
    if (id !== undefined && finder.idOf(edit, item) !== id)
      throw conflict(edit, 'is another item than the change expects.');
    if (op === 'move') items.insert(after as number, item);
    else checkBefore(edit, item);
  }
  finder.forget(list);
  return items.toArray();
}

function checkedIndex({ change, path }: Edit, index: unknown, places: number): number {
  if (Number.isInteger(index) && (index as number) >= 0 && (index as number) < places) return index as number;
  const length = change.op === 'add' ? places - 1 : places;
  throw stepError(
    change.keyed ? 'conflict' : 'missing',
    'patch',
    path,
    path.length - 1,
    `has only ${length} items. ${USE_THE_ORIGINAL}`,
  );
}
