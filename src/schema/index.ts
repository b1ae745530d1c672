export { type BindOptions, bind } from './bind/bind.js';
export { convertAt } from './bind/convert-at.js';
export { validate } from './bind/validate.js';
export { setText } from './member/set-text.js';
export { type Field, type FieldsOptions, fields } from './model/fields.js';
export { inferFields } from './model/infer-fields.js';
export { metaAt } from './model/meta-at.js';
export { schemaAt } from './model/schema-at.js';
export type { Issue, Result } from './result.js';
