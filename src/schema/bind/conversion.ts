import type { Segment } from '../../path/segment.js';
import type { Conventions } from '../../text/conventions.js';
import { isNot, REQUIRED, ValueIssue } from '../../text/value-issue.js';
import { isEmptyUpload } from '../../values/built-ins.js';
import { putData } from '../../values/holder.js';
import { kindOf, kindWithMembers } from '../../values/kind.js';
import type { LeafModel, ListModel, Model, ObjectModel } from '../model/model.js';
import type { PlacedIssue } from '../result.js';
import { convertLeaf } from './convert-leaf.js';
import { convertPreprocessed } from './convert-preprocessed.js';
import { convertRepeated } from './convert-repeated.js';
import { convertUnknown } from './convert-unknown.js';
import type { Attempt, Converter } from './converter.js';
import { ABSENT, InputNode, MAX_BOUND_DEPTH, TooDeepError } from './input-node.js';
import { describeValueIssue } from './messages.js';
import { objectBuilderOf } from './object-builder.js';
import { convertUnion } from './union-arms.js';

/** One pass over what was given, led by the schema. It converts, and leaves the checks to zod. */
export class Conversion implements Converter {
  issues: PlacedIssue[] = [];
  filled = 0;
  readonly trail: Segment[] = [];
  tried: Map<InputNode, Map<Model, Attempt>> | undefined;

  constructor(
    /** Whether empty text is a string, as in XML. Otherwise it is a blank. */
    readonly keepsEmptyText = false,
  ) {}

  convert(model: Model, node: InputNode | undefined, outer: Conventions): unknown {
    if (!node || (node.value === undefined && !node.children && !node.items))
      return this.absent(model, node, outer);
    const conventions = node.conventions ?? outer;
    if (model.isPreprocessed && typeof node.value === 'string')
      return convertPreprocessed(this, model, node, conventions);
    const issueCount = this.issues.length;
    const value = this.present(model, node, conventions);
    if (!model.catches || this.issues.length === issueCount) return value;
    this.issues.length = issueCount;
    return undefined;
  }

  present(model: Model, node: InputNode, conventions: Conventions): unknown {
    const { value } = node;
    if (node.exists) this.filled++;
    // A reader may know already that a cell is bad.
    if (value instanceof ValueIssue) return this.refuse(value, model, node);
    if (!node.children && !node.items) {
      if (value === null && model.isNullable) return this.count(null);
      if (this.isBlank(value, model)) return this.blank(model, node, conventions);
    }
    if (model.type === 'leaf') return this.leaf(model, node, conventions);
    // A schema that names members wants them, even of an instance that is a value or that hides them from its JSON.
    const opened = node.opened(model.type === 'object' ? kindWithMembers : kindOf);
    if (opened) this.filled++;
    else if (model.type === 'object' && !this.isBlank(value, model))
      return this.refuse(isNot(String(value as string), 'a group of values'), model, node);

    const { filled } = this;
    const issueCount = this.issues.length;
    const result = this.container(model, opened ?? node, conventions);
    const isGiven = opened !== undefined || node.exists || this.filled > filled;
    if (isGiven || !(model.isOptional || model.isNullable)) return result;
    // A group that may be left out and is all blank is left out, and so are the issues of its blanks.
    this.issues.length = issueCount;
    return model.isOptional ? ABSENT : null;
  }

  child(key: Segment, model: Model, node: InputNode | undefined, conventions: Conventions): unknown {
    // Most of any input is text that converts at once. This runs for every cell, so it skips the trail.
    if (
      model.type === 'leaf' &&
      node?.isPlainText &&
      !model.isPreprocessed &&
      this.trail.length < MAX_BOUND_DEPTH
    ) {
      const converted = convertLeaf(model, node.value, node.conventions ?? conventions);
      if (!(converted instanceof ValueIssue)) return this.count(converted);
    }
    this.trail.push(key);
    if (this.trail.length > MAX_BOUND_DEPTH) throw new TooDeepError();
    const value = this.convert(model, node, conventions);
    this.trail.pop();
    return value;
  }

