import { button, element } from '../../dom/element.js';
import { insertRow, moveRow, removeRow } from '../state/list-edits.js';
import type { FieldContext } from './field-renderer.js';
import type { RenderScope } from './render-scope.js';
import type { AllWords } from './words.js';

type Move = 'moveUp' | 'moveDown';

const LOOKS = {
  add: { class: 'cbn-add' },
  remove: { class: 'cbn-remove' },
  moveUp: { class: 'cbn-move cbn-up', arrow: '↑' },
  moveDown: { class: 'cbn-move cbn-down', arrow: '↓' },
};

/**
 * The rows of a list, with their buttons, and the button that adds one. Rows are places, not items: when an item goes
 * or moves, the values move between the rows, and only the last row is ever dropped.
 */
export function listRows(
  { path, node, parts, scope }: FieldContext,
  words: AllWords,
  build: (at: number, scope: RenderScope) => HTMLElement,
): HTMLElement[] {
  const { store } = scope;
  const first = parts.size;
  const length = (): number => first + scope.placeAt(path).rowCount;
  const rows = element('div', { class: 'cbn-rows' });
  if (node.readOnly) {
    scope.repeatRows(rows, path, (place, rowScope) => rowOf(build(first + place, rowScope), []));
    return [rows];
  }
  const moves: Record<Move, HTMLButtonElement>[] = [];
  const add = actionButton(words, 'add', node.label, () => {
    insertRow(store, path, length(), undefined);
    focusIn(rows.lastElementChild);
  });
  const move = (place: number, word: Move): void => {
    const to = word === 'moveUp' ? place - 1 : place + 1;
    moveRow(store, path, first + place, first + to);
    // The focus goes with the item. At an end, only the way back is open.
    const buttons = moves[to];
    const back = word === 'moveUp' ? 'moveDown' : 'moveUp';
    buttons?.[buttons[word].disabled ? back : word].focus();
  };
  const buildRow = (place: number, rowScope: RenderScope): HTMLElement => {
    const content = build(first + place, rowScope);
    const { label } = scope.placeAt([...path, first + place]);
    const moveUp = actionButton(words, 'moveUp', label, () => move(place, 'moveUp'));
    const moveDown = actionButton(words, 'moveDown', label, () => move(place, 'moveDown'));
    const remove = actionButton(words, 'remove', label, () => {
      removeRow(store, path, first + place);
      if (add.disabled) focusIn(rows.lastElementChild);
      else add.focus();
    });
    moveUp.disabled = place === 0;
    if (place > 0) moves[place - 1]!.moveDown.disabled = false;
    moves.push({ moveUp, moveDown });
    rowScope.onEnd(() => moves.pop());
    return rowOf(content, [moveUp, moveDown, remove]);
  };
  scope.repeatRows(rows, path, buildRow);
  scope.watch(path, () => {
    add.disabled = length() >= Number(node.max);
    const last = moves.at(-1);
    if (last) last.moveDown.disabled = true;
  });
  return [rows, add];
}

export function rowOf(content: HTMLElement, actions: HTMLElement[]): HTMLElement {
  const kind = content.classList.contains('cbn-group') ? 'cbn-card' : 'cbn-line';
  return element(
    'div',
    { class: `cbn-row ${kind}` },
    content,
    element('div', { class: 'cbn-actions' }, ...actions),
  );
}

/** A button whose name says what it acts on, such as "Remove: Line 1". */
export function actionButton(
  words: AllWords,
  word: keyof typeof LOOKS,
  label: string,
  act: () => void,
): HTMLButtonElement {
  const look: { class: string; arrow?: string } = LOOKS[word];
  const attributes = {
    class: look.class,
    'aria-label': `${words[word]}: ${label}`,
    title: look.arrow && words[word],
  };
  const made = button(attributes, look.arrow ?? words[word], act);
  if (word === 'remove') made.addEventListener('click', () => ignoreSecondClick(made.ownerDocument));
  return made;
}

/** After a removal, the second click of a double click would land on whatever has moved under the pointer. */
export function ignoreSecondClick(page: Document): void {
  const types = ['mousedown', 'click'] as const;
  const ignore = (event: MouseEvent): void => {
    if (event.detail > 1) {
      event.preventDefault();
      event.stopPropagation();
    } else {
      for (const type of types) page.removeEventListener(type, ignore, { capture: true });
    }
  };
  for (const type of types) page.addEventListener(type, ignore, { capture: true });
}

export function focusIn(container: Element | null): void {
  container
    ?.querySelector<HTMLElement>('input:not([type=hidden]), select, textarea, button:enabled')
    ?.focus();
}
