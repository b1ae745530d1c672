export { bindForm } from './controls/bind-form.js';
export { type BindObjectOptions, bindObject, type ObjectBinding } from './object/bind-object.js';
export { focusFirstIssue } from './render/focus-issue.js';
export { type RenderOptions, renderForm } from './render/render-form.js';
export type { FormWords } from './render/words.js';
export { createForm, type Form, type FormOptions, type LoadOptions } from './state/create-form.js';
export type { FieldState } from './state/field-state.js';
export type { FormStatus } from './state/form-status.js';
export type { ServerIssue } from './state/server-issues.js';
