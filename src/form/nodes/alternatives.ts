import { getOrAdd } from '../../basics/get-or-add.js';
import type { Segments } from '../../path/segment.js';
import { readPath } from '../../resolver/read.js';
import { untaggedFor } from '../../schema/model/applying-members.js';
import { labelOf } from '../../schema/model/label-of.js';
import type { Model, UnionModel } from '../../schema/model/model.js';
import { membersOf } from '../../schema/model/model-at.js';
import { optionOf } from '../../schema/model/option-of.js';
import { chooseOption } from '../state/choose-option.js';
import type { Store } from '../state/store.js';
import type { Alternatives } from './form-node.js';
import type { Wording } from './labels.js';

// The options of a union that has no tag, as a person is offered them.

const offers = /* @__PURE__ */ new WeakMap<UnionModel, readonly Model[]>();
const MOST_NAMED_MEMBERS = 3;

/** The options at a place and the one that it is in, if there is a choice. */
export function optionsAt(
  store: Store,
  path: Segments,
  declared: Model,
): { options: readonly Model[]; chosen: Model } | undefined {
  const value = readPath(store.draft.live, path);
  const union = untaggedFor(declared, value);
  if (!union || union.arms.every(isSingle)) return undefined;
  const options = getOrAdd(offers, union, () => withSinglesJoined(union));
  const arm = optionOf(union, value, store.statuses.find(path)?.value?.option);
  return { options, chosen: options.includes(arm) ? arm : options.find(({ type }) => type === 'union')! };
}

export function alternativesOf(
  store: Store,
  path: Segments,
  options: readonly Model[],
  chosen: Model,
  wording: Wording,
): Alternatives {
  const choose = (value: number): void => {
    const now = optionsAt(store, path, store.routeTo(path, 'set').at(-1)!);
    const option = now?.options[value];
    if (!option) throw new RangeError(`There is no option ${value} to choose here.`);
    if (option !== now.chosen) chooseOption(store, path, option.type === 'union' ? option.arms[0]! : option);
  };
  return {
    options: labelsOf(options, wording).map((label, value) => ({ value, label })),
    chosen: options.indexOf(chosen),
    choose,
  };
}

/** Single values share one control, in which the text says which it is. */
function withSinglesJoined(union: UnionModel): readonly Model[] {
  const singles = union.arms.filter(isSingle);
  if (singles.length < 2) return union.arms;
  const joined = { ...union, arms: singles, meta: {} };
  return [...new Set(union.arms.map((arm) => (isSingle(arm) ? joined : arm)))];
}

function isSingle({ type }: Model): boolean {
  return type === 'leaf';
}

/** An option goes by its own label, else by the members that set it apart, else by its number. */
function labelsOf(options: readonly Model[], wording: Wording): string[] {
  const members = options.map(membersOf);
  const stated = options.map(({ meta }) => meta.label ?? meta.title);
  const made = members.map((own) =>
    [...own]
      .filter(([key]) => !members.every((other) => other.has(key)))
      .slice(0, MOST_NAMED_MEMBERS)
      .map(([key, { meta }]) => labelOf(meta, key))
      .join(', '),
  );
  return options.map((_, at) => uniqueAt(stated, at) || uniqueAt(made, at) || `${wording.option} ${at + 1}`);
}

function uniqueAt(labels: readonly (string | undefined)[], at: number): string | undefined {
  const label = labels[at];
  return labels.indexOf(label) === labels.lastIndexOf(label) ? label : undefined;
}
