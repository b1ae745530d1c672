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
import {
  type Context,
  listParser,
  objectParser,
  type Parse,
  type Parsing,
  report,
  whenParsed,
} from './parse-container.js';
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

/** For each type that has children: which values have them, and what parses those. */
const CONTENTS: Readonly<Record<string, { fits: (value: unknown) => boolean; parserOf: typeof parserOf }>> = {
  object: { fits: isJsonObject, parserOf: objectParser },
  array: { fits: Array.isArray, parserOf: listParser },
  tuple: { fits: Array.isArray, parserOf: listParser },
  union: { fits: (value) => isJsonObject(value) || Array.isArray(value), parserOf: optionParser },
};

/** The `when` of a check that only describes a field. The nodes enforce what it says. */
export const neverRuns = (): boolean => false;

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
  const mark = new $ZodCheck({ check: 'json_schema', when: neverRuns });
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
      internals.parse = parserOf(schema);
      if ((def.checks ?? []).every((check) => check._zod.def.when === neverRuns))
        internals.run = internals.parse;
    });
  });
}

function sourceOf(schema: Schema): Source {
  return (schema._zod.def as unknown as { source: Source }).source;
}

function parserOf(schema: Schema): Parse {
  const { nodes, meant: arms, isJoint } = sourceOf(schema);
  const { type } = defOf(schema);
  const hasChildren = CONTENTS[type]?.fits;
  let parseChildren: Parse | undefined;
  return (payload, context) => {
    const input = payload.value;
    const meant = arms.length > 0 ? new Map([[input, arms]]) : undefined;
    if (!hasChildren?.(input))
      return context.isShaping ? payload : report(payload, faultsOf(nodes, input, meant));
    parseChildren ??= CONTENTS[type]!.parserOf(schema);
    if (context.isShaping || !isJoint) return parseChildren(payload, context);
    return parseJointly(parseChildren, nodes, payload, {
      ...context,
      isShaping: true,
      meant: meant ?? new Map(),
    });
  };
}

function parseJointly(parse: Parse, nodes: readonly Node[], payload: Payload, shaping: Context): Parsing {
  const input = payload.value;
  return whenParsed(parse(payload, shaping), (shaped) =>
    report(shaped, judge(nodes, input, shaped, shaping)),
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

function optionParser(union: Schema): Parse {
  return (payload, context) => {
    const option = optionFor(union, payload.value, context);
    if (!option) return payload;
    return whenParsed(option._zod.run(payload, context), (shaped) => {
      if (!context.meant?.has(shaped.value)) context.meant?.set(shaped.value, sourceOf(option).meant);
      return shaped;
    });
  };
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
