import { quote } from '../../basics/quote.js';
import { stepError } from '../../resolver/step-error.js';
import { isSparse } from '../../values/arrays.js';
import { CountedList } from './counted-list.js';
import { checkBefore, conflict, type Edit, USE_THE_ORIGINAL } from './edit.js';
import type { ItemFinder } from './item-finder.js';
import { SplicedArray } from './spliced-array.js';

/** Up to this many edits, shifting the items for each costs less than rebuilding the list. */
const FEW_EDITS = 8;

/** Whether edits go by index alone, and meet mostly holes or are few. `isCopy` is whether `patch` has copied the list before. */
export function suitsSplicing(list: unknown[], edits: readonly Edit[], isCopy: boolean): boolean {
  const isByIndex = edits.every(({ change, path }) => change.keyed?.ids[path.length - 1] == null);
  return isByIndex && (isSparse(list) || (isCopy && edits.length <= FEW_EDITS));
}

/** Makes such edits in the array itself. */
export function splice(
  list: unknown[],
  edits: readonly Edit[],
  finder: ItemFinder,
  insertable: (value: unknown) => unknown,
): void {
  const items = new SplicedArray(list);
  for (const edit of edits) applyEdit(items, edit, insertable);
  finder.forget(list);
}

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

  function checkIsNew(edit: Edit, id: unknown): void {
    const twin = finder.indexesOf(list, edit)?.get(id);
    if (twin !== undefined && !gone.has(twin))
      throw conflict(
        edit,
        `has an item with the id ${quote(String(id as string))} already.`,
        edit.path.length - 1,
      );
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
    if (op === 'add' && id !== undefined) checkIsNew(edit, id);
    applyEdit(items, edit, insertable, (item) => id === undefined || finder.idOf(edit, item) === id);
  }
  finder.forget(list);
  return items?.toArray() ?? remaining();
}

function applyEdit(
  items: CountedList | SplicedArray,
  edit: Edit,
  insertable: (value: unknown) => unknown,
  isMeant: (item: unknown) => boolean = () => true,
): void {
  const { change, path } = edit;
  if (change.op === 'add')
    return items.insert(checkedIndex(edit, path.at(-1), items.length + 1), insertable(change.after));
  const to = change.op === 'move' ? checkedIndex(edit, change.after, items.length) : undefined;
  const item = items.remove(checkedIndex(edit, path.at(-1), items.length));
  // In a list with another order, the place that a move leads to has no meaning.
  if (!isMeant(item)) throw conflict(edit, 'is another item than the change expects.');
  if (to === undefined) checkBefore(edit, item);
  else items.insert(to, item);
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
