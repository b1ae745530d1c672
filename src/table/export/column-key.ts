import { patternText, toDeepPattern } from '../../path/deep-pattern.js';
import { PathError } from '../../path/path-error.js';
import type { ColumnSpec } from './column.js';

/** Longer text is not parsed, since it may come from a stranger. */
const MAX_PARSED_LENGTH = 1000;
/** Plain names, indexes and wildcards, as nearly all paths are, have the one spelling already. */
const PLAIN = /^[A-Za-z_]\w*(?:\.[A-Za-z_]\w*|\[(?:\*|\d|[1-9]\d{1,8})\])*$/;

/**
 * A picked path means the offered column with the same key, in the picker and on the server. The key is one spelling
 * for each path. The name of a computed column need not be a path at all.
 */
export function columnKey(path: string): string {
  if (path.length > MAX_PARSED_LENGTH || PLAIN.test(path)) return path;
  try {
    return patternText(toDeepPattern(path));
  } catch (error) {
    if (error instanceof PathError) return path;
    throw error;
  }
}

/**
 * Gives what finds the offered column for a picked path's key. The pickers of 0.1 and 0.2 stored the first column that
 * is no plain path under the empty one. `columns` are all that were offered, and `specs` are theirs.
 */
export function columnFinder<C>(
  byKey: ReadonlyMap<string, C>,
  columns: readonly C[],
  specs: readonly ColumnSpec[],
): (key: string) => C | undefined {
  const storedAsEmpty = columns.find((_, at) => specs[at]!.path.length === 0);
  return (key) => byKey.get(key) ?? (key === '' ? storedAsEmpty : undefined);
}
