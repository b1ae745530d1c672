/** How often a path given as text is interpreted before it is compiled. Compiling costs about as much. */
export const USES_UNTIL_HOT = 200;

/** How many paths each tier of a cache holds. */
export const CACHE_SIZE = 1024;

/** Longer text is not cached, so that the caches are bounded in bytes as well as in entries. */
export const MAX_CACHED_LENGTH = 512;
