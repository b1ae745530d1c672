import { button, element } from '../dom/element.js';
import { pathLabel, pathTooltip } from './path-label.js';
import type { SelectedColumn, Selection } from './selection.js';
import { type Row, STEPS } from './virtual-list.js';
import type { Words } from './words.js';

export const MOVE_HINT_ID = 'move-hint';

/** What a row asks of its pane. */
interface ColumnActions {
  rename(header: string): void;
  moveBy(step: number): void;
  /** A click on the button that moves it by this step. */
  clickMove(step: number, click: MouseEvent): void;
  remove(click: MouseEvent): void;
  startDrag(event: PointerEvent): void;
  isDragged(): boolean;
}

/** One chosen column: its handle, its header, its path and its buttons. */
export function columnRow(
  item: SelectedColumn,
  selection: Selection,
  words: Words,
  actions: ColumnActions,
): Row {
  const handle = handleFor(actions);
  const input = element('input', {
    type: 'text',
    part: 'header',
    dir: 'auto',
    autocomplete: 'off',
    enterkeyhint: 'done',
  });
  const detail = element('span', { class: 'note detail' });
  const warning = element('span', { class: 'tag warning', part: 'tag unavailable' }, words.unavailable);
  // The keyboard moves a column from its handle, so these two need not be stops for Tab.
  const up = button({ class: 'move up', part: 'move up', tabindex: -1 }, '', (click) =>
    actions.clickMove(-1, click),
  );
  const down = button({ class: 'move down', part: 'move down', tabindex: -1 }, '', (click) =>
    actions.clickMove(1, click),
  );
  const remove = button({ class: 'remove', part: 'remove' }, '', (click) => actions.remove(click));
  const node = element(
    'div',
    { class: 'column', part: 'column', role: 'listitem' },
    handle,
    input,
    element('span', { class: 'pencil', part: 'pencil' }),
    detail,
    warning,
    up,
    down,
    remove,
  );

  input.addEventListener('input', () => actions.rename(input.value));
  input.addEventListener('blur', () => {
    item.header = selection.headerOf(item);
    input.value = item.header;
  });

  const update = (index: number): void => {
    const header = selection.headerOf(item);
    const { length } = selection.items;
    const path = selection.pathOf(item);
    const field = selection.fieldOf(item);
    const group = field?.groupLabel;
    detail.title = [group, pathTooltip(path)].filter(Boolean).join('\n');
    detail.replaceChildren(
      group ? element('bdi', { class: 'group', part: 'group' }, group) : '',
      pathLabel(path),
    );
    input.ariaLabel = words.header(path);
    if (!input.matches(':focus')) input.value = header;
    input.placeholder = selection.headerOf({ ...item, header: '' });
    handle.ariaLabel = words.move(header);
    up.ariaLabel = words.moveUp(header);
    down.ariaLabel = words.moveDown(header);
    // With `disabled`, a button that brings its column to the end would lose the focus.
    up.ariaDisabled = String(index === 0);
    down.ariaDisabled = String(index === length - 1);
    remove.ariaLabel = words.remove(header);
    node.ariaPosInSet = String(index + 1);
    node.ariaSetSize = String(length);
    warning.hidden = field !== undefined || selection.tree.leaves.size === 0;
    node.classList.toggle('dragging', actions.isDragged());
  };
  return { node, update };
}

function handleFor(actions: ColumnActions): HTMLElement {
  const handle = element('button', {
    type: 'button',
    class: 'handle',
    part: 'handle',
    'aria-describedby': MOVE_HINT_ID,
  });
  handle.addEventListener('pointerdown', (event) => {
    if (event.button === 0) actions.startDrag(event);
  });
  handle.addEventListener('keydown', (event) => {
    const step = STEPS[event.key];
    if (step === undefined) return;
    event.preventDefault();
    actions.moveBy(step);
  });
  return handle;
}
