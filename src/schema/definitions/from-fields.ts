import { array, object, record, string, tuple, ZodLazy, type ZodType } from 'zod';
import { quote } from '../../basics/quote.js';
import { PathError } from '../../path/path-error.js';
import { pathText } from '../../path/path-text.js';
import { WILDCARD } from '../../path/segment.js';
import { validate } from '../bind/validate.js';
import { MAX_FIELDS } from '../model/field-walk.js';
import { labelOf } from '../model/label-of.js';
import type { Meta } from '../zod.js';
import { checkDefinition, type FieldDefinition, Flaw, holdsFields } from './definition.js';
import { fieldSchema, optionLabelsOf, revived, withBounds } from './field-schema.js';
import { addDefinition, type Branch, isList, isRequired } from './tree.js';

/**
 * Makes a zod schema of a list of fields: the inverse of `fields`. `T` is the type that you know its data to have.
 *
 * @example
 * const Order = fromFields([
 *   { path: 'customer.name', kind: 'string', label: 'Name', required: true },
 *   { path: 'lines[*].quantity', kind: 'number', min: 1 },
 * ]);
 *
 * @throws {TypeError} For a bad definition, with its index and its path.
 * @see `docs/json-schema.md`
 */
// oxlint-disable-next-line typescript/no-explicit-any -- Its shape is known only when it runs, so any path must compile.
export function fromFields<T = any>(definitions: readonly FieldDefinition[]): ZodType<T, T> {
  if (!Array.isArray(definitions as unknown)) throw new TypeError('fromFields takes a list of definitions.');
  if (definitions.length > MAX_FIELDS)
    throw new TypeError(`fromFields takes at most ${MAX_FIELDS} definitions.`);

  function naming<R>(index: number, work: () => R): R {
    try {
      return work();
    } catch (cause) {
      if (!(cause instanceof Flaw || cause instanceof PathError)) throw cause;
      const path = definitions[index]?.path;
      const name = typeof path === 'string' ? `, ${quote(path)}` : '';
      throw new TypeError(`Cannot use definition ${index}${name}: ${cause.message}`, { cause });
    }
  }

  const root: Branch = { path: [], children: new Map(), index: 0 };
  for (const [index, definition] of definitions.entries())
    naming(index, () => {
      checkDefinition(definition);
      addDefinition(root, definition, index);
    });
  const schemaOf = (branch: Branch): ZodType => naming(branch.index, () => placeSchema(branch, schemaOf));
  return schemaOf(root) as ZodType<T, T>;
}

function placeSchema(branch: Branch, schemaOf: (child: Branch) => ZodType): ZodType {
  const { definition } = branch;
  const bare =
    definition && !holdsFields(definition) ? fieldSchema(definition) : holderSchema(branch, schemaOf);
  if (!definition) {
    const group = branch.label === undefined ? bare : bare.meta({ label: branch.label });
    return isRequired(branch) ? group : group.optional();
  }
  const schema = withBounds(bare, definition).meta(metaOfDefinition(definition, pathText(branch.path)));
  if (definition.default == null) return isRequired(branch) ? schema : schema.optional();

  const value = revived(definition.kind, definition.default);
  const [issue] = validate(schema, value).issues ?? [];
  if (issue) throw new Flaw(`its "default" does not fit. ${issue.message}`);
  const getInitial = (): unknown => (typeof value === 'object' ? structuredClone(value) : value);
  // A required field's default is only where a form starts.
  const def = { type: 'lazy' as const, getter: () => schema, getInitial };
  return definition.required ? new ZodLazy(def) : schema.default(getInitial);
}

function holderSchema(branch: Branch, schemaOf: (child: Branch) => ZodType): ZodType {
  const { children, definition } = branch;
  const each = children.get(WILDCARD);
  const rest = each && schemaOf(each);
  const members = [...children].filter(([key]) => key !== WILDCARD);
  if (children.size === 0 && definition && definition.kind !== 'group')
    throw new Flaw(`a ${definition.kind} needs a definition of what it holds, at "[*]" below it.`);
  if (!isList(branch)) {
    if (rest && members.length === 0) return record(string(), rest);
    const group = object(Object.fromEntries(members.map(([key, child]) => [key, schemaOf(child)])));
    return rest ? group.catchall(rest) : group;
  }
  if (members.length === 0) return array(rest!);
  const positions = members.map((_, at) => {
    const position = children.get(at);
    if (!position) throw new Flaw(`the positions of ${quote(pathText(branch.path))} lack [${at}].`);
    return schemaOf(position);
  }) as [ZodType];
  return rest ? tuple(positions, rest) : tuple(positions);
}

/** A label that `fields` would give anyway is not stored, so that a form may word it for its place. */
function metaOfDefinition(definition: FieldDefinition, path: string): Meta {
  const meta = { ...definition.meta };
  if (definition.label != null && definition.label !== labelOf(meta, path)) meta.label = definition.label;
  const labels = optionLabelsOf(definition);
  if (labels.length > 0)
    meta.optionLabels = { ...(meta.optionLabels as object), ...Object.fromEntries(labels) };
  return meta;
}
