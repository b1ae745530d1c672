/** How often a path given as text is interpreted before it is compiled. Compiling costs about as much. */
export const USES_UNTIL_HOT = 200;

/** How many paths each tier of a cache holds. */
export const CACHE_SIZE = 1024;

/** Longer text is not cached, so that the caches are bounded in bytes as well as in entries. */
export const MAX_CACHED_LENGTH = 512;

/** Once the cache is full, one new path in this many gets in. A prime, so as not to fall in step with a loop. */
export const ADMIT_EVERY = 37;

/** Once the hot tier is full, a path must earn this many times more, or a working set just too big would compile for ever. */
export const CROWDING = 50;

/** How deep a plan walks. Data that goes deeper may hold a cycle, and is left to the general engine. */
export const PLANNED_DEPTH = 40;
