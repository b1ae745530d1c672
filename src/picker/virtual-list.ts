import { getOrAdd } from '../basics/get-or-add.js';
import { type Attributes, element } from '../dom/element.js';

const OVERSCAN = 12;
const ROWS_WHILE_HIDDEN = 24;

/** How many rows each key moves by. */
export const STEPS: Record<string, number> = {
  ArrowDown: 1,
  ArrowUp: -1,
  PageDown: 10,
  PageUp: -10,
  Home: -Infinity,
  End: Infinity,
};

export interface Row {
  readonly node: HTMLElement;
  update(index: number): void;
}

/** A list of rows of one height, of which only those near the view exist. So thousands cost no more than a screenful. */
export class VirtualList<T> {
  readonly node: HTMLElement;
  /** An item whose row stays, wherever the view is. So does the one that has the focus. */
  pinned: T | undefined;
  private readonly body = element('div', { class: 'rows', role: 'none' });
  private readonly rows = new Map<T, Row>();
  private items: readonly T[] = [];

  constructor(
    attributes: Attributes,
    private readonly build: (item: T) => Row,
  ) {
    // Without a `tabindex`, Firefox stops at anything that scrolls.
    this.node = element('div', { class: 'scroller', tabindex: -1, ...attributes }, this.body);
    this.node.addEventListener('scroll', () => this.draw(), { passive: true });
    new ResizeObserver(() => this.draw()).observe(this.node);
  }

  show(items: readonly T[]): void {
    this.items = items;
    this.body.style.setProperty('--_count', String(items.length));
    this.draw();
  }

  nodeOf(item: T | undefined): HTMLElement | undefined {
    return this.rows.get(item!)?.node;
  }

  /** The index of the row at a height in the window. */
  indexAt(clientY: number): number {
    const { top, height } = this.body.getBoundingClientRect();
    return Math.floor(((clientY - top) / height) * this.items.length);
  }

  reveal(index: number): void {
    const { node, rowHeight } = this;
    node.scrollTop = Math.min(
      index * rowHeight,
      Math.max(node.scrollTop, (index + 1) * rowHeight - node.clientHeight),
    );
    this.draw();
  }

  private get rowHeight(): number {
    return this.body.offsetHeight / this.items.length;
  }

  private draw(): void {
    const { items, rows, rowHeight, node } = this;
    const first = rowHeight > 0 ? Math.floor(node.scrollTop / rowHeight) - OVERSCAN : 0;
    const last =
      rowHeight > 0
        ? Math.ceil((node.scrollTop + node.clientHeight) / rowHeight) + OVERSCAN
        : ROWS_WHILE_HIDDEN;
    node.classList.toggle('goes-on', this.body.offsetHeight - node.scrollTop - node.clientHeight > 1);
    const active = (node.getRootNode() as ShadowRoot).activeElement ?? null;
    const focused = [...rows].find(([, row]) => row.node.contains(active))?.[0];
    const wanted = new Map<T, number>();
    items.forEach((item, index) => {
      if ((index >= first && index <= last) || item === focused || item === this.pinned)
        wanted.set(item, index);
    });
    for (const [item, row] of rows) {
      if (wanted.has(item)) continue;
      rows.delete(item);
      row.node.remove();
    }

    // Moving a node takes the focus from it, so the others move around the one that has it.
    let previous: Element | undefined;
    for (const [item, index] of wanted) {
      const row = getOrAdd(rows, item, () => this.build(item));
      row.node.style.setProperty('--_index', String(index));
      row.update(index);
      const occupant = previous ? previous.nextElementSibling : this.body.firstElementChild;
      if (item !== focused && occupant !== row.node) {
        if (previous) previous.after(row.node);
        else this.body.prepend(row.node);
      }
      previous = row.node;
    }
  }
}
