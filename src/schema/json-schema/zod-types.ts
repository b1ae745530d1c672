import type { ZodType } from 'zod';
import { $constructor, $ZodCheck, $ZodObject } from 'zod/v4/core';
import { getOrAdd } from '../../basics/get-or-add.js';
import { modelFor } from '../model/model-at.js';
import { modelOf } from '../model/model-of.js';
import { defOf, type Payload, type Schema } from '../zod.js';
import { faultsOf, passes } from './evaluate.js';
import { isJsonObject } from './json-value.js';
import type { Node } from './node.js';
import { type Context, type Parsing, parseList, parseObject, report, whenParsed } from './parse-container.js';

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
  return new Class(Object.assign(def, { source, checks }) as never) as ZodType;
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
  const { nodes, meant, isJoint } = sourceOf(schema);
  const input = payload.value;
  const parseChildren = childParserOf(schema, input);
  if (!parseChildren)
    return context.isShaping ? payload : report(payload, faultsOf(nodes, input, meant), context);
  if (!isJoint || context.isShaping) return parseChildren(schema, payload, context);
  const shaping = parseChildren(schema, payload, { ...context, isShaping: true });
  return whenParsed(shaping, (shaped) => judge(sourceOf(schema), input, shaped, context));
}

/**
 * The output has its defaults, and lacks the members that do not apply. The verdict is on the input, but a form's input
 * keeps what was typed in such members, so there it is on the output. An output that would not pass gives way to the input.
 */
function judge({ nodes, meant }: Source, input: unknown, shaped: Payload, context: Context): Payload {
  const outputFaults = faultsOf(nodes, shaped.value, meant);
  if (context.isForm && outputFaults.length === 0) return shaped;
  const inputFaults = faultsOf(nodes, input, meant);
  if (inputFaults.length > 0) return report(shaped, context.isForm ? outputFaults : inputFaults, context);
  if (outputFaults.length > 0) shaped.value = input;
  return shaped;
}

function childParserOf(schema: Schema, input: unknown): typeof parse | undefined {
  const { type } = defOf(schema);
  if (type === 'object') return isJsonObject(input) ? parseObject : undefined;
  if (type === 'array' || type === 'tuple') return Array.isArray(input) ? parseList : undefined;
  return type === 'union' && (isJsonObject(input) || Array.isArray(input)) ? parseOption : undefined;
}

/** The option that the tag names makes the output, or else the first that takes the value. */
function parseOption(union: Schema, payload: Payload, context: Context): Parsing {
  const model = modelOf(union);
  const tagged = model.type === 'union' && model.tag() ? modelFor(model, payload.value) : model;
  if (tagged !== model) return tagged.inner._zod.run(payload, context);
  const at = sourceOf(union).arms!.findIndex((arm) => passes([arm], payload.value));
  return defOf(union).options[at]?._zod.run(payload, context) ?? payload;
}
