import {
  type ColumnPicker,
  defineColumnPicker,
  type PickedColumn,
  type PickerWords,
} from 'callbyname/picker';
import { toXlsx } from 'callbyname/xlsx';
import { is, orders, some } from '../shared.js';
import { writing } from './table.js';

addEventListener('load', defineColumnPicker);
const picker = document.createElement('column-picker');
is<ColumnPicker>()(picker);
is<PickedColumn[]>()(picker.value);
picker.fields = [{ path: 'id', label: 'Id' }];
picker.rows = orders;
picker.options = writing;
await toXlsx(
  orders,
  picker.value.map((column) => ({ ...column, width: 20 })),
);

const say = some<(...parts: unknown[]) => string>();
const words: PickerWords = {
  fields: '',
  search: '',
  selectAll: '',
  selectNone: '',
  count: say,
  noFields: '',
  noMatch: '',
  list: '',
  columns: '',
  noColumns: '',
  unavailable: '',
  header: say,
  move: say,
  moveHint: '',
  moved: say,
  remove: say,
  removed: say,
  preview: '',
  moreColumns: say,
};
picker.words = { ...words, moveUp: (header) => header.trim(), moveDown: say };
