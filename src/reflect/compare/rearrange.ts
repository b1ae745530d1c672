import { quote } from '../../basics/quote.js';
import { stepError } from '../../resolver/step-error.js';
import { CountedList } from './counted-list.js';
import { checkBefore, conflict, type Edit, USE_THE_ORIGINAL } from './edit.js';
import type { ItemFinder } from './item-finder.js';

/** The items of a list after edits that remove, move and add some. `insertable` gives what to add for a change's value. */
export function rearranged(
  list: Iterable<unknown> & object,
  edits: Iterable<Edit>,
  finder: ItemFinder,
  insertable: (value: unknown) => unknown,
): unknown[] {
  const old = [...list];
  const gone = new Set<number>();
  const remaining = (): unknown[] => (gone.size > 0 ? old.filter((_, at) => !gone.has(at)) : old);
  let items: CountedList | undefined;

  function removeById(edit: Edit, id: unknown): void {
    const index = finder.indexesOf(list, edit)?.get(id);
    if (index === undefined || gone.has(index)) throw finder.noSuchItem(edit, edit.path.length - 1);
    checkBefore(edit, old[index]);
    gone.add(index);
  }

  function add(into: CountedList, edit: Edit, id: unknown): void {
    const twin = id === undefined ? undefined : finder.indexesOf(list, edit)?.get(id);
    if (twin !== undefined && !gone.has(twin))
      throw conflict(
        edit,
        `has an item with the id ${quote(String(id as string))} already.`,
        edit.path.length - 1,
      );
    into.insert(checkedIndex(edit, edit.path.at(-1), into.length + 1), insertable(edit.change.after));
  }

  function removeOrMove(from: CountedList, edit: Edit, id: unknown): void {
    const to = edit.change.op === 'move' ? checkedIndex(edit, edit.change.after, from.length) : undefined;
    const item = from.remove(checkedIndex(edit, edit.path.at(-1), from.length));
    // In a list with another order, the place that a move leads to has no meaning.
    if (id !== undefined && finder.idOf(edit, item) !== id)
      throw conflict(edit, 'is another item than the change expects.');
    if (to === undefined) checkBefore(edit, item);
    else from.insert(to, item);
  }

  for (const edit of edits) {
    const { op } = edit.change;
    const id = finder.wantedId(edit, edit.path.length - 1);
    // A diff begins with its removals. Those that name an id take that item, wherever it stands.
    if (!items && op === 'remove' && id !== undefined) {
      removeById(edit, id);
      continue;
    }
    items ??= new CountedList(remaining());
    if (op === 'add') add(items, edit, id);
    else removeOrMove(items, edit, id);
  }
  finder.forget(list);
  return items?.toArray() ?? remaining();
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
