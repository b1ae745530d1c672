import { type ColumnPicker, defineColumnPicker, type PickedColumn } from 'callbyname/picker';
import { fields } from 'callbyname/schema';
import { toCsv } from 'callbyname/table';
import { is, Order, orders } from '../shared.js';
import { grid, writing } from './table.js';

defineColumnPicker();
addEventListener('load', defineColumnPicker);

const picker = document.createElement('column-picker');
is<ColumnPicker>()(picker);
picker.fields = fields(Order);
picker.fields = grid;
picker.rows = orders;
picker.options = writing;
picker.value = grid;
picker.value = null;
is<PickedColumn[]>()(picker.value);
toCsv(orders, picker.value);

const say = (name: string): string => name;
export const words = {
  fields: '',
  search: '',
  selectAll: '',
  selectNone: '',
  count: (selected: number, total: number) => `${selected}/${total}`,
  noFields: '',
  noMatch: '',
  list: '',
  columns: '',
  noColumns: '',
  unavailable: '',
  header: say,
  move: say,
  moveHint: '',
  moved: (header: string, place: number, total: number) => `${header} ${place}/${total}`,
  remove: say,
  removed: say,
  preview: '',
  moreColumns: (count: number) => `+${count}`,
  title: 'Export',
};
picker.words = words;

interface SavedColumn extends PickedColumn {
  width: string;
}
const saved: SavedColumn[] = [{ path: 'id', header: 'Id', width: '8rem' }];
picker.value = saved;
toCsv(orders, saved);

export interface OwnPicker extends ColumnPicker {
  owner: string;
}
