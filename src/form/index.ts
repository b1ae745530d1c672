export { bindForm } from './bind-form.js';
export { createForm, type Form } from './create-form.js';
export { renderForm } from './render-form.js';
