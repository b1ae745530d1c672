import { readStep } from '../../resolver/read.js';
import { removeCopy } from '../../resolver/remove-copy.js';
import { writeCopy } from '../../resolver/write-copy.js';
import { convertLeaf } from '../../schema/bind/convert-leaf.js';
import { mayPass, tryNow } from '../../schema/bind/trials.js';
import type { LeafModel, Model, UnionModel } from '../../schema/model/model.js';
import { childModels, modelFor } from '../../schema/model/model-at.js';
import { defOf } from '../../schema/zod.js';
import { isIso } from '../../text/iso-moment.js';
import { ValueIssue } from '../../text/value-issue.js';
import { isDate } from '../../values/built-ins.js';
import { type Key, keysOf } from '../../values/children.js';
import { type Holder, putData } from '../../values/holder.js';
import { kindOf, kindWithMembers } from '../../values/kind.js';

import { inputOf, isInstance } from './instance-data.js';

/** What a form loads: `T` with any member missing or null, and with text where JSON has no better. */
export type Loadable<T> = unknown extends T
  ? T
  : T extends boolean
    ? boolean
    : T extends Date
      ? T | string
      : T extends bigint
        ? T | number | string
        : T extends Blob | ReadonlyMap<unknown, unknown>
          ? T
          : T extends ReadonlySet<infer Item>
            ? T | Loadable<Item>[]
            : T extends readonly (infer Item)[]
              ? Item[] extends T
                ? Loadable<Item>[]
                : { [K in keyof T]?: Loadable<T[K]> | null }
              : T extends object
                ? { [K in keyof T]?: Loadable<T[K]> | null }
                : T;

/** As databases send decimals and long integers. */
const PLAIN_NUMBER = /^-?\d+(\.\d+)?$/;

/**
 * A record as an API sends it, in the schema's terms: ISO text becomes a date, and a `null` that the schema does not
 * take is absent. What does not convert stays, for the checks to report. The record is never changed.
 */
export function fromRecord(model: Model, value: unknown, ancestors: readonly unknown[] = []): unknown {
  if (value === undefined || model.isComputed) return undefined;
  if (value === null) return takesNull(model) ? null : undefined;
  // A preprocessor is there to read what it is given.
  if (model.type === 'leaf') return model.isPreprocessed ? value : fromLeaf(model, value);
  if (ancestors.includes(value)) return value;
  const arms = model.type === 'union' ? model.arms : [model];
  if (arms.some((arm) => isInstance(arm, value)))
    return fromRecord(model, inputOf(model, value), [...ancestors, value]);
  if (model.type === 'union' && !model.tag()) return fromUnion(model, value, ancestors);
  const filled = withChildrenLoaded(modelFor(model, value), value, [...ancestors, value]);
  return model.type === 'list' && model.isSet && Array.isArray(filled) ? new Set(filled) : filled;
}

function takesNull(model: Model): boolean {
  if (model.isNullable || (model.type === 'leaf' && model.kind === 'unknown' && !model.limits.format))
    return true;
  return model.isPreprocessed && mayPass(tryNow(model.schema, null));
}

function fromLeaf(model: LeafModel, value: unknown): unknown {
  const { kind } = model;
  if (!/^(number|bigint|boolean|date)$/.test(kind)) return value;
  // zod would coerce it to 0 or false.
  if (value === '') return model.isNullable ? null : undefined;
  const text = typeof value === 'string' ? value : '';
  const isClear =
    kind === 'date' ? isDate(value) || isIso(text) : typeof value === 'number' || PLAIN_NUMBER.test(text);
  const converted = isClear ? convertLeaf(model, value, { decimal: '.' }) : value;
  if (converted instanceof ValueIssue) return value;
  return isClear && defOf(model.inner).coerce ? asCoerced(value, converted) : converted;
}

/** A schema that coerces has its own reading of a value, which a conversion must not change. */
function asCoerced(value: unknown, converted: unknown): unknown {
  if (typeof converted === 'boolean') return Boolean(value);
  if (!isDate(converted)) return converted;
  // A time without a zone is local to zod. It stays text, so that a date control shows the day as it was written.
  const time = new Date(value as string).getTime();
  return Number.isNaN(time) || time === converted.getTime() ? converted : value;
}

/** The value stays as it is if an arm takes it so. */
function fromUnion(union: UnionModel, value: unknown, ancestors: readonly unknown[]): unknown {
  const readings = union.arms.map((arm) => ({ arm, read: fromRecord(arm, value, ancestors) }));
  if (readings.every(({ read }) => read === value)) return value;
  const taken = readings.filter(({ arm, read }) => mayPass(tryNow(arm.schema, read)));
  return taken.length === 0 || taken.some(({ read }) => read === value) ? value : taken[0]!.read;
}

function withChildrenLoaded(model: Model, value: unknown, ancestors: readonly unknown[]): unknown {
  const kind = model.type === 'object' ? kindWithMembers(value) : kindOf(value);
  if (kind === 'leaf' || kind === 'list' || kind === 'keyed') return value;
  const isPlain = kind === 'record' || kind === 'array';
  let copy = value as Holder;
  for (const key of keysOf(copy, kind)) {
    const [child] = childModels(model, key);
    if (!child) continue;
    const current = readStep(value as Holder, key);
    const loaded = fromRecord(child, current, ancestors);
    if (Object.is(loaded, current)) continue;
    // Plain data is copied once, however many members change.
    if (isPlain && copy !== value) changeInPlace(copy, key, loaded);
    else if (loaded === undefined && kind === 'record') copy = removeCopy(copy, [key]) as Holder;
    else copy = writeCopy(copy, [key], loaded) as Holder;
  }
  return copy;
}

function changeInPlace(holder: Holder, key: Key, value: unknown): void {
  if (value === undefined && !Array.isArray(holder)) delete holder[key];
  else putData(holder, key, value);
}
