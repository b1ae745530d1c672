import type { ParseContextInternal } from 'zod/v4/core';
import { getOrAdd } from '../../basics/get-or-add.js';
import type { Segment } from '../../path/segment.js';
import { putData } from '../../values/holder.js';
import { limitsOf } from '../model/limits.js';
import { isRequired } from '../model/model.js';
import { modelOf } from '../model/model-of.js';
import type { FormSettings } from '../run.js';
import { conditionsOf, type Def, defOf, type Payload, type Schema, withoutCondition } from '../zod.js';
import { missing } from './check-container.js';
import type { MeantArms } from './evaluate.js';
import { keysOf, memberOf } from './json-value.js';
import type { JsonObject } from './node.js';
import { countFaults, type Fault, fault } from './verdict.js';

export interface Context extends ParseContextInternal, FormSettings {
  /** A schema further out gives the verdict, so all that is left to do is to make the output. */
  readonly isShaping?: boolean;
  readonly meant?: MeantArms;
  /** In a form, the path from the value that is checked. */
  readonly path?: readonly Segment[];
}

export type Parsing = Payload | Promise<Payload>;

/** A promise comes only from a schema of the user's, as `extend` adds one. */
export function whenParsed(parsing: Parsing, next: (payload: Payload) => Payload): Parsing {
  return parsing instanceof Promise ? parsing.then(next) : next(parsing);
}

export function report(payload: Payload, faults: readonly Fault[], context: Context): Payload {
  if (context.isShaping) return payload;
  for (const found of faults)
    payload.issues.push({ ...found, path: [...found.path] } as Payload['issues'][number]);
  return payload;
}

interface Layout {
  readonly members: readonly (readonly [string, Schema])[];
  readonly conditions: ReturnType<typeof conditionsOf>;
}

const layouts = /* @__PURE__ */ new WeakMap<Schema, Layout>();
const lengths = /* @__PURE__ */ new WeakMap<Schema, { min?: number; max?: number }>();

function layoutOf(object: Schema): Layout {
  const members = Object.entries(defOf(object).shape).map(
    ([key, member]) => [key, withoutCondition(member)] as const,
  );
  return { members, conditions: conditionsOf(object) };
}

/** Unlike zod's, it sees own members only, so that one may be called `constructor`, and it generates no code. */
export function parseObject(schema: Schema, payload: Payload, context: Context): Parsing {
  const { shape, catchall } = defOf(schema);
  const input = payload.value as JsonObject;
  const { members, conditions } = getOrAdd(layouts, schema, () => layoutOf(schema));
  const absent = conditions?.absentIn(schema, input);
  const children = new Children(payload, {}, context);
  for (const [key, member] of members)
    if (!absent?.has(key)) children.parse(key, member, memberOf(input, key));
  const others = keysOf(input).filter((key) => !Object.hasOwn(shape, key));
  if (catchall && defOf(catchall).type === 'never') {
    if (others.length > 0) report(payload, [fault('unrecognized_keys', input, { keys: others })], context);
    // A verdict from further out must still find them.
    for (const key of others) putData(payload.value as object, key, input[key]);
  } else if (catchall) for (const key of others) children.parse(key, catchall, input[key]);
  if (context.isForm) reportBlankEntries(schema, input, payload);
  return children.done();
}

/** JSON has no `undefined`, so no verdict sees an entry that a person has named and left blank. */
function reportBlankEntries(schema: Schema, input: JsonObject, payload: Payload): void {
  const model = modelOf(schema);
  if (model.type !== 'object' || !model.rest()) return;
  for (const key of Object.keys(input)) {
    if (input[key] !== undefined || model.members().has(key)) continue;
    const entry = model.restAt(key);
    if (!entry || !isRequired(entry)) continue;
    payload.issues.push({ ...missing(), path: [key] } as Payload['issues'][number]);
  }
}

export function parseList(schema: Schema, payload: Payload, context: Context): Parsing {
  const { element, items = [], rest } = defOf(schema) as Partial<Def>;
  const input = payload.value as unknown[];
  const { min, max } = getOrAdd(lengths, schema, () => limitsOf(schema) as object);
  // An emptied control leaves a hole at the end of a tuple.
  const length =
    input.length > items.length ? input.length : input.findLastIndex((item) => item !== undefined) + 1;
  report(payload, countFaults('array', input, length, [min, max]), context);
  const children = new Children(payload, input.slice(0, length), context);
  for (let at = 0; at < length; at++) {
    const item = element ?? items[at] ?? rest;
    if (item) children.parse(at, item, input[at]);
  }
  return children.done();
}

/** Gathers the outputs and the issues of a container's children. */
class Children {
  private readonly waiting: Promise<Payload>[] = [];

  constructor(
    private readonly payload: Payload,
    private readonly output: object,
    private readonly context: Context,
  ) {
    payload.value = output;
  }

  parse(key: string | number, schema: Schema, value: unknown): void {
    const { isForm, path = [] } = this.context;
    const context =
      isForm && typeof value === 'object' ? { ...this.context, path: [...path, key] } : this.context;
    const parsing = whenParsed(schema._zod.run({ value, issues: [] }, context), (child) => {
      if (value === undefined && child.issues.length > 0 && schema._zod.optin) return child;
      for (const issue of child.issues)
        this.payload.issues.push({ ...issue, path: [key, ...(issue.path ?? [])] });
      if (child.value !== undefined && key !== '__proto__') putData(this.output, key, child.value);
      return child;
    });
    if (parsing instanceof Promise) this.waiting.push(parsing);
  }

  done(): Parsing {
    return this.waiting.length === 0 ? this.payload : Promise.all(this.waiting).then(() => this.payload);
  }
}
