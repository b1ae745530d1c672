import { PLANNED_DEPTH } from '../accessor/limits.js';
import { Walk } from '../kinds/walk.js';
import type { Segment } from '../path/segment.js';
import type { Holder } from '../values/holder.js';
import { isBareDate, isPlainDate, isPlainList, isPlainRecord } from './plain-kind.js';
import { Plan } from './plan.js';

const INSPECT = /* @__PURE__ */ Symbol.for('nodejs.util.inspect.custom');

/** A small job ends before it could meet shared objects too often, and need not pay for metering that. */
const UNMETERED_VISITS = 1000;
const FEW = 16;

/** The keys of a container's children. For all the items of an array, there are none to list. */
export type Keys = readonly Segment[] | undefined;

export const NO_KEYS: Keys = [];

/**
 * The rules of one walk by a plan: it takes plain objects, dense arrays and dates, to a fixed depth. At anything else it gives up,
 * and the general engine does the whole job. So a walk writes nothing, and what it gives after that is of no use.
 */
export class PlainWalk {
  hasGivenUp = false;
  /** How many children the walk has been given to visit. */
  size = 0;
  private meter: Walk | undefined = undefined;
  private few: object[] | undefined = undefined;
  private many: Set<object> | undefined = undefined;

  /** The keys at which a plan may match in an object. Without a plan, all of them. */
  keysIn(value: object, plan: Plan | undefined, depth: number): Keys {
    if (this.hasGivenUp || depth >= PLANNED_DEPTH || plan?.hasSpecialName) return this.giveUp();
    let keys: Keys;
    if (isPlainRecord(value)) keys = this.keysInRecord(value, plan);
    else if (isPlainList(value)) keys = this.keysInArray(value, plan);
    else return isPlainDate(value) && !(plan && namesMemberOf(value, plan)) ? NO_KEYS : this.giveUp();
    this.count(value, (keys ?? (value as unknown[])).length);
    return keys;
  }

  /**
   * Whether an object is a plain one with only its listed members to look at, as most are under `..`. A `for…in` loop reads those
   * several times faster than one over `keysIn`. The job that takes this road gives their number to `count`.
   */
  isListed(value: Holder, plan: Plan, depth: number): boolean {
    return plan.onlyListsChildren && !this.hasGivenUp && depth < PLANNED_DEPTH && isPlainRecord(value);
  }

  /** As `keysIn`, for `pick` and `omit`. They heed what an object hides, and a wildcard of `omit` reaches fields that are not listed. */
  keysToSelect(value: object, plan: Plan, depth: number): Keys {
    const keys = this.keysIn(value, plan, depth);
    if (keys === NO_KEYS) return this.hasGivenUp || !isBareDate(value) ? this.giveUp() : keys;
    if (hasOwnView(value as Holder)) return this.giveUp();
    if (!plan.listsChildren) return keys;
    const isAllListed = keys ? hasOnlyKeys(value, keys.length) : hasOnlyItems(value as unknown[]);
    return isAllListed ? keys : this.giveUp();
  }

  /** Whether to search a child for matches to read or write. A path also goes into text and functions, which a plan does not. */
  enters(child: unknown, plan: Plan): child is Holder {
    if (typeof child === 'object') return child !== null && !plan.isEnd;
    if (plan.names.length > 0 && child !== undefined && namesMemberOf(child, plan)) this.giveUp();
    else if (typeof child === 'function' && !plan.isEnd) this.giveUp();
    return false;
  }

  /** Notes an object that is to be copied or written to. The general engine does that once for all paths to it. */
  claim(object: object): void {
    this.few ??= [];
    const isKnown = this.few.includes(object) || this.many?.has(object);
    if (isKnown) this.giveUp();
    else if (this.few.length < FEW) this.few.push(object);
    else {
      this.many ??= new Set();
      this.many.add(object);
    }
  }

  /** Notes how many children of an object are visited. */
  count(container: object, size: number): void {
    this.size += size;
    if (this.size < UNMETERED_VISITS) return;
    this.meter ??= new Walk('match');
    if (!this.meter.tally(container, size)) this.giveUp();
  }

  giveUp(): Keys {
    this.hasGivenUp = true;
    return NO_KEYS;
  }

  private keysInRecord(record: Holder, plan: Plan | undefined): Keys {
    if (!plan || plan.names.length === 0) return !plan || plan.listsChildren ? Object.keys(record) : [];
    // A name may be an entry of a keyed collection, or a member that is not listed.
    if (typeof record.has === 'function') return this.giveUp();
    if (!plan.listsChildren) return plan.names;
    const isUnlisted = (name: Segment): boolean =>
      name in record &&
      (typeof name === 'symbol' || !Object.prototype.propertyIsEnumerable.call(record, name));
    return plan.names.some(isUnlisted) ? this.giveUp() : Object.keys(record);
  }

  private keysInArray(list: unknown[], plan: Plan | undefined): Keys {
    if (plan?.hasMemberName && namesMemberOf(list, plan)) return this.giveUp();
    return !plan || plan.listsChildren || plan.dependsOnData ? undefined : plan.names;
  }
}

/** Whether a name that a plan has outright finds something, other than an item of an array. */
export function namesMemberOf(value: unknown, { names }: Plan): boolean {
  const isList = Array.isArray(value);
  return names.some((name) => !(isList && Number.isInteger(name)) && name in Object(value));
}

/** Whether an object says for itself what JSON or the console shows of it. */
function hasOwnView(value: Holder): boolean {
  return value.toJSON !== undefined || value[INSPECT] !== undefined;
}

/** Whether an object has no other own members than this many with names. */
export function hasOnlyKeys(record: object, count: number): boolean {
  return (
    Object.getOwnPropertyNames(record).length === count && Object.getOwnPropertySymbols(record).length === 0
  );
}

/** Whether an array has no hole and no other member. Its own keys are its indexes, then `length`, then the rest. */
export function hasOnlyItems(list: readonly unknown[]): boolean {
  const keys = Reflect.ownKeys(list);
  return keys.length === list.length + 1 && keys[list.length] === 'length';
}
