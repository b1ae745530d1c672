import type { PathInput, Segment } from '../../path/segment.js';
import type { Meta, Schema } from '../zod.js';
import { cachedByPath } from './cached-by-path.js';
import type { Model } from './model.js';
import { modelsAt } from './model-at.js';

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
  const meta = knownMetaAt(schema, path);
  // The caller may change what it gets.
  return meta && { ...meta };
}

const knownMetaAt = /* @__PURE__ */ cachedByPath(findMeta);

function findMeta(root: Model, path: readonly Segment[]): Meta | undefined {
  const models = modelsAt(root, path);
  // Where the arms of a union differ, the first has the last word, as in `fields`.
  return models.length === 0 ? undefined : Object.assign({}, ...models.map(({ meta }) => meta).reverse());
}
