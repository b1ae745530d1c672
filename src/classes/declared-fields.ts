import type { FieldsOptions } from '../schema/model/field-walk.js';
import { type Field, fields } from '../schema/model/fields.js';
import type { AnyClass } from './declarations.js';
import { anySchemaOf } from './schema-of.js';

/**
 * Lists a class's declared fields as `fields` does, nested classes included. It makes no instance.
 *
 * @example
 * declaredFields(User, { skip: (meta) => meta.secret });
 *
 * @throws {TypeError} For what is no class, or a class that declares no fields.
 * @see `docs/classes.md`
 */
export function declaredFields(type: AnyClass, options?: FieldsOptions): Field[] {
  return fields(anySchemaOf(type), options);
}
