import { element } from '../../dom/element.js';
import type { Segments } from '../../path/segment.js';
import { newId } from './field-renderer.js';
import type { RenderScope } from './render-scope.js';

/** Chooses among the options of a union that has no tag. It has no name, as the choice is no part of the values. */
export function optionSelect(scope: RenderScope, path: Segments, label: string): HTMLElement {
  const { alternatives, readOnly } = scope.placeAt(path).node;
  const options = alternatives!.options.map((option) => element('option', {}, option.label));
  const select = element('select', { id: newId(), disabled: readOnly }, ...options);
  select.addEventListener('change', () => alternatives!.choose(select.selectedIndex));
  scope.watch(path, () => {
    const chosen = scope.placeAt(path).node.alternatives?.chosen;
    // A reset of the form element goes back to the default, after the form has had its own.
    for (const [at, option] of options.entries()) option.defaultSelected = at === chosen;
    select.selectedIndex = chosen ?? -1;
  });
  return element(
    'div',
    { class: 'cbn-field cbn-option' },
    element('label', { for: select.id }, label),
    select,
  );
}
