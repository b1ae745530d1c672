import { convertInput } from '../../schema/bind/bind-input.js';
import { InputNode } from '../../schema/bind/input-node.js';
import type { Model } from '../../schema/model/model.js';
import { FIXED } from './control-text.js';
import type { FieldShape } from './field-shape.js';

/** What a model tells the controls of its field. */
export function shapeOf(model: Model): FieldShape {
  const item = (model.type === 'list' && model.rest()) || model;
  const leaf = item.type === 'leaf' ? item : undefined;
  const { format, isLocal, precision } = leaf?.limits ?? {};
  return {
    isList: model.type === 'list',
    isBoolean: leaf?.kind === 'boolean',
    isInstant: leaf?.kind === 'date' && !isLocal && format !== 'date',
    precision: format === 'time' && precision != null && precision >= 0 ? precision : undefined,
    meaningOf: (option) => {
      const { value, issues } = convertInput(item, new InputNode(option), { conventions: FIXED });
      return issues.length === 0 ? value : undefined;
    },
  };
}
