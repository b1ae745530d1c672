import { type Attributes, element } from '../../dom/element.js';
import type { LeafModel } from '../../schema/model/model.js';
import { fixedText } from '../controls/control-text.js';
import { inputModeOf } from '../controls/control-type.js';
import type { Control } from '../controls/controls.js';
import { shapeOf } from '../controls/shape-of.js';
import type { Place } from '../nodes/place.js';

/** HTML has no `readonly` for these. */
const ONLY_DISABLED = /^(select|checkbox|radio|file|range|color)$/;

export function isDisabled(type: string, { node }: Place): boolean {
  return node.readOnly && ONLY_DISABLED.test(type);
}

/** Within an optional group no control is marked, so that no mark comes and goes as the group is begun. */
export function isMarkedRequired({ node, ancestors }: Place): boolean {
  const isInOptional = ancestors.some(({ isOptional, isNullable }) => isOptional || isNullable);
  return node.required && !node.multiple && !node.readOnly && !isInOptional;
}

export function makeControl(type: string, place: Place, attributes: Attributes): Control {
  const { model, node } = place;
  const { placeholder, autocomplete } = node.meta as Attributes;
  const disabled = isDisabled(type, place);
  const common = {
    ...attributes,
    required: isMarkedRequired(place),
    placeholder,
    autocomplete,
    multiple: node.multiple,
    disabled,
    readonly: node.readOnly && !disabled,
  };
  if (type === 'select') {
    const options = node.options!.map(({ value, label }) =>
      element('option', { value: String(value) }, label),
    );
    return element(
      'select',
      common,
      !node.multiple && element('option', { value: '' }, placeholder as string),
      ...options,
    );
  }
  const leaf = model.type === 'list' ? model.rest()! : model;
  const all = { ...common, ...(leaf.type === 'leaf' && constraintsOf(type, leaf)) };
  return type === 'textarea' ? element('textarea', { ...all, rows: 4 }) : element('input', { type, ...all });
}

export function constraintsOf(type: string, model: LeafModel): Attributes {
  const { kind, limits } = model;
  if (type === 'checkbox') return { value: 'true' };
  if (type === 'file') return { accept: limits.mime?.join() };
  const shape = shapeOf(model);
  if (shape.precision !== undefined) return { step: 10 ** -Math.min(shape.precision, 3) };
  // There is no `maxlength`, with which a browser cuts pasted text and says nothing.
  if (kind === 'string') return { minlength: limits.min as number };
  // On a right-to-left page, a minus sign would stand behind its digits.
  const dir = kind === 'number' || kind === 'bigint' ? 'ltr' : undefined;
  if (type === 'text') return { inputmode: inputModeOf(type, model), dir };
  const [min, max] = [limits.min, limits.max].map((bound) =>
    bound === undefined || limits.format ? undefined : fixedText(type, bound, shape),
  );
  if (kind !== 'number') return { min, max };
  return { min, max, step: limits.step ?? (limits.isInteger ? 1 : 'any') };
}
