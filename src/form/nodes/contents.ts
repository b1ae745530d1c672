import { getOrAdd } from '../../basics/get-or-add.js';
import { wildcardKeys } from '../../kinds/children.js';
import { pathText } from '../../path/path-text.js';
import type { Segment } from '../../path/segment.js';
import { readPath } from '../../resolver/read.js';
import { applyingMembers } from '../../schema/model/applying-members.js';
import type { ListModel, Model } from '../../schema/model/model.js';
import { modelFor } from '../../schema/model/model-at.js';
import { controlType } from '../controls/control-type.js';
import type { Store } from '../state/store.js';
import { optionsAt } from './alternatives.js';
import type { Contents, Setting } from './place.js';

type Parts = Contents['parts'];

const NO_PARTS: Parts = /* @__PURE__ */ new Map();
/** Parts that no value changes are listed once, so that a keystroke costs no more in a large group. */
const steadyParts = /* @__PURE__ */ new WeakMap<Model, Parts>();

export function contentsAt(store: Store, { path, declared, ancestors }: Setting): Contents {
  const value = readPath(store.draft.live, path);
  const choice = optionsAt(store, path, declared);
  const model = choice?.chosen ?? declared;
  const empty: Contents = {
    model,
    parts: NO_PARTS,
    item: undefined,
    entries: [],
    rowCount: 0,
    hasValue: value != null,
    isOnDemand: false,
    untagged: choice?.options,
  };
  if (controlType(model, store.conventions)) return empty;

  // A schema that holds itself is unfolded only as far as the value goes. A list does that by itself.
  const isArray = model.type === 'list' && model.positions().length === 0;
  const isOnDemand = !isArray && ancestors.some(({ inner }) => inner === declared.inner);
  if (isOnDemand && value == null) return { ...empty, isOnDemand, untagged: undefined };
  if (model.type === 'list') {
    if (model.isSet)
      throw new TypeError(
        `Cannot render "${pathText(path)}": a Set has no fixed places to type in. Use z.array, with a transform if you need a Set.`,
      );
    return { ...empty, isOnDemand, ...listContents(model, value) };
  }
  return { ...empty, isOnDemand, ...objectContents(declared, model, value) };
}

function listContents(list: ListModel, value: unknown): Partial<Contents> {
  const parts = getOrAdd(steadyParts, list, () => new Map(list.positions().entries()));
  const item = list.rest();
  const length = item && Array.isArray(value) ? value.length : 0;
  return { parts, item, rowCount: Math.max(length - parts.size, 0) };
}

function objectContents(declared: Model, model: Model, value: unknown): Partial<Contents> {
  // A getter without a setter takes no entry, so it is not shown.
  const partsNow = (): Map<Segment, Model> =>
    new Map([...applyingMembers(declared, value, model)].filter(([, member]) => !member.isComputed));
  const isSteady = declared.type === 'object' && !declared.absentIn;
  const parts = isSteady ? getOrAdd(steadyParts, model, partsNow) : partsNow();
  const holder = modelFor(model, value);
  if (holder.type !== 'object' || !holder.rest()) return { parts };
  const entries = wildcardKeys(value)
    .map(String)
    .filter((key) => !holder.members().has(key) && holder.restAt(key));
  return { parts, item: holder.rest(), entries };
}
