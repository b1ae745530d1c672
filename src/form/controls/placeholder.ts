import type { Segment } from '../../path/segment.js';
import { readData } from '../../schema/model/read-data.js';
import { textOf } from '../../text/text-of.js';
import type { FormState } from '../state/create-form.js';
import { conventionsOfControl } from './control-text.js';
import { type Control, isCustom } from './controls.js';
import type { FieldShape } from './field-shape.js';

const TAKES_PLACEHOLDER = /^(text|textarea|search|tel|url|email|number)$/;

/** The placeholders that were put here. Any other is the page's own. */
const placed = new WeakMap<Control, string>();

/** Shows the default that a cleared field will take, as the placeholder of its controls. */
export function showDefault(
  form: FormState,
  path: readonly Segment[],
  shape: FieldShape,
  controls: readonly Control[],
): void {
  if (!shape.getDefault || shape.isList) return;
  for (const control of controls) {
    if (isCustom(control) || !TAKES_PLACEHOLDER.test(control.type)) continue;
    const present = control.getAttribute('placeholder');
    if (present !== null && present !== placed.get(control)) continue;
    const conventions = conventionsOfControl(control.type) ?? form.store.conventions;
    const text = textOf(takenDefault(form, path, shape), conventions);
    placed.set(control, text);
    if (text === '') control.removeAttribute('placeholder');
    else control.setAttribute('placeholder', text);
  }
}

/** The store puts a default in as soon as the field is cleared, unless it is one that only the output has. */
function takenDefault({ fields, store }: FormState, path: readonly Segment[], shape: FieldShape): unknown {
  const { value, text } = fields.at(path);
  if (text.trim() !== '') return undefined;
  const hasParent = readData(store.values, path.slice(0, -1)) != null;
  return value === undefined && hasParent ? shape.getDefault?.() : value;
}
