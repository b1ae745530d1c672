import { type Attributes, element } from '../../dom/element.js';
import { isRequired, type LeafModel, type Model } from '../../schema/model/model.js';
import { defOf } from '../../schema/zod.js';
import { inWords } from '../../text/in-words.js';
import { fixedText } from '../controls/control-text.js';
import { inputModeOf } from '../controls/control-type.js';
import type { Control } from '../controls/controls.js';
import { shapeOf } from '../controls/shape-of.js';
import type { FormWords } from './words.js';

/** The value and the label of each choice. `meta.optionLabels` may name them. */
export function choicesOf(model: Model, words: FormWords): [string, string][] {
  const leaf = (model.type === 'list' ? model.rest() : model) as LeafModel;
  const labels = new Map(
    Object.entries({ ...(leaf.meta.optionLabels as object), ...(model.meta.optionLabels as object) }),
  );
  const enumNames = new Map(
    Object.entries(defOf(leaf.inner).entries ?? {}).map(([name, value]) => [value, name]),
  );
  return (leaf.options ?? [true, false])
    .filter((option) => option !== '')
    .map((option) => {
      const text = String(option);
      if (labels.has(text)) return [text, String(labels.get(text))];
      if (typeof option === 'boolean') return [text, option ? words.yes : words.no];
      // Only what is written as a name in code is put in words: "A+" and "1.5" stay as they are.
      const name = typeof option === 'number' ? (enumNames.get(option) ?? text) : text;
      return [text, /^[a-z][\p{L}\d_]*$/iu.test(name) ? inWords(name) : name];
    });
}

export function makeControl(
  type: string,
  model: Model,
  attributes: Attributes,
  isInOptional: boolean,
  words: FormWords,
): Control {
  const { placeholder, autocomplete } = model.meta as Attributes;
  const mustBeChecked = model.type === 'leaf' && model.options?.length === 1 && model.options[0] === true;
  const required =
    !isInOptional && isRequired(model) && model.type !== 'list' && (type !== 'checkbox' || mustBeChecked);
  const common = { ...attributes, required, placeholder, autocomplete, multiple: model.type === 'list' };
  if (type === 'select') {
    const options = choicesOf(model, words).map(([value, label]) => element('option', { value }, label));
    return element(
      'select',
      common,
      model.type !== 'list' && element('option', { value: '' }, placeholder as string),
      ...options,
    );
  }
  const leaf = model.type === 'list' ? model.rest()! : model;
  const all = { ...common, ...(leaf.type === 'leaf' && constraintsOf(type, leaf)) };
  return type === 'textarea' ? element('textarea', { ...all, rows: 4 }) : element('input', { type, ...all });
}

function constraintsOf(type: string, model: LeafModel): Attributes {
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
