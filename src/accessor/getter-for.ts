import type { PathInput } from '../path/segment.js';
import type { Getter } from './engine.js';
import { compileGetter } from './getter.js';
import { countUse } from './path-cache.js';

/** A compiled getter. Unlike `accessor(path).get`, it brings none of the code that writes and copies into a bundle. */
export function getterFor(path: PathInput): Getter {
  const cached = countUse(path);
  // Not in `get`, where it would stop the count of uses before the path is hot.
  cached.earlyGet ??= cached.get ?? compileGetter([...cached.segments]);
  return cached.earlyGet;
}
