import type { Segment } from '../../path/segment.js';
import type { Conventions } from '../../text/conventions.js';
import { isNot, REQUIRED, ValueIssue } from '../../text/value-issue.js';
import { isEmptyUpload } from '../../values/built-ins.js';
import { holdsAnything } from '../model/holds-anything.js';
import type { LeafModel, Model, ObjectModel } from '../model/model.js';
import type { PlacedIssue } from '../result.js';
import type { Messages } from '../wording.js';
import { needsKey, type Schema } from '../zod.js';
import { attempt } from './attempt.js';
import { convertConditional } from './convert-conditional.js';
import { convertEntries } from './convert-entries.js';
import { convertLeaf } from './convert-leaf.js';
import { convertList } from './convert-list.js';
import { convertPreprocessed, fillBlank } from './convert-preprocessed.js';
import { convertRepeated } from './convert-repeated.js';
import { convertUnion } from './convert-union.js';
import { convertUnknown } from './convert-unknown.js';
import type { Attempt, Converter } from './converter.js';
import { ABSENT, InputNode, MAX_BOUND_DEPTH, type Opener, TooDeepError } from './input-node.js';
import { describeValueIssue } from './messages.js';
import { type BuilderCompiler, objectBuilderOf } from './object-builder.js';
import { type AsyncTrials, type Trial, type TrialKey, tryNow } from './trials.js';

/** One pass over what was given, led by the schema. It converts, and leaves the checks to zod. */
export class Conversion implements Converter {
  issues: PlacedIssue[] = [];
  filled = 0;
  trail: Segment[] = [];
  tried: Map<Model, Map<InputNode, Attempt>> | undefined;

  constructor(
    private readonly opener: Opener,
    /** Whether empty text is a string, as in XML. Otherwise it is a blank. */
    readonly keepsEmptyText = false,
    private readonly trials?: AsyncTrials,
    /** The path to where the trail starts. */
    private readonly scope?: readonly Segment[],
    readonly messages?: Messages,
    readonly compileBuilder?: BuilderCompiler,
  ) {}

  convert(model: Model, node: InputNode | undefined, outer: Conventions): unknown {
    if (!node || (node.value === undefined && !node.children && !node.items)) {
      if (!model.isPreprocessed || model.isOptional) return this.#absent(model, node, outer);
      return fillBlank(
        this,
        model,
        undefined,
        attempt(this, () => this.#absent(model, node, outer)),
      );
    }
    const own = node.conventions ?? outer;
    const conventions = outer.ignoresLabels && own !== outer ? { ...own, ignoresLabels: true } : own;
    const issueCount = this.issues.length;
    const value =
      model.isPreprocessed && typeof node.value === 'string'
        ? convertPreprocessed(this, model, node, conventions)
        : this.present(model, node, conventions);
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
      if (node.isInValue && (value === '' || value === null) && holdsAnything(model))
        return this.count(value);
      if (this.isBlank(value, model)) return this.#blank(model, node, conventions);
    }
    if (model.type === 'leaf') return this.#leaf(model, node, conventions);
    // A schema that names members wants them, even of an instance that is a value or that hides them from its JSON.
    const opened =
      model.type === 'object' && model.mapKey && value instanceof Map
        ? node.openedMap(value)
        : node.opened(this.opener, model.type === 'object');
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
    const path = [...this.trail];
    const input = valueIssue === REQUIRED ? undefined : node?.value;
    const worded = model.wordedBy ? { ...model, inner: model.wordedBy } : model;
    const message = describeValueIssue(
      valueIssue,
      worded,
      input,
      [...(this.scope ?? []), ...path],
      this.messages,
    );
    this.issues.push({ path, code: valueIssue.code, message, origin: node?.origin ?? -1 });
    return ABSENT;
  }

  trial(schema: Schema, value: unknown, key: TrialKey): Trial {
    return this.trials ? this.trials.run(schema, value, key) : tryNow(schema, value);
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

  #absent(model: Model, node: InputNode | undefined, conventions: Conventions): unknown {
    // `z.string().or(z.undefined())` wants its key, as a nullable member wants its null.
    if (model.isOptional) return wantsUndefined(model) ? undefined : ABSENT;
    // An unchecked box is not posted at all.
    if (model.type === 'leaf' && model.kind === 'boolean' && !model.isNullable) return false;
    return this.#blank(model, node, conventions);
  }

  #blank(model: Model, node: InputNode | undefined, conventions: Conventions): unknown {
    if (model.isOptional) return model.type === 'object' || model.isExactlyOptional ? ABSENT : undefined;
    if (model.isNullable) return null;
    if (model.type === 'leaf') return model.options?.includes('') ? '' : this.refuse(REQUIRED, model, node);
    if (model.type === 'union' && !model.fork()) return this.refuse(REQUIRED, model, node);
    return this.container(model, new InputNode(undefined, node?.origin), conventions);
  }

  #leaf(model: LeafModel, node: InputNode, conventions: Conventions): unknown {
    if (node.children || node.items) {
      if (model.kind === 'unknown' && model.limits.format !== 'file') return convertUnknown(this, node);
      if (node.items) return convertRepeated(this, model, node.items, conventions);
      return this.convert(model, new InputNode(node.value, node.origin), conventions);
    }
    if (Array.isArray(node.value) && model.kind !== 'unknown' && node.value.length > 0)
      return convertRepeated(this, model, node.opened(this.opener)!.listed(), conventions);
    const value = convertLeaf(model, node.value, conventions);
    return value instanceof ValueIssue ? this.refuse(value, model, node) : this.count(value);
  }

  container(model: Model, node: InputNode, conventions: Conventions): unknown {
    if (model.type === 'leaf') return this.#leaf(model, node, conventions);
    if (model.type === 'union') return convertUnion(this, model, node, conventions);
    return model.type === 'list'
      ? convertList(this, model, node, conventions)
      : this.#object(model, node, conventions);
  }

  #object(model: ObjectModel, node: InputNode, conventions: Conventions): unknown {
    if (model.absentIn) return convertConditional(this, model, node, conventions);
    const builder = objectBuilderOf(model);
    const { keys, members } = builder;
    const slots = node.childrenNamed(keys);
    const values: unknown[] = keys.slice();
    for (let at = 0; at < keys.length; at++)
      values[at] = this.child(keys[at]!, members[at]!, slots[at], conventions);
    const result = builder.objectOf(values, this.compileBuilder);
    return builder.hasRest ? convertEntries(this, result, model, node, conventions) : result;
  }
}

function wantsUndefined(model: Model): boolean {
  return !model.isExactlyOptional && !holdsAnything(model) && needsKey(model.schema);
}
