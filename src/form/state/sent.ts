import type { Segments } from '../../path/segment.js';
import { readChild } from '../../schema/model/read-data.js';
import { isPlainObject } from '../../values/built-ins.js';
import { isSameValue } from './changes.js';
import { tidied } from './match-answer.js';
import { type PathTree, startsWith } from './path-tree.js';
import type { Row } from './rows.js';

type NewIndex = (index: number) => number | undefined;

/** The values that were submitted, which rows they had, and how those have moved since. */
export class Sent {
  /** Whether a handler has them, and has not said that they were refused. The next load may then be the answer. */
  isBeingSaved = false;
  readonly #moves: { list: Segments; newIndex: NewIndex }[] = [];

  constructor(
    readonly values: unknown,
    private readonly lists: PathTree<Row[]>,
  ) {}

  noteMove(list: Segments, newIndex: NewIndex): void {
    this.#moves.push({ list, newIndex });
  }

  /** Where a place of the sent values is now, unless its row is gone. */
  pathNow(path: Segments): Segments | undefined {
    let now = path;
    for (const { list, newIndex } of this.#moves) {
      if (now.length === list.length || !startsWith(now, list)) continue;
      const index = newIndex(Number(now[list.length]));
      if (index === undefined) return undefined;
      now = now.with(list.length, index);
    }
    return now;
  }

  /** The index that each of these rows had in the list that was sent at a path, if it was in it. */
  indexesOf(rows: readonly Row[], path: Segments, length: number): (number | undefined)[] {
    const keys = this.lists.find(path)?.value?.map(({ key }) => key);
    const places = new Map(Array.from({ length }, (_, at) => [keys ? keys[at] : String(at), at]));
    return rows.map(({ key }) => places.get(key));
  }
}

/** Whether loaded values have every change from `first` to `sent`, so that taking them for the answer loses nothing. */
export function hasChanges(loaded: unknown, first: unknown, sent: unknown): boolean {
  if (isSameValue(first, sent)) return true;
  // A new row may get an id where another row's stood.
  if (sent === undefined) return !isSameValue(first, loaded);
  const hasAt = (key: string | number): boolean =>
    hasChanges(readChild(loaded, key), readChild(first, key), readChild(sent, key));
  if (Array.isArray(sent) && Array.isArray(loaded))
    return sent.length === loaded.length && [...sent.keys()].every(hasAt);
  if (!isPlainObject(sent) || !isPlainObject(loaded)) return isSameValue(sent, loaded);
  return Object.keys(isPlainObject(first) ? { ...first, ...sent } : sent).every(hasAt);
}

/** Whether something was changed from `first` to `sent`, and loaded values are as at first in each such place. So they were not saved. */
export function lacksAllChanges(loaded: unknown, first: unknown, sent: unknown): boolean {
  return !isSameValue(first, sent) && isAsAtFirst(loaded, first, sent);
}

function isAsAtFirst(loaded: unknown, first: unknown, sent: unknown): boolean {
  if (isSameValue(first, sent)) return true;
  // A list counts whole, since its rows may have changed places.
  if (isPlainObject(first) && isPlainObject(sent) && isPlainObject(loaded))
    return Object.keys({ ...first, ...sent }).every((key) =>
      isAsAtFirst(readChild(loaded, key), readChild(first, key), readChild(sent, key)),
    );
  // A server that tidies text may well take such a change back.
  if (typeof first === 'string' && typeof sent === 'string' && tidied(first) === tidied(sent)) return false;
  return isSameValue(first, loaded);
}
