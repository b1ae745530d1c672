import { patternText, toDeepPattern } from '../../path/deep-pattern.js';
import { PathError } from '../../path/path-error.js';

/** Longer text is not parsed, since it may come from a stranger. */
const MAX_PARSED_LENGTH = 1000;

/**
 * A picked path means the offered column with the same key, in the picker and on the server. The key is one spelling
 * for each path. The name of a computed column need not be a path at all.
 */
export function columnKey(path: string): string {
  if (path.length > MAX_PARSED_LENGTH) return path;
  try {
    return patternText(toDeepPattern(path));
  } catch (error) {
    if (error instanceof PathError) return path;
    throw error;
  }
}
