import { getOrAdd } from './get-or-add.js';

// lodash's own would add a cache class of theirs, and 2 kB gzipped, to most bundles.

/** Remembers the result for each text. The caller keeps the number of different texts small. */
export function memoize<V>(make: (key: string) => V): (key: string) => V {
  const results = new Map<string, V>();
  return (key) => getOrAdd(results, key, () => make(key));
}

export function once<V>(make: () => V): () => V {
  let made: { value: V } | undefined;
  return () => {
    made ??= { value: make() };
    return made.value;
  };
}
