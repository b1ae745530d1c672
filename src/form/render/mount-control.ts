import { once } from '../../basics/memoize.js';
import { quote } from '../../basics/quote.js';
import { element } from '../../dom/element.js';
import type { FormNode } from '../nodes/form-node.js';
import { jsonOf } from '../nodes/json-field.js';
import { enter } from '../state/enter.js';
import type { FieldState } from '../state/field-state.js';
import type { CustomControl } from './custom-controls.js';
import { type FieldContext, type FieldRenderer, newId } from './field-renderer.js';

/** Puts a user's control among its label, hint and issues, and keeps it and the form alike. */
export function mountControl(
  fields: FieldRenderer,
  context: FieldContext,
  make: CustomControl,
  buildParts: () => Node[],
): HTMLElement {
  const { path, node, scope } = context;
  const { store, fields: states } = scope.form;
  const id = newId();
  const remarks = fields.remarksOf(context);
  let isLive = true;
  let isShowing = false;
  let hasParts = false;
  const handle = make({
    node,
    id,
    describedBy: remarks.describedBy,
    // A widget may answer late, when its place is gone.
    enter: (entry) => {
      if (isLive && !isShowing && !node.readOnly) enter(store, path, entry);
    },
    parts: once(() => {
      hasParts = node.kind !== 'field';
      return element('div', {}, ...buildParts());
    }),
  });
  if (!(handle?.element instanceof Node))
    throw new TypeError(`The control for ${quote(node.path)} must return an object with an element.`);
  scope.onEnd(() => {
    isLive = false;
    handle.destroy?.();
  });

  let shown: [FieldState, FormNode] | undefined;
  const show = (): void => {
    const [field, nodeNow] = [states.at(path), scope.placeAt(path).node];
    if (shown?.[0] === field && shown[1] === nodeNow) return;
    shown = [field, nodeNow];
    // Many widgets report a value that they are given as a change.
    isShowing = true;
    try {
      handle.show?.(context.showsJson ? { ...field, text: jsonOf(field.value) ?? '' } : field, nodeNow);
    } finally {
      isShowing = false;
    }
  };
  if (handle.show) scope.watch(path, show);

  if (hasParts) return fields.fieldset(context, 'group', [handle.element], remarks);
  fields.postValueOf(context);
  const frame =
    node.kind === 'field'
      ? fields.labelled(context, id, handle.element, remarks)
      : fields.fieldset(context, 'field', [handle.element], remarks);
  frame.addEventListener('focusout', ({ relatedTarget }) => {
    if (isLive && !frame.contains(relatedTarget as Node | null)) store.blur(path);
  });
  return frame;
}
