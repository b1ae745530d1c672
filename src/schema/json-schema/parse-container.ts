import type { ParseContextInternal } from 'zod/v4/core';
import type { Segment } from '../../path/segment.js';
import { putData } from '../../values/holder.js';
import { limitsOf } from '../model/limits.js';
import { isRequired } from '../model/model.js';
import { modelOf } from '../model/model-of.js';
import type { FormSettings } from '../run.js';
import { conditionsOf, type Def, defOf, type Payload, type Schema, withoutCondition } from '../zod.js';
import { missing } from './check-container.js';
import type { MeantArms } from './evaluate.js';
import { memberOf } from './json-value.js';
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
export type Parse = (payload: Payload, context: Context) => Parsing;
type Internals = Schema['_zod'];

/** A promise comes only from a schema of the user's, as `extend` adds one. */
export function whenParsed(parsing: Parsing, next: (payload: Payload) => Payload): Parsing {
  return parsing instanceof Promise ? parsing.then(next) : next(parsing);
}

export function report(payload: Payload, faults: readonly Fault[]): Payload {
  for (const found of faults)
    payload.issues.push({ ...found, path: [...found.path] } as Payload['issues'][number]);
  return payload;
}

/** Unlike zod's, it sees own members only, so that one may be called `constructor`, and it generates no code. */
export function objectParser(schema: Schema): Parse {
  const { shape, catchall } = defOf(schema);
  const members = Object.keys(shape).map((key) => ({ key, member: withoutCondition(shape[key]!)._zod }));
  const conditions = conditionsOf(schema);
  const rest = catchall?._zod;
  const isClosed = rest?.def.type === 'never';
  return (payload, context) => {
    const input = payload.value as JsonObject;
    const absent = conditions?.absentIn(schema, input);
    const children = new Children(payload, {}, context);
    for (const { key, member } of members)
      if (!absent?.has(key)) children.parse(key, member, memberOf(input, key));
    if (isClosed) refuseOthers(shape, input, payload, context);
    else if (rest)
      for (const key of Object.keys(input)) {
        const value = Object.hasOwn(shape, key) ? undefined : input[key];
        if (value !== undefined) children.parse(key, rest, value);
      }
    if (context.isForm) reportBlankEntries(schema, input, payload);
    return children.done();
  };
}

function refuseOthers(shape: object, input: JsonObject, payload: Payload, context: Context): void {
  const keys = Object.keys(input).filter((key) => !Object.hasOwn(shape, key) && input[key] !== undefined);
  if (keys.length > 0 && !context.isShaping) report(payload, [fault('unrecognized_keys', input, { keys })]);
  // A verdict from further out must still find them.
  for (const key of keys) putData(payload.value as object, key, input[key]);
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

export function listParser(schema: Schema): Parse {
  const { element, items = [], rest } = defOf(schema) as Partial<Def>;
  const { min, max } = limitsOf(schema) as { min?: number; max?: number };
  return (payload, context) => {
    const input = payload.value as unknown[];
    // An emptied control leaves a hole at the end of a tuple.
    const length =
      input.length > items.length ? input.length : input.findLastIndex((item) => item !== undefined) + 1;
    if (!context.isShaping) report(payload, countFaults('array', input, length, min, max));
    const children = new Children(payload, input.slice(0, length), context);
    for (let at = 0; at < length; at++) {
      const item = element ?? items[at] ?? rest;
      if (item) children.parse(at, item._zod, input[at]);
    }
    return children.done();
  };
}

/** Gathers the outputs and the issues of a container's children. */
class Children {
  private waiting: Promise<void>[] | undefined;

  constructor(
    private readonly payload: Payload,
    private readonly output: object,
    private readonly context: Context,
  ) {
    payload.value = output;
  }

  parse(key: string | number, schema: Internals, value: unknown): void {
    let { context } = this;
    if (context.isForm && typeof value === 'object')
      context = { ...context, path: [...(context.path ?? []), key] };
    const parsing = schema.run({ value, issues: [] }, context);
    if (parsing instanceof Promise) this.wait(key, schema, value, parsing);
    else this.add(key, schema, value, parsing);
  }

  done(): Parsing {
    return this.waiting ? Promise.all(this.waiting).then(() => this.payload) : this.payload;
  }

  private wait(key: string | number, schema: Internals, value: unknown, parsing: Promise<Payload>): void {
    this.waiting ??= [];
    this.waiting.push(parsing.then((child) => this.add(key, schema, value, child)));
  }

  private add(key: string | number, schema: Internals, value: unknown, child: Payload): void {
    if (child.issues.length > 0) {
      if (value === undefined && schema.optin) return;
      for (const issue of child.issues)
        this.payload.issues.push({ ...issue, path: [key, ...(issue.path ?? [])] });
    }
    if (child.value === undefined) return;
    if (typeof key === 'number') (this.output as unknown[])[key] = child.value;
    else if (key !== '__proto__') putData(this.output, key, child.value);
  }
}
