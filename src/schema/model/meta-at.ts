import type { PathInput } from '../../path/segment.js';
import { toPattern } from '../../path/to-segments.js';
import type { Meta, Schema } from '../zod.js';
import { modelsAt } from './model-at.js';
import { modelOf } from './model-of.js';

/**
 * All that `.meta()` says of the member at a path, on whichever of its wrappers, or `undefined` if there is no such member.
 *
 * @example
 * metaAt(User, 'address')?.label; // 'Home'
 *
 * @throws {PathError} `syntax`.
 * @see `docs/schemas.md`
 */
export function metaAt(schema: Schema, path: PathInput): Meta | undefined {
  const models = modelsAt(modelOf(schema), toPattern(path));
  // Where the arms of a union differ, the first has the last word, as in `fields`.
  return models.length === 0 ? undefined : Object.assign({}, ...models.map(({ meta }) => meta).reverse());
}
