import {
  createElement as h,
  type MouseEvent,
  type ReactElement,
  type RefObject,
  useEffect,
  useId,
  useRef,
} from 'react';
import { focusIn, ignoreSecondClick } from '../form/render/list-rows.js';
import type { GroupProps, NodeProps } from './components.js';

export function PlainGroup({ node, messages, children }: GroupProps): ReactElement {
  const id = useId();
  const hint = node.description && h('p', { id, className: 'cbn-hint' }, node.description);
  const issue = h('div', { className: 'cbn-error', role: 'alert' }, messages.join(' '));
  if (!node.label) return h('div', null, hint, issue, children);
  const attributes = { className: 'cbn-group', 'aria-describedby': hint ? id : undefined };
  return h('fieldset', attributes, h('legend', null, node.label), hint, issue, children);
}

/** It has no name, as the choice is no part of the values. */
export function PlainAlternatives({ node, words }: NodeProps): ReactElement {
  const id = useId();
  const { options, chosen, choose } = node.alternatives!;
  const onChange = ({ target }: { target: { value: string } }): void => choose(Number(target.value));
  return h(
    'div',
    { className: 'cbn-field cbn-option' },
    h('label', { htmlFor: id }, [node.label, words.option].filter(Boolean).join(': ')),
    h(
      'select',
      { id, value: chosen, disabled: node.readOnly, onChange },
      options.map(({ value, label }) => h('option', { key: value, value }, label)),
    ),
  );
}

/** The members of a group that lies within one of its own kind, and the button that adds or removes it. */
export function OnDemand({ node, words, children }: GroupProps): ReactElement {
  const [ref, focusNext] = useNextFocus();
  const word = node.onDemand!.isPresent ? 'remove' : 'add';
  const toggle = (): void => {
    node.onDemand![word]();
    focusNext(focusIn);
  };
  return h('div', { ref }, children, !node.readOnly && button(words, word, node.label, toggle));
}

/** A button whose name says what it acts on. Without `act` it is disabled, and can still hold the focus. */
export function button(
  words: NodeProps['words'],
  word: 'add' | 'remove' | 'moveUp' | 'moveDown',
  label: string,
  act: (() => void) | undefined,
): ReactElement {
  const onClick = ({ currentTarget }: MouseEvent): void => {
    if (word === 'remove') ignoreSecondClick(currentTarget.ownerDocument);
    act?.();
  };
  const name = label ? `${words[word]}: ${label}` : undefined;
  const className = word.startsWith('move') ? 'cbn-move' : `cbn-${word}`;
  return h(
    'button',
    { type: 'button', className, 'aria-label': name, 'aria-disabled': !act, onClick },
    words[word],
  );
}

type Focus = (holder: HTMLElement) => void;

/** Gives a ref, and a way to move the focus within its element once the next render is on the page. */
export function useNextFocus(): [RefObject<HTMLDivElement | null>, (focus: Focus) => void] {
  const ref = useRef<HTMLDivElement>(null);
  const next = useRef<Focus | undefined>(undefined);
  useEffect(() => {
    if (ref.current) next.current?.(ref.current);
    next.current = undefined;
  });
  const focusNext = (focus: Focus): void => {
    next.current = focus;
  };
  return [ref, focusNext];
}
