import type { Model, ObjectModel } from '../../schema/model/model.js';

/** Whether an object is always there, and has the same members in each row. */
export function isPlainGroup(model: Model): model is ObjectModel {
  const mayBeLeftOut = model.isOptional || model.isNullable || model.catches;
  return (
    model.type === 'object' && !mayBeLeftOut && !model.isPreprocessed && !model.absentIn && !model.rest()
  );
}
