import { type Attributes, element } from '../../dom/element.js';
import { isRequired, type LeafModel, type Model } from '../../schema/model/model.js';
import { defOf } from '../../schema/zod.js';
import { inWords } from '../../text/in-words.js';
import { type Control, fixedText } from '../controls/controls.js';
import type { FormWords } from './words.js';

const TYPE_OF_FORMAT: Record<string, string> = {
  email: 'email',
  url: 'url',
  time: 'time',
  date: 'date',
  datetime: 'datetime-local',
  file: 'file',
};
/** Text that may be longer than this gets several lines. */
const LONGEST_LINE = 255;

/** The kind of control for a model, or `undefined` if it is made of parts. `meta.control` has the last word. */
export function controlType(model: Model): string | undefined {
  const { control } = model.meta;
  if (model.type === 'union') return model.arms.every((arm) => arm.type === 'leaf') ? 'text' : undefined;
  if (model.type === 'list') {
    const item = model.positions().length === 0 ? model.rest() : undefined;
    if (item?.type !== 'leaf') return undefined;
    if (item.kind === 'enum') return control === 'select' ? 'select' : 'checkboxes';
    return item.limits.format === 'file' ? 'file' : undefined;
  }
  if (model.type !== 'leaf') return undefined;
  if (typeof control === 'string') return control;
  const { kind, limits } = model;
  if (kind === 'enum' || (kind === 'boolean' && model.isNullable)) return 'select';
  if (kind === 'boolean') return 'checkbox';
  if (kind === 'number') return 'number';
  const typeOfFormat = TYPE_OF_FORMAT[limits.format ?? ''];
  if (typeOfFormat) return typeOfFormat;
  if (kind === 'date') return 'date';
  return kind === 'string' && Number(limits.max) > LONGEST_LINE ? 'textarea' : 'text';
}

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
  if (kind === 'bigint') return { inputmode: 'numeric' };
  if (kind === 'string') return { minlength: limits.min as number, maxlength: limits.max as number };
  const [min, max] = [limits.min, limits.max].map((bound) =>
    bound === undefined || limits.format ? undefined : fixedText(type, bound, model),
  );
  if (kind !== 'number') return { min, max };
  return { min, max, step: limits.step ?? (limits.isInteger ? 1 : 'any') };
}
