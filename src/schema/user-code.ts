import { type Def, defOf, innerOfLazy, type Schema } from './zod.js';

/** Which of the user's functions a schema may call. Any of them may be slow, or give a promise. */
export type UserCode = 'none' | 'some' | 'async transform';

/** A schema that a function makes anew at each level has no end. */
const MAX_SCHEMAS = 10_000;
const CHILD_KEYS = [
  'innerType',
  'in',
  'out',
  'catchall',
  'keyType',
  'valueType',
  'element',
  'items',
  'rest',
  'options',
  'left',
  'right',
  'checks',
  'schema',
] as const;

const known = /* @__PURE__ */ new WeakMap<Schema, UserCode>();

export function userCodeIn(schema: Schema): UserCode {
  let found = known.get(schema);
  if (found) return found;
  found = search(schema);
  known.set(schema, found);
  return found;
}

/** Spares the search of a schema that is made on demand, which would make all of it. */
export function withNoUserCode<S extends Schema>(schema: S): S {
  known.set(schema, 'none');
  return schema;
}

function search(root: Schema): UserCode {
  let found: UserCode = 'none';
  let count = 0;
  for (const schema of schemasIn(root)) {
    const def = defOf(schema);
    if (isAsyncFunction(def.transform)) return 'async transform';
    if (def.transform || def.check === 'custom' || def.type === 'promise') found = 'some';
    count++;
  }
  return count >= MAX_SCHEMAS ? 'some' : found;
}

/** A schema, and each schema and check within it, up to a limit. */
export function* schemasIn(root: Schema): Generator<Schema> {
  const schemas = new Set([root]);
  for (const schema of schemas) {
    yield schema;
    for (const child of childrenOf(schema, defOf(schema)))
      if (child?._zod && schemas.size < MAX_SCHEMAS) schemas.add(child);
  }
}

export function isAsyncFunction(value: unknown): boolean {
  return Object.prototype.toString.call(value) === '[object AsyncFunction]';
}

function childrenOf(schema: Schema, def: Def): (Schema | null | undefined)[] {
  const children = CHILD_KEYS.flatMap((key) => def[key]);
  if (def.type === 'lazy') return [...children, innerOfLazy(schema)];
  return [...children, ...Object.values(def.shape ?? {})];
}
