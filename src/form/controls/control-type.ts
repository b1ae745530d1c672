import type { Model } from '../../schema/model/model.js';
import type { Conventions } from '../../text/conventions.js';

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

/**
 * The kind of control for a model: an input's type, `textarea`, `select` or `checkboxes`. It is `undefined` if the
 * model is made of parts. `meta.control` has the last word.
 */
export function controlType(model: Model, { locale }: Conventions): string | undefined {
  const { control } = model.meta;
  if (model.type === 'union') {
    if (!model.arms.every((arm) => arm.type === 'leaf')) return undefined;
    return control === 'password' ? control : 'text';
  }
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
  // A number control reads what is typed in the browser's language, whatever the form's.
  if (kind === 'number') return locale === undefined ? 'number' : 'text';
  const typeOfFormat = TYPE_OF_FORMAT[limits.format ?? ''];
  if (typeOfFormat) return typeOfFormat;
  if (kind === 'date') return 'date';
  return kind === 'string' && Number(limits.max) > LONGEST_LINE ? 'textarea' : 'text';
}

/** The keypad for a number that is typed in a text control. */
export function inputModeOf(type: string, model: Model): 'numeric' | 'decimal' | undefined {
  if (type !== 'text' || model.type !== 'leaf') return undefined;
  if (model.kind === 'bigint') return 'numeric';
  // The keypads of an iPhone have no minus sign.
  const isNeverNegative = model.kind === 'number' && Number(model.limits.min) >= 0;
  if (!isNeverNegative) return undefined;
  return model.limits.isInteger ? 'numeric' : 'decimal';
}
