import { element } from '../../dom/element.js';
import { insertEntry, recordAt, removeEntry } from '../state/record-edits.js';
import { type FieldContext, newId } from './field-renderer.js';
import { actionButton, focusIn, rowOf } from './list-rows.js';
import type { RenderScope } from './render-scope.js';
import type { AllWords } from './words.js';

/** The entries of a record, with their buttons, and the controls that add one. */
export function recordEntries(
  { path, node, scope }: FieldContext,
  words: AllWords,
  build: (key: string, scope: RenderScope) => HTMLElement,
): HTMLElement[] {
  const { store } = scope;
  const input = element('input', { type: 'text', id: newId() });
  const buildRow = (key: string, rowScope: RenderScope): HTMLElement => {
    const content = build(key, rowScope);
    const remove = actionButton(words, 'remove', key, () => {
      removeEntry(store, path, key);
      input.focus();
    });
    return rowOf(content, node.readOnly ? [] : [remove]);
  };
  const rows = element(
    'div',
    {},
    scope.repeat(path, ({ entries }) => new Map(entries.map((key) => [key, true])), buildRow),
  );
  if (node.readOnly) return [rows];

  const add = actionButton(words, 'add', node.label, () => {
    const key = input.value.trim();
    const isTaken = scope.placeAt(path).entries.includes(key) || recordAt(store, path)!.members().has(key);
    if (!key || isTaken || !store.modelAt([...path, key])) {
      input.select();
      return;
    }
    insertEntry(store, path, key, undefined);
    input.value = '';
    focusIn(rows.children.item(scope.placeAt(path).entries.indexOf(key)));
  });
  input.addEventListener('keydown', (event) => {
    if (event.key !== 'Enter' || event.isComposing) return;
    event.preventDefault();
    add.click();
  });
  const label = element('label', { for: input.id }, words.newKey);
  return [rows, element('div', { class: 'cbn-new' }, element('div', {}, label, input), add)];
}
