import type { Segments } from '../../path/segment.js';
import { untaggedFor } from '../../schema/model/applying-members.js';
import type { Model, UnionModel } from '../../schema/model/model.js';
import { membersOf } from '../../schema/model/model-at.js';
import { isFilled, optionOf } from '../../schema/model/option-of.js';
import { readData } from '../../schema/model/read-data.js';
import { isPlainObject } from '../../values/built-ins.js';
import type { Holder } from '../../values/holder.js';
import { emptyValueOf, withDefaults } from './defaults.js';
import type { Edit } from './edit.js';
import type { FieldStatuses } from './field-statuses.js';
import { removePlain, writePlain } from './write-plain.js';

// A union without a tag has nowhere in its value to say which option the person is in, so its status does.

interface Choosing {
  readonly statuses: FieldStatuses;
  firstValueAt(path: Segments): unknown;
  holdsBadText(path: Segments): boolean;
}

/** Extends an edit, so that an option that was emptied gives way to the one that is being filled. */
export function followOptions(form: Choosing, edit: Edit, route: readonly Model[], path: Segments): Edit {
  let { values, depth } = edit;
  for (let at = path.length - 1; at >= 0; at--) {
    if (route[at]?.type !== 'union') continue;
    const place = path.slice(0, at);
    const key = String(path[at]);
    const value = readData(values, place);
    const union = untaggedFor(route[at]!, value);
    if (!union || !isPlainObject(value) || !membersOf(union).has(key)) continue;

    const status = form.statuses.at(place);
    const before = status.option ?? optionOf(union, form.firstValueAt(place));
    const hasKey = (arm: Model): boolean => membersOf(arm).has(key);
    const option = optionOf(union, value, hasKey(before) ? before : union.arms.find(hasKey));
    status.option = option;
    const isLeftOver = (name: string, member: Model): boolean =>
      (option !== before || name === key) &&
      !isFilled(member, (value as Holder)[name]) &&
      !form.holdsBadText([...place, name]);
    const kept = withoutOthers(union, option, value, isLeftOver);
    if (option === before && kept === value) continue;
    values = writePlain(values, place, option === before ? kept : withDefaults(option, kept));
    depth = Math.min(depth, at);
  }
  return { ...edit, values, depth };
}

/** The value of a union once a person has chosen one of its options. It keeps the members which that one has too. */
export function valueInOption(union: UnionModel, option: Model, value: unknown): unknown {
  if (optionOf(union, value, option) === option && !isPlainObject(value))
    return value ?? emptyValueOf(option);
  if (option.type !== 'object' || !isPlainObject(value)) return emptyValueOf(option);
  return withDefaults(
    option,
    withoutOthers(union, option, value, () => true),
  );
}

function withoutOthers(
  union: UnionModel,
  option: Model,
  value: object,
  mayGo: (name: string, member: Model) => boolean,
): unknown {
  const own = membersOf(option);
  let kept: unknown = value;
  for (const [name, member] of membersOf(union))
    if (!own.has(name) && Object.hasOwn(value, name) && mayGo(name, member)) kept = removePlain(kept, [name]);
  return kept;
}
