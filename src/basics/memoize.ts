import { getOrAdd } from './get-or-add.js';

// lodash's own would add a cache class of theirs, and 2 kB gzipped, to most bundles.

const MAX_RESULTS = 64;

/** Remembers the results for the latest texts. Those may be a stranger's, as a locale or a time zone is. */
export function memoize<V>(make: (key: string) => V): (key: string) => V {
  const results = new Map<string, V>();
  return (key) =>
    getOrAdd(results, key, () => {
      if (results.size >= MAX_RESULTS) results.delete(results.keys().next().value!);
      return make(key);
    });
}

export function once<V>(make: () => V): () => V {
  let made: { value: V } | undefined;
  return () => {
    made ??= { value: make() };
    return made.value;
  };
}