  refuse(valueIssue: ValueIssue, model: Model, node: InputNode | undefined): typeof ABSENT {
    if (valueIssue !== REQUIRED) this.filled++;
    const message = describeValueIssue(valueIssue, model, valueIssue === REQUIRED ? undefined : node?.value);
    this.issues.push({ path: [...this.trail], code: valueIssue.code, message, origin: node?.origin ?? -1 });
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

  private absent(model: Model, node: InputNode | undefined, conventions: Conventions): unknown {
    if (model.isOptional) return ABSENT;
    // An unchecked box is not posted at all.
    if (model.type === 'leaf' && model.kind === 'boolean' && !model.isNullable) return false;
    return this.blank(model, node, conventions);
  }

  private blank(model: Model, node: InputNode | undefined, conventions: Conventions): unknown {
    if (model.isOptional) return model.type === 'object' || model.isExactlyOptional ? ABSENT : undefined;
    if (model.isNullable) return null;
    if (model.type === 'leaf') return model.options?.includes('') ? '' : this.refuse(REQUIRED, model, node);
    if (model.type === 'union' && !model.tag()) return this.refuse(REQUIRED, model, node);
    return this.container(model, new InputNode(undefined, node?.origin), conventions);
  }

  private leaf(model: LeafModel, node: InputNode, conventions: Conventions): unknown {
    if (node.children || node.items) {
      if (model.kind === 'unknown' && model.limits.format !== 'file') return convertUnknown(this, node);
      if (node.items) return convertRepeated(this, model, node.items, conventions);
      return this.convert(model, new InputNode(node.value, node.origin), conventions);
    }
    if (Array.isArray(node.value) && model.kind !== 'unknown' && node.value.length > 0)
      return convertRepeated(this, model, node.opened()!.listed(), conventions);
    const value = convertLeaf(model, node.value, conventions);
    return value instanceof ValueIssue ? this.refuse(value, model, node) : this.count(value);
  }

  container(model: Model, node: InputNode, conventions: Conventions): unknown {
    if (model.type === 'leaf') return this.leaf(model, node, conventions);
    if (model.type === 'union') return convertUnion(this, model, node, conventions);
    return model.type === 'list'
      ? this.list(model, node, conventions)
      : this.object(model, node, conventions);
  }

  private object(model: ObjectModel, node: InputNode, conventions: Conventions): unknown {
    const builder = objectBuilderOf(model);
    const { keys, members } = builder;
    const slots = node.childrenNamed(keys);
    const values: unknown[] = keys.slice();
    for (let at = 0; at < keys.length; at++)
      values[at] = this.child(keys[at]!, members[at]!, slots[at], conventions);
    const result = builder.objectOf(values);
    const rest = model.rest();
    return rest ? this.withEntries(result, model, rest, node, conventions) : result;
  }

  private withEntries(
    result: object,
    model: ObjectModel,
    rest: Model,
    { children }: InputNode,
    conventions: Conventions,
  ): unknown {
    const members = model.members();
    const { mapKey } = model;
    const map = mapKey && new Map();
    for (const [key, node] of children ?? []) {
      if (members.has(key) || (key === '__proto__' && !map)) continue;
      const { filled } = this;
      const issueCount = this.issues.length;
      const value = this.child(key, rest, node, conventions);
      // A blank under a key that the schema does not name is no entry.
      if (this.filled === filled) {
        this.issues.length = issueCount;
        continue;
      }
      if (value === ABSENT) continue;
      if (map) {
        const entryKey = this.child(key, mapKey, new InputNode(key, node.origin), conventions);
        if (entryKey !== ABSENT) map.set(entryKey, value);
      } else {
        putData(result, key, value);
      }
    }
    return map ?? result;
  }

  private list(model: ListModel, node: InputNode, conventions: Conventions): unknown {
    const positions = model.positions();
    const rest = model.rest();
    let items = node.listed();
    if (!this.isBlank(node.value, model)) items = [new InputNode(node.value, node.origin), ...items];
    if (positions.length > 0 && node.children) items = inTupleOrder(items, node.children, positions);

    const result: unknown[] = [];
    const kept: InputNode[] = [];
    let neededLength = 0;
    for (let at = 0; at < Math.max(items.length, positions.length); at++) {
      const { filled } = this;
      const issueCount = this.issues.length;
      const itemModel = positions[at] ?? rest;
      // An item too many for a tuple is left for zod to report.
      const value = itemModel
        ? this.child(result.length, itemModel, items[at]?.build?.() ?? items[at], conventions)
        : items[at]!.value;
      const isFilled = itemModel ? this.filled > filled : !this.isBlank(value, model);
      const mayBeBlank = itemModel?.isOptional || itemModel?.isNullable;
      const isPosition = at < positions.length;
      if (!isFilled && !mayBeBlank && !isPosition) {
        this.issues.length = issueCount;
        continue;
      }
      result.push(value === ABSENT ? undefined : value);
      kept.push(items[at]!);
      // Blanks that may stand in a list stay, except at its end.
      if (isFilled || (isPosition && !itemModel!.isOptional)) neededLength = result.length;
    }
    result.length = neededLength;
    node.kept = kept;
    return model.isSet ? new Set(result) : result;
  }
}

/** In a tuple an index is a name, so a gap stays. Items that name no position come last. */
function inTupleOrder(
  items: readonly InputNode[],
  children: ReadonlyMap<string, InputNode>,
  positions: readonly Model[],
): InputNode[] {
  const named = positions.map((_, at) => children.get(String(at)) ?? new InputNode());
  return named.concat(items.filter((item) => !named.includes(item)));
}
