import { button, element } from '../dom/element.js';
import { drag } from './drag.js';
import type { SelectedColumn, Selection } from './selection.js';
import { type Row, STEPS, VirtualList } from './virtual-list.js';
import type { PickerWords } from './words.js';

/** The pane of chosen columns, which can be moved, renamed and removed. */
export class ColumnsView {
  readonly node: HTMLElement;
  private readonly list: VirtualList<SelectedColumn>;
  private readonly empty: HTMLElement;
  private readonly hint: HTMLElement;
  private readonly status = element('span', { class: 'unseen', role: 'status' });
  private lastCount = 0;

  constructor(
    private readonly selection: Selection,
    private readonly words: PickerWords,
    private readonly onChange: () => void,
  ) {
    this.list = new VirtualList({ role: 'list', part: 'list', 'aria-label': words.columns }, (item) =>
      this.rowFor(item),
    );
    this.empty = element('p', { class: 'empty', part: 'empty', tabindex: -1 }, words.noColumns);
    this.hint = element('span', { id: 'move-hint', class: 'note' }, words.moveHint);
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
    const { words, selection } = this;
    const handle = element('button', {
      type: 'button',
      class: 'handle',
      part: 'handle',
      'aria-describedby': this.hint.id,
    });
    const input = element('input', {
      type: 'text',
      part: 'header',
      'aria-label': words.header(item.path),
      autocomplete: 'off',
    });
    const warning = element('span', { class: 'tag warning', part: 'tag unavailable' }, words.unavailable);
    const remove = button({ class: 'remove', part: 'remove' }, '', () => this.remove(item));
    const path = element('span', { class: 'note detail', title: item.path }, item.path);
    const node = element(
      'div',
      { class: 'column', part: 'column', role: 'listitem' },
      handle,
      input,
      path,
      warning,
      remove,
    );

    input.addEventListener('input', () => {
      item.header = input.value;
      this.onChange();
    });
    input.addEventListener('blur', () => {
      item.header = selection.headerOf(item);
      input.value = item.header;
    });
    handle.addEventListener('pointerdown', (event) => {
      if (event.button === 0) this.startDrag(item, event);
    });
    handle.addEventListener('keydown', (event) => {
      const step = STEPS[event.key];
      if (step === undefined) return;
      event.preventDefault();
      const hasMoved = selection.move(item, selection.items.indexOf(item) + step);
      if (hasMoved) this.afterMove(item);
    });

    const update = (index: number): void => {
      const header = selection.headerOf(item);
      if (!input.matches(':focus')) input.value = header;
      input.placeholder = selection.headerOf({ ...item, header: '' });
      handle.ariaLabel = words.move(header);
      remove.ariaLabel = words.remove(header);
      node.ariaPosInSet = String(index + 1);
      node.ariaSetSize = String(selection.items.length);
      warning.hidden = selection.fieldOf(item) !== undefined || selection.tree.leaves.size === 0;
      node.classList.toggle('dragging', item === this.list.pinned);
    };
    return { node, update };
  }

  private startDrag(item: SelectedColumn, event: PointerEvent): void {
    const { selection, list } = this;
    const from = selection.items.indexOf(item);
    list.pinned = item;
    this.update();
    drag(event, {
      scroller: list.node,
      onMove: (clientY) => {
        const hasMoved = selection.move(item, list.indexAt(clientY));
        if (hasMoved) this.update();
      },
      onEnd: ({ isCancelled }) => {
        list.pinned = undefined;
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
