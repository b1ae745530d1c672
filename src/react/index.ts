export type {
  FieldComponents,
  FieldProps,
  GroupProps,
  ListProps,
  NodeProps,
  RecordProps,
} from './components.js';
export type { ChoiceProps, ControlProps } from './control-props.js';
export { Fields, type FieldsProps } from './fields.js';
export { type FieldBinding, type FieldOptions, useField } from './use-field.js';
export { useForm } from './use-form.js';
export { type ListBinding, type RecordBinding, useList } from './use-list.js';
export { useNode } from './use-node.js';
export { useStatus } from './use-status.js';
