import type { ZodType } from 'zod';
import type { PathInput, Segment } from '../../path/segment.js';
import { type Schema, unionOf } from '../zod.js';
import { cachedByPath } from './cached-by-path.js';
import type { Model } from './model.js';
import { modelsAt } from './model-at.js';

/**
 * The schema at a path, or `undefined`. Where several arms of a union have the path, it is a union of theirs.
 *
 * @example
 * schemaAt(Order, 'lines[*].quantity')?.safeParse(3);
 *
 * @throws {PathError} `syntax`.
 * @see `docs/schemas.md`
 */
export function schemaAt<S extends Schema>(
  schema: S,
  path: PathInput,
): (S extends ZodType ? ZodType : Schema) | undefined;
export function schemaAt(schema: Schema, path: PathInput): Schema | undefined {
  return knownSchemaAt(schema, path);
}

const knownSchemaAt = /* @__PURE__ */ cachedByPath(findSchema);

function findSchema(root: Model, path: readonly Segment[]): Schema | undefined {
  const options = [...new Set(modelsAt(root, path).map((model) => model.schema))];
  if (options.length < 2) return options[0];
  // A schema's own `or` gives one with the methods that its user expects.
  if (options.every((option) => 'or' in option))
    return (options as ZodType[]).reduce((all, option) => all.or(option));
  return unionOf(options);
}
