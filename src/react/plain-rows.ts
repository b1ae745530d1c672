import { createElement as h, type KeyboardEvent, type ReactElement, useId, useRef } from 'react';
import { focusIn } from '../form/render/list-rows.js';
import { PathError } from '../path/path-error.js';
import type { ListProps, RecordProps, Row } from './components.js';
import { button, PlainGroup, useNextFocus } from './plain-group.js';

export function PlainList(props: ListProps): ReactElement {
  const { node, words, list, rows, children } = props;
  const [ref, focusNext] = useNextFocus();
  const { length } = node.children;
  const add = (): void => {
    list.insert(length);
    focusNext((holder) => focusIn(holder.children.item(rows.length)));
  };
  const remove = ({ index }: Row): void => {
    list.remove(index);
    focusNext((holder) => (holder.lastElementChild as HTMLElement).focus());
  };
  const mover = (from: Row, to: Row | undefined) => to && (() => list.move(from.index, to.index));
  const drawn = rows.map((row, at) =>
    rowOf(row, props, [
      button(words, 'moveUp', row.label, mover(row, rows[at - 1])),
      button(words, 'moveDown', row.label, mover(row, rows[at + 1])),
      button(words, 'remove', row.label, () => remove(row)),
    ]),
  );
  const adder = button(words, 'add', node.label, length >= Number(node.max) ? undefined : add);
  return h(
    PlainGroup,
    props,
    children,
    h('div', { ref, className: 'cbn-rows' }, drawn, !node.readOnly && adder),
  );
}

export function PlainRecord(props: RecordProps): ReactElement {
  const { node, words, list, rows, children } = props;
  const id = useId();
  const input = useRef<HTMLInputElement>(null);
  const [ref, focusNext] = useNextFocus();
  const add = (): void => {
    const name = input.current!.value.trim();
    if (!name || !tryToInsert(list, name)) return input.current!.select();
    input.current!.value = '';
    // A name that is a number does not come last.
    focusNext((holder) =>
      focusIn([...holder.children].find((row) => row.getAttribute('data-name') === name)!),
    );
  };
  const remove = ({ label }: Row): void => {
    list.remove(label);
    input.current!.focus();
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    if (event.key !== 'Enter' || event.nativeEvent.isComposing) return;
    event.preventDefault();
    add();
  };
  const drawn = rows.map((row) => rowOf(row, props, [button(words, 'remove', row.label, () => remove(row))]));
  const adder = h(
    'div',
    { className: 'cbn-new' },
    h('label', { htmlFor: id }, words.newKey),
    h('input', { id, ref: input, onKeyDown }),
    button(words, 'add', node.label, add),
  );
  return h(
    PlainGroup,
    props,
    children,
    h('div', { ref, className: 'cbn-rows' }, drawn, !node.readOnly && adder),
  );
}

function rowOf(
  { key, label, content }: Row,
  props: ListProps | RecordProps,
  buttons: ReactElement[],
): ReactElement {
  const actions = !props.node.readOnly && h('div', { className: 'cbn-actions' }, ...buttons);
  return h('div', { key, className: 'cbn-row', 'data-name': label }, content, actions);
}

/** The name may be taken, or be none that the schema allows. */
function tryToInsert(list: RecordProps['list'], name: string): boolean {
  try {
    list.insert(name);
    return true;
  } catch (error) {
    if (error instanceof PathError) return false;
    throw error;
  }
}
