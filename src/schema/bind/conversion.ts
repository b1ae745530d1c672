import type { Segment } from '../../path/segment.js';
import type { Conventions } from '../../text/conventions.js';
import { isNot, REQUIRED, Refusal } from '../../text/refusal.js';
import { isEmptyUpload } from '../../values/built-ins.js';
import { putData } from '../../values/holder.js';
import type { LeafModel, ListModel, Model, ObjectModel } from '../model/model.js';
import type { Problem } from '../result.js';
import { assemblerOf } from './assembler.js';
import { convertLeaf } from './convert-leaf.js';
import { ABSENT, Given, MAX_BOUND_DEPTH, TooDeep } from './given.js';
import { describeRefusal } from './messages.js';
import { convertOpen, convertPreprocessed, convertRepeated, convertUnion, type Trial } from './trials.js';

/** One pass over what was given, led by the schema. It converts, and leaves the checks to zod. */
export class Conversion {
  problems: Problem[] = [];
  /** The number of values so far that were not blank. */
  filled = 0;
  readonly trail: Segment[] = [];
  /** What `convertUnion` has found, so that nested unions do not try their arms over and over. */
  tried: Map<Given, Map<Model, Trial>> | undefined;

  constructor(
    /** Whether empty text is a string, as in XML. Otherwise it is a blank. */
    readonly keepsEmptyText = false,
  ) {}

  convert(model: Model, given: Given | undefined, outer: Conventions): unknown {
    if (!given || (given.value === undefined && !given.children && !given.items))
      return this.absent(model, given, outer);
    const conventions = given.conventions ?? outer;
    if (model.isPreprocessed && typeof given.value === 'string')
      return convertPreprocessed(this, model, given, conventions);
    const count = this.problems.length;
    const value = this.present(model, given, conventions);
    if (!model.catches || this.problems.length === count) return value;
    this.problems.length = count;
    return undefined;
  }

  present(model: Model, given: Given, conventions: Conventions): unknown {
    const { value } = given;
    if (given.exists) this.filled++;
    // A reader may know already that a cell is bad.
    if (value instanceof Refusal) return this.refuse(value, model, given);
    if (!given.children && !given.items) {
      if (value === null && model.isNullable) return this.count(null);
      if (this.isBlank(value, model)) return this.blank(model, given, conventions);
    }
    if (model.type === 'leaf') return this.leaf(model, given, conventions);
    const opened = given.opened();
    if (opened) this.filled++;
    else if (model.type === 'object' && !this.isBlank(value, model))
      return this.refuse(isNot(String(value as string), 'a group of values'), model, given);

    const { filled } = this;
    const count = this.problems.length;
    const result = this.container(model, opened ?? given, conventions);
    if (opened || given.exists || this.filled > filled || !(model.isOptional || model.isNullable))
      return result;
    this.problems.length = count;
    return model.isOptional ? ABSENT : null;
  }

  child(key: Segment, model: Model, given: Given | undefined, conventions: Conventions): unknown {
    // Most of any input is text that converts at once.
    if (
      model.type === 'leaf' &&
      given?.isPlainText &&
      !model.isPreprocessed &&
      this.trail.length < MAX_BOUND_DEPTH
    ) {
      const converted = convertLeaf(model, given.value, given.conventions ?? conventions);
      if (!(converted instanceof Refusal)) return this.count(converted);
    }
    if (this.trail.push(key) > MAX_BOUND_DEPTH) throw new TooDeep();
    const value = this.convert(model, given, conventions);
    this.trail.pop();
    return value;
  }

  refuse(refusal: Refusal, model: Model, given: Given | undefined): typeof ABSENT {
    if (refusal !== REQUIRED) this.filled++;
    const message = describeRefusal(refusal, model, refusal === REQUIRED ? undefined : given?.value);
    this.problems.push({ path: [...this.trail], code: refusal.code, message, origin: given?.origin ?? -1 });
    return ABSENT;
  }

  count<T>(value: T): T {
    this.filled++;
    return value;
  }

  isBlank(value: unknown, model: Model): boolean {
    if (typeof value !== 'string')
      return value == null || (typeof value === 'object' && isEmptyUpload(value));
    if (model.type === 'union') return model.arms.every((arm) => this.isBlank(value, arm));
    if (model.type === 'leaf' && (model.kind === 'string' || model.kind === 'unknown'))
      return value === '' && !this.keepsEmptyText;
    return value.trim() === '';
  }

  private absent(model: Model, given: Given | undefined, conventions: Conventions): unknown {
    if (model.isOptional) return ABSENT;
    // An unchecked box is not posted at all.
    if (model.type === 'leaf' && model.kind === 'boolean' && !model.isNullable) return false;
    return this.blank(model, given, conventions);
  }

