import type { Segment } from '../../path/segment.js';
import { labelOf } from '../../schema/model/label-of.js';
import type { LeafModel, Model } from '../../schema/model/model.js';
import { defOf } from '../../schema/zod.js';
import { inWords } from '../../text/in-words.js';
import { singularOf } from '../../text/singular-of.js';
import type { FormNode, NodeOption } from './form-node.js';

/** What labels are made of, where the schema states none. */
export interface Wording {
  readonly yes: string;
  readonly no: string;
  readonly option: string;
  /** The language of the schema's labels, if it is known. */
  readonly language: string | undefined;
}

export function childLabel(
  parent: FormNode,
  key: Segment,
  { meta }: Model,
  { isRow }: { isRow: boolean },
): string {
  if (typeof key !== 'number') return isRow ? String(key) : labelOf(meta, String(key));
  if (isRow) return `${parent.itemLabel} ${key + 1}`.trim();
  return (meta.label ?? meta.title) || `${parent.label} ${key + 1}`.trim();
}

/** What one row of a list is called, before its number. Only English is put in the singular. */
export function rowNoun(list: Model, label: string, item: Model, { language }: Wording): string {
  const stated = list.meta.itemLabel ?? item.meta.label ?? item.meta.title;
  if (typeof stated === 'string') return stated;
  // A label that no one has stated is a name in the code, which is taken for English on any page.
  const isFromCode = (list.meta.label ?? list.meta.title) === undefined;
  const isEnglish = isFromCode || language === undefined || /^en\b/i.test(language);
  return isEnglish ? singularOf(label) : label;
}

/** The value and the label of each choice. `meta.optionLabels` may name them. */
export function choicesOf(model: Model, wording: Wording): NodeOption[] {
  const leaf = (model.type === 'list' ? model.rest() : model) as LeafModel;
  const labels = new Map(
    Object.entries({ ...(leaf.meta.optionLabels as object), ...(model.meta.optionLabels as object) }),
  );
  const enumNames = new Map(
    Object.entries(defOf(leaf.inner).entries ?? {}).map(([name, value]) => [value, name]),
  );
  const labelFor = (value: unknown): string => {
    const text = String(value);
    if (labels.has(text)) return String(labels.get(text));
    if (typeof value === 'boolean') return value ? wording.yes : wording.no;
    // Only what is written as a name in code is put in words: "A+" and "1.5" stay as they are.
    const name = typeof value === 'number' ? (enumNames.get(value) ?? text) : text;
    return /^[a-z][\p{L}\d_]*$/iu.test(name) ? inWords(name) : name;
  };
  return (leaf.options ?? [true, false])
    .filter((value) => value !== '')
    .map((value) => ({ value, label: labelFor(value) }));
}
