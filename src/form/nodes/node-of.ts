import { appendSegment, pathText } from '../../path/path-text.js';
import { isRequired, type Model } from '../../schema/model/model.js';
import { defOf, innerOfLazy, type Schema } from '../../schema/zod.js';
import { emptyValueOf } from '../state/defaults.js';
import { setValue } from '../state/set-value.js';
import type { Store } from '../state/store.js';
import { alternativesOf } from './alternatives.js';
import type { FormNode, OnDemand } from './form-node.js';
import { choicesOf, rowNoun, type Wording } from './labels.js';
import type { Contents, Place, Setting } from './place.js';

type Facts = Setting & Contents;

export function nodeOf(store: Store, facts: Facts, wording: Wording, old: Place | undefined): FormNode {
  const { declared, model, type, item, label } = facts;
  const path = pathText(facts.path);
  const meta = model === declared ? model.meta : { ...model.meta, ...declared.meta };
  const kind = kindOf(facts);
  const limits = model.type === 'leaf' || model.type === 'list' ? model.limits : {};
  const hasOptions =
    /^(select|radio|checkboxes)$/.test(type ?? '') || (model.type === 'leaf' && model.kind === 'enum');
  return {
    path,
    kind,
    label,
    description: meta.description,
    control: typeof meta.control === 'string' && !facts.showsJson ? meta.control : type,
    required: !facts.isInUnbegun && isRequired(declared) && needsEntry(model, type),
    readOnly: facts.isInReadOnly || facts.showsJson || isReadOnly(declared) || isReadOnly(model),
    options: hasOptions ? choicesOf(model, wording) : undefined,
    min: limits.min,
    max: limits.max,
    meta,
    children: childrenOf(path, facts, old),
    multiple: kind === 'field' && model.type === 'list',
    itemLabel: kind === 'list' ? rowNoun(model, label, item!, wording) : undefined,
    removable: facts.isRow,
    alternatives: facts.untagged && alternativesOf(store, facts.path, facts.untagged, model, wording),
    onDemand: facts.isOnDemand ? onDemandOf(store, facts) : undefined,
  };
}

/** A list keeps the paths that it had, so that adding a row does not write them all again. */
function childrenOf(path: string, { parts, entries, rowCount }: Contents, old: Place | undefined): string[] {
  const mayKeep = old?.parts === parts && old.rowCount > 0 && rowCount > 0;
  const children = mayKeep
    ? old.node.children.slice(0, parts.size + rowCount)
    : [...parts.keys(), ...entries].map((key) => appendSegment(path, key));
  while (children.length < parts.size + rowCount) children.push(appendSegment(path, children.length));
  return children;
}

function kindOf({ model, type, item }: Contents): FormNode['kind'] {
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

function onDemandOf(store: Store, { path, hasValue, declared, model }: Facts): OnDemand {
  return {
    isPresent: hasValue,
    add: () => setValue(store, path, emptyValueOf(model)),
    remove: () => setValue(store, path, declared.isOptional ? undefined : null),
  };
}
