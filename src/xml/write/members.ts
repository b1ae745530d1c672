import { getOrAdd } from '../../basics/get-or-add.js';
import { wildcardKeys } from '../../kinds/children.js';
import { exportedKeys } from '../../kinds/exported-keys.js';
import { kindOf, kindWithMembers } from '../../kinds/kind-of.js';
import type { Key } from '../../kinds/rules.js';
import { LISTING } from '../../kinds/table.js';
import { readStep } from '../../resolver/read.js';
import type { Model } from '../../schema/model/model.js';
import { childModels, membersOf } from '../../schema/model/model-at.js';
import { valueText } from '../../text/value-text.js';
import { isMap } from '../../values/built-ins.js';
import type { Holder } from '../../values/holder.js';
import { hasJsonForm } from '../../values/json-form.js';
import { type Placement, placementOf } from '../xml-meta.js';
import { keyEncoderOf } from './encoded.js';

// What there is to write of a value. Where the schema says nothing of it, its own shape decides.

export interface Member {
  readonly key: string;
  readonly model: Model | undefined;
  readonly placement: Placement;
  readonly isDeclared?: boolean;
  /** For an entry of a Map, its key, which `key` may not spell. */
  readonly mapKey?: unknown;
}

const declaredByModel = /* @__PURE__ */ new WeakMap<Model, readonly Member[]>();

/** Attributes come first, as the children inherit the prefixes that they declare. */
export function declaredMembers(model: Model | undefined): readonly Member[] {
  if (!model) return [];
  return getOrAdd(declaredByModel, model, () =>
    Array.from(membersOf(model), ([key, own]) => ({
      key,
      model: own,
      placement: placementOf(key, own),
      isDeclared: true,
    })).sort((a, b) => Number(b.placement.attribute ?? 0) - Number(a.placement.attribute ?? 0)),
  );
}

/** The members that the schema declares, then those of the holder's own keys that it leaves room for. */
export function membersToWrite(holder: Holder, model: Model | undefined): readonly Member[] {
  const encodeKey = keyEncoderOf(model);
  if (encodeKey) return encodedEntries(holder, model!, encodeKey);
  const declared = declaredMembers(model);
  const members = declared.filter(({ placement }) => !placement.unknown);
  const rest = model?.type === 'object' ? model.rest() : undefined;
  const takesOtherKeys = rest || (declared.length === 0 && model?.type !== 'object');
  if (!takesOtherKeys) return members;
  const declaredKeys = new Set(declared.map(({ key }) => key));
  const others = undeclaredKeysOf(holder)
    .map(String)
    .filter((key) => !declaredKeys.has(key));
  return members.concat(
    others.map((key) => ({
      key,
      model: model && childModels(model, key)[0],
      placement: { name: key, text: key === '#text' && !rest },
    })),
  );
}

function encodedEntries(holder: Holder, record: Model, encodeKey: (key: unknown) => unknown): Member[] {
  const keys = isMap(holder) ? [...holder.keys()] : undeclaredKeysOf(holder);
  return keys.map((key) => {
    const name = valueText(encodeKey(key));
    return {
      key: String(key),
      model: childModels(record, name)[0],
      placement: { name },
      mapKey: isMap(holder) ? key : undefined,
    };
  });
}

export function outputOf(holder: Holder, { key, mapKey }: Member): unknown {
  return mapKey !== undefined && isMap(holder) ? holder.get(mapKey) : readStep(holder, key);
}

function undeclaredKeysOf(holder: object): unknown[] {
  const keys = wildcardKeys(holder);
  return kindOf(holder) === 'instance' ? exportedKeys(holder, keys as Key[]) : keys;
}

export function isText(value: unknown, model: Model | undefined): boolean {
  if (typeof value !== 'object' || value === null) return true;
  const kind = model?.type === 'object' ? kindWithMembers(value) : kindOf(value);
  if (kind === 'leaf') return !isMap(value);
  if (model?.type === 'object' || kind === 'array' || kind === 'list') return false;
  // An object that a transform made of text says through `toJSON` how it is written.
  const wasText = model?.type === 'leaf' && model.kind !== 'unknown';
  if (kind === 'keyed') return wasText && !isMap(value);
  return hasJsonForm(value) && (wasText || LISTING[kind].getter !== 'serves');
}
