import { convertControl } from '../../schema/bind/bind-input.js';
import type { Model } from '../../schema/model/model.js';
import { defOf } from '../../schema/zod.js';
import { encoded } from '../state/instance-data.js';
import { FIXED } from './control-text.js';
import type { BooleanText, FieldShape } from './field-shape.js';

/** What a model tells the controls of its field. */
export function shapeOf(model: Model): FieldShape {
  const item = (model.type === 'list' && model.rest()) || model;
  const leaf = item.type === 'leaf' ? item : undefined;
  const { format, isLocal, precision } = leaf?.limits ?? {};
  const booleanText = leaf?.kind === 'string' ? booleanTextOf(model) : undefined;
  return {
    isList: model.type === 'list',
    isBoolean: leaf?.kind === 'boolean' || booleanText !== undefined,
    booleanText,
    getDefault: defaultAsInput(model),
    holdsDate: leaf?.kind === 'date',
    isInstant: leaf?.kind === 'date' && !isLocal && format !== 'date',
    precision: format === 'time' && precision != null && precision >= 0 ? precision : undefined,
    meaningOf: (option) => {
      const { value, issues } = convertControl(item, option, { conventions: FIXED });
      return issues.length === 0 ? value : undefined;
    },
  };
}

function defaultAsInput(model: Model): FieldShape['getDefault'] {
  const { getDefault } = model;
  return getDefault && model.hasOutputDefault ? () => encoded(model, getDefault()) : getDefault;
}

/** The schema's own codec says which words mean yes. */
function booleanTextOf(model: Model): BooleanText | undefined {
  if (!model.codecs) return undefined;
  let def = defOf(model.schema);
  while (def.innerType) def = defOf(def.innerType);
  if (def.type !== 'pipe' || defOf(def.out).type !== 'boolean') return undefined;
  const { transform } = def as { transform?: (text: string, payload: object) => unknown };
  return {
    isYes: (value) => typeof value === 'string' && transform?.(value, { value, issues: [] }) === true,
    write: (value) => encoded(model, value),
  };
}
