export { bindForm } from './controls/bind-form.js';
export { renderForm } from './render/render-form.js';
export { createForm, type Form } from './state/create-form.js';
