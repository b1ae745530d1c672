import { ownText } from '../basics/own-text.js';
import { ADMIT_EVERY, CACHE_SIZE, CROWDING, MAX_CACHED_LENGTH, USES_UNTIL_HOT } from './limits.js';

/** What a cache needs of an entry. A new one has no uses, and is not hot. */
export interface Counted<Key> {
  readonly key: Key;
  uses: number;
  isHot: boolean;
}

/** Counts a use of a key, and gives its entry. `known` is what the Map has for it, or `null`, if the caller has looked. */
export type UseCounter<Key, Entry> = (key: Key, known?: Entry | null) => Entry;

/**
 * Keeps `entries` as a cache of short text, in two tiers. A new entry can displace only another that is on trial,
 * and a hot one only yields to one that became hot after it. So a flood of text seen once never touches the hot ones.
 *
 * The caller may read the Map, so that a hit costs one lookup, and clear it.
 * An eager cache admits every key, and a second use makes it hot.
 */
export function cacheIn<Key, Entry extends Counted<Key>>(
  entries: Map<unknown, Entry>,
  make: (key: Key) => Entry,
  isEager?: boolean,
): UseCounter<Key, Entry> {
  const onTrial: Entry[] = [];
  const hot: Entry[] = [];
  let admitted = 0;
  let promoted = 0;
  let misses = 0;

  return (key, entry = entries.get(key)) => {
    if (!entry) {
      if (typeof key !== 'string' || key.length > MAX_CACHED_LENGTH) return make(key);
      if (entries.size === 0) onTrial.length = hot.length = admitted = promoted = 0;
      misses++;
      if (!isEager && admitted >= CACHE_SIZE && misses % ADMIT_EVERY !== 0) return make(key);
      entry = make(ownText(key) as Key);
      const slot = admitted++ % CACHE_SIZE;
      if (!onTrial[slot]?.isHot) entries.delete(onTrial[slot]?.key);
      onTrial[slot] = entry;
      entries.set(entry.key, entry);
    }
    if (entry.isHot) return entry;
    entry.uses++;
    const usesNeeded = USES_UNTIL_HOT * (promoted < CACHE_SIZE ? 1 : CROWDING);
    if (entry.uses > (isEager ? 1 : usesNeeded)) {
      const slot = promoted++ % CACHE_SIZE;
      entries.delete(hot[slot]?.key);
      hot[slot] = entry;
      entry.isHot = true;
    }
    return entry;
  };
}
