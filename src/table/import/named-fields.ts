import { getOrAdd } from '../../basics/get-or-add.js';
import { PathError } from '../../path/path-error.js';
import { type Grouped, outsideGroup } from '../../schema/model/field-groups.js';
import { type FieldMaker, walkFields } from '../../schema/model/field-walk.js';
import { statedLabel } from '../../schema/model/label-of.js';
import type { Meta, Schema } from '../../schema/zod.js';
import { headerWords } from './header-words.js';

/** What a header may call a field: its path, its label, its groups and its aliases. */
interface NamedField extends Grouped {
  meta: Meta;
}

const NAMES: FieldMaker<NamedField> = {
  ofLeaf: ({ meta }, { path }) => namedField(path, meta),
  ofUnion(model, { path }, arms) {
    const byPath = new Map<string, NamedField>();
    for (const field of arms.flat()) getOrAdd(byPath, field.path, () => outsideGroup(field, path));
    const whole = byPath.get(path);
    return whole ? [namedField(path, { ...whole.meta, ...model.meta })] : [...byPath.values()];
  },
};

/** The names of what `fields` lists. Types that all refer to each other have too many; their deeper ones still match by path. */
export function namedFields(schema: Schema): NamedField[] {
  try {
    return walkFields(schema, NAMES, {});
  } catch (error) {
    if (!(error instanceof PathError)) throw error;
    return walkFields(schema, NAMES, { maxDepth: 2 });
  }
}

function namedField(path: string, meta: Meta): NamedField {
  return { path, label: statedLabel(meta) ?? headerWords(path), meta };
}
