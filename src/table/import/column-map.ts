import { quote } from '../../basics/quote.js';
import { PathError } from '../../path/path-error.js';
import type { Segments } from '../../path/segment.js';
import { toPattern } from '../../path/to-segments.js';
import type { Model } from '../../schema/model/model.js';
import { modelsAt } from '../../schema/model/model-at.js';
import { requireRoute } from '../../schema/model/route.js';

/** `{ header: path }`, where `null` leaves a column out; or the columns that an export was given. */
export type ColumnMap =
  Readonly<Record<string, string | null>> | readonly { path: string; header?: string | undefined }[];

/** Each header of the `columns` option with its path. The empty path is a column to leave out. */
export function statedColumns(root: Model, columns: ColumnMap): [string, Segments][] {
  if (!Array.isArray(columns))
    return Object.entries(columns).map(([header, path]) => [header, pathIn(root, header, path)]);
  return columns.map(({ path, header, value }) => {
    const name = header ?? path;
    try {
      return [name, pathIn(root, name, path)];
    } catch (error) {
      // The path of a computed column is only its name, which the schema need not have.
      const isComputed = typeof value === 'function' && typeof name === 'string';
      if (isComputed && error instanceof PathError) return [name, []];
      throw error;
    }
  });
}

function pathIn(root: Model, header: string, text: string | null): Segments {
  return text === null ? [] : knownPath(root, text, `import ${quote(header)} to`);
}

/** A path of an option, which the schema must have. */
export function knownPath(root: Model, text: string, verb: string): Segments {
  const path = toPattern(text);
  if (modelsAt(root, path).length === 0) requireRoute(root, undefined, path, verb);
  return path;
}
