import { kindOf, kindWithMembers } from '../../kinds/kind-of.js';
import { mayPass, tryNow } from '../../schema/bind/trials.js';
import type { Model, UnionModel } from '../../schema/model/model.js';
import { childModels, membersOf, modelFor } from '../../schema/model/model-at.js';
import { isPlainObject } from '../../values/built-ins.js';
import { type Holder, putData } from '../../values/holder.js';
import { checkDepth, inputOf, isInstance } from './instance-data.js';
import { fromLeaf } from './loaded-leaf.js';
import { entriesOf, plainCopy, recordOf } from './plain-copy.js';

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

const PLAIN_CLASSES: readonly unknown[] = [Array, Set, Map];

/** The containers that a value is in. If one of them is an instance, even what looks plain may be a live view of it. */
interface Surroundings {
  readonly ancestors: readonly unknown[];
  readonly isInInstance: boolean;
}

/**
 * A record as an API or an ORM gives it, as plain data in the schema's terms: an instance becomes a plain object, ISO text
 * a date, and a `null` that the schema does not take is absent. What does not convert stays, for the checks to report.
 * The record is never changed.
 */
export function fromRecord(model: Model, record: unknown): unknown {
  return load(model, record, { ancestors: [], isInInstance: false });
}

function load(model: Model, value: unknown, around: Surroundings): unknown {
  if (value === undefined || model.isComputed) return undefined;
  if (value === null) return takesNull(model) ? null : undefined;
  // A preprocessor is there to read what it is given.
  if (model.type === 'leaf') return model.isPreprocessed ? value : fromLeaf(model, value);
  if (around.ancestors.includes(value)) return value;
  const ancestors = [...around.ancestors, value];
  const arms = model.type === 'union' ? model.arms : [model];
  if (arms.some((arm) => isInstance(arm, value)))
    return load(model, inputOf(model, value), { ...around, ancestors });
  const own = modelFor(model, value);
  if (own.type === 'union' && !own.fork()) return fromUnion(own, value, around);
  const data = plainDataOf(own, value, around);
  if (!data) return value;
  const filled = withChildrenLoaded(own, data, { ancestors, isInInstance: data !== value });
  return model.type === 'list' && model.isSet && Array.isArray(filled) ? new Set(filled) : filled;
}

/** One level of a container as plain data, which is the container itself if that is safe to keep. */
function plainDataOf(model: Model, value: unknown, { isInInstance }: Surroundings): object | undefined {
  const kind = model.type === 'list' ? kindOf(value) : kindWithMembers(value);
  if (kind === 'leaf') return undefined;
  const container = value as object;
  const isMap = model.type === 'object' && model.mapKey !== undefined;
  const isPlain = isPlainObject(container) || PLAIN_CLASSES.includes(container.constructor);
  if (isPlain) return isInInstance ? plainCopy(container) : container;
  if (model.isPreprocessed) return undefined;
  if (kind === 'array' || kind === 'list' || (kind === 'keyed' && isMap)) return plainCopy(container);
  return model.type === 'list' || isMap ? undefined : recordOf(container, membersOf(model).keys());
}

function takesNull(model: Model): boolean {
  if (model.isNullable || (model.type === 'leaf' && model.kind === 'unknown' && !model.limits.format))
    return true;
  return model.isPreprocessed && mayPass(tryNow(model.schema, null));
}

/** The value stays as it is if an arm takes it so. */
function fromUnion(union: UnionModel, value: unknown, around: Surroundings): unknown {
  const readings = [];
  // A callback would take two more frames of the stack for each level of the data.
  for (const arm of union.arms) readings.push({ arm, read: load(arm, value, around) });
  if (readings.every(({ read }) => read === value)) return value;
  const taken = readings.filter(({ arm, read }) => mayPass(tryNow(arm.schema, read)));
  if (taken.length === 0) return plainDataOf(union, value, around) ?? value;
  return taken.some(({ read }) => read === value) ? value : taken[0]!.read;
}

function withChildrenLoaded(model: Model, data: object, around: Surroundings): object {
  checkDepth(around.ancestors.length - 1);
  const isList = Array.isArray(data) || data instanceof Set;
  let copy: object | undefined;
  for (const [key, current] of entriesOf(data)) {
    const fork = model.type === 'union' ? model.fork() : undefined;
    const [child] = fork?.key === key ? [fork.model] : childModels(model, key);
    const loaded = child ? load(child, current, around) : current;
    if (Object.is(loaded, current)) continue;
    // It is copied once, however many members change.
    copy ??= isList ? [...data] : plainCopy(data);
    if (copy instanceof Map) copy.set(key, loaded);
    else if (loaded === undefined && !isList) delete (copy as Holder)[key];
    else putData(copy, key, loaded);
  }
  if (!copy) return data;
  return data instanceof Set ? new Set(copy as unknown[]) : copy;
}
