export { type ColumnPicker, defineColumnPicker } from './column-picker.js';
export type {} from './jsx.js';
export type { PickedColumn } from './selection.js';
export type { PickerWords } from './words.js';
