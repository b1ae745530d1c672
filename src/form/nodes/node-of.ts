import { appendSegment, pathText } from '../../path/path-text.js';
import type { Segment } from '../../path/segment.js';
import { isRequired, type Model } from '../../schema/model/model.js';
import { defOf, innerOfLazy, type Schema } from '../../schema/zod.js';
import { controlType } from '../controls/control-type.js';
import { emptyValueOf } from '../state/defaults.js';
import type { Store } from '../state/store.js';
import { alternativesOf } from './alternatives.js';
import type { FormNode, OnDemand } from './form-node.js';
import { choicesOf, rowNoun, type Wording } from './labels.js';
import type { Contents, Setting } from './place.js';

type Facts = Setting & Contents;

export function nodeOf(store: Store, facts: Facts, wording: Wording): FormNode {
  const { declared, model, item, label } = facts;
  const path = pathText(facts.path);
  const meta = model === declared ? model.meta : { ...model.meta, ...declared.meta };
  const type = controlType(model, store.conventions);
  const kind = kindOf(facts, type);
  const limits = model.type === 'leaf' || model.type === 'list' ? model.limits : {};
  const hasOptions =
    /^(select|radio|checkboxes)$/.test(type ?? '') || (model.type === 'leaf' && model.kind === 'enum');
  return {
    path,
    kind,
    label,
    description: meta.description,
    control: typeof meta.control === 'string' ? meta.control : type,
    required: !facts.isInUnbegun && isRequired(declared) && needsEntry(model, type),
    readOnly: facts.isInReadOnly || isReadOnly(declared) || isReadOnly(model),
    options: hasOptions ? choicesOf(model, wording) : undefined,
    min: limits.min,
    max: limits.max,
    meta,
    children: keysOf(facts).map((key) => appendSegment(path, key)),
    multiple: kind === 'field' && model.type === 'list',
    itemLabel: kind === 'list' ? rowNoun(model, label, item!, wording) : undefined,
    removable: facts.isRow,
    alternatives: facts.untagged && alternativesOf(store, facts.path, facts.untagged, model, wording),
    onDemand: facts.isOnDemand ? onDemandOf(store, facts) : undefined,
  };
}

function keysOf({ parts, entries, rowCount }: Contents): Segment[] {
  return [...parts.keys(), ...entries, ...Array.from({ length: rowCount }, (_, at) => parts.size + at)];
}

function kindOf({ model, item }: Contents, type: string | undefined): FormNode['kind'] {
  if (type) return 'field';
  if (!item) return 'group';
  return model.type === 'list' ? 'list' : 'record';
}

/** An unchecked box is an answer, and so is a list without rows. */
function needsEntry(model: Model, type: string | undefined): boolean {
  if (model.type === 'list') return Number(model.limits.min) > 0 || model.positions().length > 0;
  return (
    type !== 'checkbox' || (model.type === 'leaf' && model.options?.length === 1 && model.options[0] === true)
  );
}

/** On an object or a list, zod's `.readonly()` only freezes the output. A single value has nothing to freeze. */
function isReadOnly(model: Model): boolean {
  if (typeof model.meta.readOnly === 'boolean') return model.meta.readOnly;
  const arms = model.type === 'union' ? model.arms : [model];
  return arms.every(({ type }) => type === 'leaf') && hasReadonlyWrapper(model.schema);
}

function hasReadonlyWrapper(schema: Schema): boolean {
  const { type, innerType } = defOf(schema);
  if (type === 'readonly') return true;
  if (type === 'lazy') return hasReadonlyWrapper(innerOfLazy(schema));
  return innerType !== undefined && hasReadonlyWrapper(innerType);
}

function onDemandOf(store: Store, { path, hasValue }: Facts): OnDemand {
  const model = (): Model => store.routeTo(path, 'set').at(-1)!;
  return {
    isPresent: hasValue,
    add: () => store.set(path, emptyValueOf(model())),
    remove: () => store.set(path, model().isOptional ? undefined : null),
  };
}
