export type { ChoiceProps, ControlProps } from './control-props.js';
export { type FieldBinding, type FieldOptions, useField } from './use-field.js';
export { useForm } from './use-form.js';
export { type ListBinding, type RecordBinding, useList } from './use-list.js';
export { useStatus } from './use-status.js';