  private blank(model: Model, given: Given | undefined, conventions: Conventions): unknown {
    if (model.isOptional) return model.type === 'object' || model.isExactlyOptional ? ABSENT : undefined;
    if (model.isNullable) return null;
    if (model.type === 'leaf') return model.options?.includes('') ? '' : this.refuse(REQUIRED, model, given);
    if (model.type === 'union' && !model.tag()) return this.refuse(REQUIRED, model, given);
    return this.container(model, new Given(undefined, given?.origin), conventions);
  }

  private leaf(model: LeafModel, given: Given, conventions: Conventions): unknown {
    if (given.children || given.items) {
      if (model.kind === 'unknown' && model.limits.format !== 'file') return convertOpen(this, given);
      if (given.items) return convertRepeated(this, model, given.items, conventions);
      return this.convert(model, new Given(given.value, given.origin), conventions);
    }
    if (Array.isArray(given.value) && model.kind !== 'unknown' && given.value.length > 0)
      return convertRepeated(this, model, given.opened()!.listed(), conventions);
    const value = convertLeaf(model, given.value, conventions);
    return value instanceof Refusal ? this.refuse(value, model, given) : this.count(value);
  }

  container(model: Model, given: Given, conventions: Conventions): unknown {
    if (model.type === 'leaf') return this.leaf(model, given, conventions);
    if (model.type === 'union') return convertUnion(this, model, given, conventions);
    return model.type === 'list'
      ? this.list(model, given, conventions)
      : this.object(model, given, conventions);
  }

  private object(model: ObjectModel, given: Given, conventions: Conventions): unknown {
    const assembler = assemblerOf(model);
    const { keys, members } = assembler;
    const slots = given.childrenNamed(keys);
    const values: unknown[] = keys.slice();
    for (let at = 0; at < keys.length; at++)
      values[at] = this.child(keys[at]!, members[at]!, slots[at], conventions);
    const result = assembler.objectOf(values);
    const rest = model.rest();
    return rest ? this.withEntries(result, model, rest, given, conventions) : result;
  }

  private withEntries(
    result: object,
    model: ObjectModel,
    rest: Model,
    { children }: Given,
    conventions: Conventions,
  ): unknown {
    const members = model.members();
    const { mapKey } = model;
    const map = mapKey && new Map();
    for (const [key, given] of children ?? []) {
      if (members.has(key) || (key === '__proto__' && !map)) continue;
      const { filled } = this;
      const count = this.problems.length;
      const value = this.child(key, rest, given, conventions);
      // A blank under a key that the schema does not name is no entry.
      if (this.filled === filled) this.problems.length = count;
      else if (value !== ABSENT && !map) putData(result, key, value);
      else if (value !== ABSENT) {
        const entryKey = this.child(key, mapKey!, new Given(key, given.origin), conventions);
        if (entryKey !== ABSENT) map!.set(entryKey, value);
      }
    }
    return map ?? result;
  }

  private list(model: ListModel, given: Given, conventions: Conventions): unknown {
    const positions = model.positions();
    const rest = model.rest();
    let items = given.listed();
    if (!this.isBlank(given.value, model)) items = [new Given(given.value, given.origin), ...items];
    // In a tuple an index is a name, so a gap stays.
    if (positions.length > 0 && given.children) {
      const named = positions.map((_, at) => given.children!.get(String(at)) ?? new Given());
      items = named.concat(items.filter((item) => !named.includes(item)));
    }
    const result: unknown[] = [];
    const kept: Given[] = [];
    let length = 0;
    for (let at = 0; at < Math.max(items.length, positions.length); at++) {
      const { filled } = this;
      const count = this.problems.length;
      const itemModel = positions[at] ?? rest;
      // An item too many for a tuple is left for zod to report.
      const value = itemModel
        ? this.child(result.length, itemModel, items[at]?.build?.() ?? items[at], conventions)
        : items[at]!.value;
      const isFilled = itemModel ? this.filled > filled : !this.isBlank(value, model);
      const isOptional = itemModel !== undefined && (itemModel.isOptional || itemModel.isNullable);
      if (!isFilled && !isOptional && at >= positions.length) {
        this.problems.length = count;
        continue;
      }
      result.push(value === ABSENT ? undefined : value);
      kept.push(items[at]!);
      // Blanks that may stand in a list stay, except at its end.
      if (isFilled || (at < positions.length && !itemModel!.isOptional)) length = result.length;
    }
    result.length = length;
    given.kept = kept;
    return model.isSet ? new Set(result) : result;
  }
}
