import { getOrAdd } from '../../basics/get-or-add.js';
import { isSameSequence } from '../../kinds/leaf.js';
import { pathText } from '../../path/path-text.js';
import type { Segment, Segments } from '../../path/segment.js';
import { readPath } from '../../resolver/read.js';
import { applyingMembers } from '../../schema/model/applying-members.js';
import type { ListModel, Model } from '../../schema/model/model.js';
import { controlType } from '../controls/control-type.js';
import { namesAt, recordAt } from '../state/record-edits.js';
import type { Store } from '../state/store.js';
import { optionsAt } from './alternatives.js';
import { hasParts, mayShowJson } from './json-field.js';
import type { Contents, Setting } from './place.js';

type Parts = Contents['parts'];

const NO_PARTS: Parts = /* @__PURE__ */ new Map();
const positionsOfLists = /* @__PURE__ */ new WeakMap<Model, Parts>();
/** Members are listed again only when a condition turns, so that a keystroke costs no more in a large group. */
const lastMembers = /* @__PURE__ */ new WeakMap<Model, { absent: readonly string[]; parts: Parts }>();

export function contentsAt(store: Store, { path, declared, ancestors }: Setting): Contents {
  const value = readPath(store.draft.live, path);
  const choice = optionsAt(store, path, declared);
  const model = choice?.chosen ?? declared;
  const type = choice ? typeOfOption(model, store) : controlType(model, store.conventions);
  const empty: Contents = {
    model,
    type,
    parts: NO_PARTS,
    item: undefined,
    entries: [],
    rowCount: 0,
    hasValue: value != null,
    showsJson: false,
    isOnDemand: false,
    untagged: choice?.options,
  };
  if (mayShowJson(model, type) && hasParts(value)) return { ...empty, type: 'textarea', showsJson: true };
  if (type) return empty;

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
  return { ...empty, isOnDemand, parts: membersAt(declared, model, value), ...recordContents(store, path) };
}

/** A control is read by the rules of the whole union, which knows neither an unchecked box nor a group of them. */
function typeOfOption(option: Model, { conventions }: Store): string | undefined {
  if (option.type === 'list') return undefined;
  const type = controlType(option, conventions);
  return type === 'checkbox' ? 'select' : type;
}

function listContents(list: ListModel, value: unknown): Partial<Contents> {
  const parts = getOrAdd(positionsOfLists, list, () => new Map(list.positions().entries()));
  const item = list.rest();
  const length = item && Array.isArray(value) ? value.length : 0;
  return { parts, item, rowCount: Math.max(length - parts.size, 0) };
}

function membersAt(declared: Model, model: Model, value: unknown): Parts {
  // A getter without a setter takes no entry, so it is not shown.
  const partsNow = (): Map<Segment, Model> =>
    new Map([...applyingMembers(declared, value, model)].filter(([, member]) => !member.isComputed));
  if (declared.type !== 'object') return partsNow();
  const absent = [...(declared.absentIn?.(value) ?? [])];
  const last = lastMembers.get(declared);
  if (last && isSameSequence(last.absent, absent)) return last.parts;
  const parts = partsNow();
  lastMembers.set(declared, { absent, parts });
  return parts;
}

function recordContents(store: Store, path: Segments): Partial<Contents> {
  const record = recordAt(store, path);
  if (!record) return {};
  return { item: record.rest(), entries: namesAt(store, path).filter((name) => record.restAt(name)) };
}
