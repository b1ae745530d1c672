export { declaredFields } from './declared-fields.js';
export { type FieldDecorator, field } from './field.js';
export { type ClassData, type ClassSchema, type ClassShape, schemaOf } from './schema-of.js';
