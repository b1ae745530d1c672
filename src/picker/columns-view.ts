import { element } from '../dom/element.js';
import { columnRow, MOVE_HINT_ID } from './column-row.js';
import { drag } from './drag.js';
import { LastPress } from './last-press.js';
import type { SelectedColumn, Selection } from './selection.js';
import { type Row, VirtualList } from './virtual-list.js';
import type { Words } from './words.js';

/** In milliseconds. */
const DOUBLE_TAP = 400;
const NEXT_MOVE = 1000;

/** The pane of chosen columns, which can be moved, renamed and removed. */
export class ColumnsView {
  readonly node: HTMLElement;
  private readonly list: VirtualList<SelectedColumn>;
  private readonly empty: HTMLElement;
  private readonly hint: HTMLElement;
  private readonly status = element('span', { class: 'unseen', role: 'status' });
  private readonly lastRemove = new LastPress();
  private readonly lastMove = new LastPress();
  private moved: { item: SelectedColumn; step: number } | undefined;
  private lastCount = 0;

  constructor(
    private readonly selection: Selection,
    private readonly words: Words,
    private readonly onChange: () => void,
  ) {
    this.list = new VirtualList({ role: 'list', part: 'list', 'aria-label': words.columns }, (item) =>
      this.rowFor(item),
    );
    this.empty = element('p', { class: 'empty', part: 'empty', tabindex: -1 }, words.noColumns);
    this.hint = element('span', { id: MOVE_HINT_ID, class: 'note hint' }, words.moveHint);
    const bar = element(
      'div',
      { class: 'bar' },
      element('span', { class: 'title', part: 'title' }, words.columns),
      this.hint,
    );
    this.node = element(
      'div',
      { class: 'pane', part: 'pane columns' },
      bar,
      this.list.node,
      this.empty,
      this.status,
    );
  }

  update(): void {
    const { items } = this.selection;
    this.list.node.hidden = items.length === 0;
    this.empty.hidden = !this.list.node.hidden;
    this.hint.hidden = items.length < 2;
    this.list.show(items);
    if (items.length === this.lastCount + 1) this.list.reveal(this.lastCount);
    this.lastCount = items.length;
  }

  private rowFor(item: SelectedColumn): Row {
    const { selection } = this;
    return columnRow(item, selection, this.words, {
      rename: (header) => {
        item.header = header;
        this.onChange();
      },
      moveBy: (step) => this.moveBy(item, step),
      clickMove: (step, click) => this.clickMove(item, step, click),
      remove: (click) => {
        if (!this.isDouble(click)) this.remove(item);
      },
      startDrag: (event) => this.startDrag(item, event),
      isDragged: () => item === this.list.pinned,
    });
  }

  private moveBy(item: SelectedColumn, step: number): void {
    const hasMoved = this.selection.move(item, this.selection.items.indexOf(item) + step);
    if (hasMoved) this.afterMove(item);
  }

  /** A second press on one spot is meant for the column that has just left it. */
  private clickMove(clicked: SelectedColumn, step: number, click: MouseEvent): void {
    const isRepeat = this.lastMove.isRepeatedBy(click, NEXT_MOVE);
    const item = isRepeat && this.moved?.step === step ? this.moved.item : clicked;
    this.moved = { item, step };
    this.moveBy(item, step);
    if (item === clicked) return;
    const button = this.list.nodeOf(item)?.querySelector<HTMLElement>(step < 0 ? '.up' : '.down');
    button?.focus({ preventScroll: true });
  }

  /** The system counts a mouse's clicks, but not every browser counts taps. */
  private isDouble(click: MouseEvent): boolean {
    const isRepeat = this.lastRemove.isRepeatedBy(click, DOUBLE_TAP);
    return click.detail > 1 || (isRepeat && matchMedia('(any-pointer: coarse)').matches);
  }

  private startDrag(item: SelectedColumn, event: PointerEvent): void {
    const { selection, list } = this;
    const from = selection.items.indexOf(item);
    list.pinned = item;
    selection.beforeDrag = selection.items;
    this.update();
    drag(event, {
      scroller: list.node,
      onMove: (clientY) => {
        const hasMoved = selection.move(item, list.indexAt(clientY));
        if (hasMoved) this.update();
      },
      onEnd: ({ isCancelled }) => {
        list.pinned = undefined;
        selection.beforeDrag = undefined;
        if (isCancelled) selection.move(item, from);
        if (selection.items[from] === item) this.update();
        else this.afterMove(item);
      },
    });
  }

  private afterMove(item: SelectedColumn): void {
    const { items } = this.selection;
    this.onChange();
    this.list.reveal(items.indexOf(item));
    this.status.textContent = this.words.moved(
      this.selection.headerOf(item),
      items.indexOf(item) + 1,
      items.length,
    );
  }

  private remove(item: SelectedColumn): void {
    const { items } = this.selection;
    const at = items.indexOf(item);
    this.selection.remove(item);
    this.onChange();
    this.status.textContent = this.words.removed(this.selection.headerOf(item));
    const neighbour = this.list.nodeOf(items[at + 1] ?? items[at - 1]);
    const nextFocus = neighbour?.querySelector<HTMLElement>('.remove') ?? this.empty;
    nextFocus.focus();
  }
}
