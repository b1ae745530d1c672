export { bind } from './bind.js';
export { type Field, fields } from './fields.js';
export { inferFields } from './infer-fields.js';
export type { Issue, Result } from './result.js';
export { schemaAt } from './schema-at.js';
export { validate } from './validate.js';
