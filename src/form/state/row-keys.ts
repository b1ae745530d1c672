import { isSameSequence } from '../../kinds/leaf.js';
import type { Segment } from '../../path/segment.js';
import { itemsAt } from './list-edits.js';
import { PathTree } from './path-tree.js';
import { entryKeys, recordAt } from './record-edits.js';
import type { Store } from './store.js';

/** Gives what reads the keys of a list's rows, or of a record's entries. They stay the same array until they change, as React needs. */
export function keysReaderOf(store: Store): (path: readonly Segment[]) => readonly string[] {
  const cache = new PathTree<{ version: number; keys: readonly string[] }>();
  return (path) => {
    const known = cache.find(path)?.value;
    if (known?.version === store.version) return known.keys;
    const now = recordAt(store, path) ? entryKeys(store, path) : rowKeys(store, path);
    const keys = known && isSameSequence(known.keys, now) ? known.keys : now;
    cache.ensure(path).value = { version: store.version, keys };
    return keys;
  };
}

function rowKeys(store: Store, path: readonly Segment[]): string[] {
  const { length } = itemsAt(store, path, 'list the keys of');
  return store.rows.of(path, length).map(({ key }) => key);
}
