import { z } from 'zod';
import { isRecord } from './read-json.js';

const LEAVES = {
  string: () => z.string(),
  number: () => z.number(),
  bigint: () => z.bigint(),
  boolean: () => z.boolean(),
  'bigint,number': () => z.union([z.number(), z.bigint()]),
};

const isPresent = (value) => value != null && value !== '';

/** A schema for every member of some values. With `isPartial`, each member may be left out. */
export function inferSchema(values, options = {}) {
  const present = values.filter(isPresent);
  if (present.length === 0) return z.string();
  if (present.every(isRecord)) return objectSchema(present, options);
  if (present.every(Array.isArray)) {
    const items = present.flat();
    const item = inferSchema(items, options);
    return z.array(items.includes(null) ? item.nullable() : item);
  }
  const types = [...new Set(present.map((value) => typeof value))].sort((a, b) => a.localeCompare(b));
  return LEAVES[types.join()]?.() ?? z.unknown();
}

function objectSchema(records, options) {
  const columns = new Map();
  for (const [key, value] of records.flatMap(Object.entries)) {
    if (!columns.has(key)) columns.set(key, []);
    columns.get(key).push(value);
  }
  const members = [...columns].map(([key, column]) => {
    const schema = inferSchema(column, options);
    if (column.includes(null)) return [key, schema.nullish()];
    const isInEach = column.filter(isPresent).length === records.length;
    return [key, isInEach && !options.isPartial ? schema : schema.optional()];
  });
  return z.object(Object.fromEntries(members));
}
