import { adoptStyles } from '../dom/adopt-styles.js';
import { element } from '../dom/element.js';
import { inferFields } from '../schema/model/infer-fields.js';
import { type TableOptions, toArray } from '../table/export/layout.js';
import { ColumnsView } from './columns-view.js';
import { FieldTree, type OfferedColumn } from './field-tree.js';
import { previewOf } from './preview.js';
import { PreviewTable } from './preview-table.js';
import { Selection } from './selection.js';
import { PICKER_CSS } from './styles.js';
import { TreeView } from './tree-view.js';
import { type PickerWords, type Words, wordsOf } from './words.js';

/** What an app sets on the element, but for its value. */
export interface PickerSettings {
  /** The fields or columns on offer. Without them, they are inferred from `rows`. */
  fields: readonly OfferedColumn[] | undefined;
  /** The data, of which the preview shows the first rows. */
  rows: readonly unknown[] | undefined;
  /** The options that the export will have, so that the preview agrees with it. */
  options: TableOptions | undefined;
  /** Replaces any of the picker's own words. */
  words: Partial<PickerWords> | undefined;
}

/** These would cross the shadow root, and pass for edits of the picker's own value. */
const TYPING_EVENTS = ['beforeinput', 'input', 'compositionstart', 'compositionupdate', 'compositionend'];

/** All that is inside the element. */
export class PickerView {
  readonly selection = new Selection(new FieldTree([]));
  settings: PickerSettings = { fields: undefined, rows: undefined, options: undefined, words: undefined };
  private readonly preview = element('div', { class: 'pane preview', part: 'pane preview' });
  private words = wordsOf();
  private table = new PreviewTable([]);
  private tree!: TreeView;
  private columns!: ColumnsView;

  constructor(
    private readonly root: ShadowRoot,
    private readonly onChange: () => void,
  ) {
    adoptStyles(root, PICKER_CSS);
    for (const type of TYPING_EVENTS) root.addEventListener(type, (event) => event.stopPropagation());
    this.build(this.words);
  }

  /** A value that is refused leaves the picker as it was. */
  set<K extends keyof PickerSettings>(name: K, value: PickerSettings[K]): void {
    if (value === this.settings[name]) return;
    const { tree } = this.selection;
    const settings = { ...this.settings, [name]: value };
    const rows = name === 'rows' ? toArray(settings.rows ?? []) : this.table.rows;
    if (name === 'fields' || (name === 'rows' && !settings.fields))
      this.selection.tree = new FieldTree(settings.fields ?? inferFields(rows));
    this.settings = settings;
    if (name === 'rows') this.table = new PreviewTable(rows);
    const words = wordsOf(settings.words);
    // A framework may pass the same words in a new object on each render, which must not cost the focus.
    if (Object.entries(words).some(([key, word]) => String(word) !== String(this.words[key as 'list'])))
      this.build(words);
    Object.assign(this.words, words);
    if (this.selection.tree !== tree) {
      // The same fields in a new array, as a framework may pass on each render, must not cost the search.
      if (!tree.isLike(this.selection.tree)) this.tree.clearSearch();
      this.tree.filter();
    }
    this.updateColumns();
  }

  update(): void {
    this.tree.update();
    this.updateColumns();
  }

  private updateColumns(): void {
    this.columns.update();
    this.preview.replaceChildren(
      ...previewOf(this.table, this.selection.columns, this.settings.options ?? {}, this.words),
    );
  }

  private build(words: Words): void {
    const changed = (): void => {
      this.update();
      this.onChange();
    };
    this.words = words;
    this.tree = new TreeView(this.selection, words, changed);
    this.columns = new ColumnsView(this.selection, words, changed);
    this.root.replaceChildren(
      element('div', { class: 'strut' }),
      element('div', { class: 'layout', part: 'layout' }, this.tree.node, this.columns.node, this.preview),
    );
    this.tree.filter();
    this.updateColumns();
  }
}
