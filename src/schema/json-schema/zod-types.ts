import type { ZodType } from 'zod';
import { $constructor, $ZodCheck, $ZodObject } from 'zod/v4/core';
import { getOrAdd } from '../../basics/get-or-add.js';
import type { Model } from '../model/model.js';
import { modelFor } from '../model/model-at.js';
import { modelOf } from '../model/model-of.js';
import { optionOf } from '../model/option-of.js';
import { withNoUserCode } from '../user-code.js';
import { defOf, type Payload, type Schema } from '../zod.js';
import { faultsOf, passes } from './evaluate.js';
import { isJsonObject } from './json-value.js';
import type { Node } from './node.js';
import { type Context, type Parsing, parseList, parseObject, report, whenParsed } from './parse-container.js';
import type { Fault } from './verdict.js';

// Each schema is of one of zod's own classes, whose definition tells forms and tools what it holds. Its parse is ours,
// as zod's rules differ from JSON Schema's in many small ways.

/** What a zod schema stands for. */
export interface Source {
  readonly nodes: readonly Node[];
  /** For an option of a union, the arms that lead to it. */
  readonly meant: readonly Node[];
  /** Whether some rule looks at several children together. Otherwise each child checks itself. */
  readonly isJoint?: boolean;
  /** For a union, the node of each option. */
  readonly arms?: readonly Node[];
}

interface ZodClass {
  init(schema: never, def: never): void;
}

const classes = /* @__PURE__ */ new Map<ZodClass, new (def: never) => unknown>();

/** `def` may have getters, which stay unread. */
export function zodSchema(
  Base: ZodClass,
  source: Source,
  def: { type: string; checks?: unknown[] } & Record<string, unknown>,
): ZodType {
  const Class = getOrAdd(classes, Base, () => subclassOf(Base));
  const checks = [...(def.checks ?? []), ...(source.isJoint ? [jointMark()] : [])];
  return withNoUserCode(new Class(Object.assign(def, { source, checks }) as never) as ZodType);
}

/** It tells a form to check the whole after an edit of a part. */
function jointMark(): $ZodCheck {
  const mark = new $ZodCheck({ check: 'json_schema' });
  mark._zod.check = () => {};
  return mark;
}

/** Being a class, it lasts through `.meta()`, `.refine()` and the like. */
function subclassOf(Base: ZodClass): new (def: never) => unknown {
  return $constructor<Schema>('FromJsonSchema', (schema, def) => {
    const internals = schema._zod;
    // This leaves out zod's compiler for objects, whose very probe breaches a Content Security Policy.
    internals.traits.add('$ZodObjectJIT');
    if (def.type === 'object') $ZodObject.init(schema as never, def as never);
    Base.init(schema as never, def as never);
    internals.deferred ??= [];
    internals.deferred.push(() => {
      internals.parse = (payload, context) => parse(schema, payload, context);
      if (!def.checks?.length) internals.run = internals.parse;
    });
  });
}

function sourceOf(schema: Schema): Source {
  return (schema._zod.def as unknown as { source: Source }).source;
}

function parse(schema: Schema, payload: Payload, context: Context): Parsing {
  const source = sourceOf(schema);
  const input = payload.value;
  const parseChildren = childParserOf(schema, input);
  if (context.isShaping) return parseChildren?.(schema, payload, context) ?? payload;
  if (parseChildren && !source.isJoint) return parseChildren(schema, payload, context);
  const meant = source.meant.length > 0 ? new Map([[input, source.meant]]) : undefined;
  if (!parseChildren) return report(payload, faultsOf(source.nodes, input, meant), context);
  const shaping = { ...context, isShaping: true, meant: meant ?? new Map() };
  return whenParsed(parseChildren(schema, payload, shaping), (shaped) =>
    report(shaped, judge(source.nodes, input, shaped, shaping), context),
  );
}

/**
 * The output has its defaults, and lacks the members that do not apply. The verdict is on the input, but a form's input
 * keeps what was typed in such members, so there it is on the output. An output that would not pass gives way to the input.
 */
function judge(nodes: readonly Node[], input: unknown, shaped: Payload, { isForm, meant }: Context): Fault[] {
  const outputFaults = faultsOf(nodes, shaped.value, meant);
  if (isForm && outputFaults.length === 0) return [];
  const inputFaults = faultsOf(nodes, input, meant);
  if (inputFaults.length > 0) return isForm ? outputFaults : inputFaults;
  if (outputFaults.length > 0) shaped.value = input;
  return [];
}

function childParserOf(schema: Schema, input: unknown): typeof parse | undefined {
  const { type } = defOf(schema);
  if (type === 'object') return isJsonObject(input) ? parseObject : undefined;
  if (type === 'array' || type === 'tuple') return Array.isArray(input) ? parseList : undefined;
  return type === 'union' && (isJsonObject(input) || Array.isArray(input)) ? parseOption : undefined;
}

function parseOption(union: Schema, payload: Payload, context: Context): Parsing {
  const option = optionFor(union, payload.value, context);
  if (!option) return payload;
  return whenParsed(option._zod.run(payload, context), (shaped) => {
    if (!context.meant?.has(shaped.value)) context.meant?.set(shaped.value, sourceOf(option).meant);
    return shaped;
  });
}

/** The option that the tags name. Without tags it is the one that a form shows, or else the first that takes the value. */
function optionFor(
  union: Schema,
  value: unknown,
  { isForm, preferredAt, path = [] }: Context,
): Schema | undefined {
  const reached = modelFor(modelOf(union), value);
  if (reached.type === 'object' && reached.inner !== union) return reached.inner;
  const isOpen = isForm && reached.type === 'union' && !reached.fork();
  const shown = isOpen ? optionOf(reached, value, preferredAt?.(path) as Model | undefined) : undefined;
  if (shown && shown.type !== 'leaf') return shown.inner;
  return defOf(union).options[sourceOf(union).arms!.findIndex((arm) => passes([arm], value))];
}
