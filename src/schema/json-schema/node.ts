import { getOrAdd } from '../../basics/get-or-add.js';

export type Draft = 'draft-07' | 'draft-2019-09' | 'draft-2020-12' | 'openapi-3.0' | 'openapi-3.1';
export type JsonType = 'null' | 'boolean' | 'number' | 'integer' | 'string' | 'array' | 'object';
export type JsonObject = Readonly<Record<string, unknown>>;

/** A compiled `pattern`. */
export interface Matcher {
  test(text: string): boolean;
}

/** The keywords that hold no schema, once `keywords.ts` has found them well formed. */
export interface Keywords {
  readonly minimum?: number;
  readonly maximum?: number;
  readonly exclusiveMinimum?: number | boolean;
  readonly exclusiveMaximum?: number | boolean;
  readonly multipleOf?: number;
  readonly minLength?: number;
  readonly maxLength?: number;
  readonly minItems?: number;
  readonly maxItems?: number;
  readonly minContains?: number;
  readonly maxContains?: number;
  readonly minProperties?: number;
  readonly maxProperties?: number;
  readonly uniqueItems?: boolean;
  readonly nullable?: boolean;
  readonly required?: readonly string[];
  readonly pattern?: string;
  readonly format?: string;
  readonly [keyword: string]: unknown;
}

export interface NumberBound {
  readonly side: 'minimum' | 'maximum';
  readonly value: number;
  readonly inclusive: boolean;
}

/** An `anyOf` or a `oneOf`. */
export interface Choice {
  readonly arms: readonly Node[];
  readonly isExclusive: boolean;
  /** The member that a `discriminator` names. */
  readonly tag?: string;
}

/** An `if` with its `then` and `else`, or a dependency, whose test is that a member is there. */
export interface Conditional {
  readonly test: Node;
  readonly whenTrue: Node | undefined;
  readonly whenFalse: Node | undefined;
}

/** One schema, with its references followed and the drafts' spellings made one. Nodes may form cycles. */
export interface Node {
  readonly id: number;
  readonly pointer: string;
  keywords: Keywords;
  /** Whether it is the schema `false`. */
  isNever?: boolean;
  /** Whether a `$ref` leads here, so that one value may come to it by many ways. */
  isShared?: boolean;
  /** Whether it describes a request of an API, which need not send what is read-only. */
  isRequest?: boolean;
  types?: readonly JsonType[] | undefined;
  /** What `const` and `enum` allow, each under its `jsonKey`. */
  values?: ReadonlyMap<string, unknown> | undefined;
  pattern?: Matcher | undefined;
  checksFormat?: boolean;
  /** All that bound a number, once one has been checked. */
  bounds?: readonly NumberBound[];

  /** What `$ref` and `allOf` add. */
  readonly all: Node[];
  readonly choices: Choice[];
  readonly conditionals: Conditional[];
  not?: Node | undefined;

  properties?: ReadonlyMap<string, Node> | undefined;
  patternProperties?: readonly (readonly [Matcher, Node])[] | undefined;
  additionalProperties?: Node | undefined;
  unevaluatedProperties?: Node | undefined;
  propertyNames?: Node | undefined;

  prefixItems?: readonly Node[] | undefined;
  items?: Node | undefined;
  unevaluatedItems?: Node | undefined;
  contains?: Node | undefined;
  /** From 2020-12, an item that `contains` matches counts as evaluated. */
  containsEvaluates?: boolean;
}

let lastId = 0;

export function newNode(pointer: string, settings?: Partial<Node>): Node {
  lastId++;
  return { id: lastId, pointer, keywords: {}, all: [], choices: [], conditionals: [], ...settings };
}

export function idsOf(nodes: readonly Node[]): string {
  return nodes.map(({ id }) => id).join();
}

const derived = /* @__PURE__ */ new WeakMap<Node, Map<string, Node>>();

/** A node that is made of others. It is made once, or a schema that recurs through it would never come back to itself. */
export function nodeFrom(purpose: string, sources: readonly Node[], settings: Partial<Node>): Node {
  const known = getOrAdd(derived, sources[0]!, () => new Map<string, Node>());
  return getOrAdd(known, `${purpose} ${idsOf(sources)}`, () => newNode(sources[0]!.pointer, settings));
}

/** The nodes that a value must pass to pass these: themselves, and what `$ref` and `allOf` add. The outer come first. */
export function partsOf(nodes: readonly Node[]): Node[] {
  const parts = new Set<Node>();
  const add = (node: Node): void => {
    if (parts.has(node)) return;
    parts.add(node);
    node.all.forEach(add);
  };
  nodes.forEach(add);
  return [...parts];
}

/** The nodes that look at the same value as this one. */
export function nodesInPlace({ all, choices, conditionals, not }: Node): Node[] {
  return [
    ...all,
    ...choices.flatMap(({ arms }) => arms),
    ...conditionals.flatMap(({ test, whenTrue, whenFalse }) => [test, whenTrue, whenFalse]),
    not,
  ].filter((node) => node !== undefined);
}

/** What a node says of one member, leaving `unevaluatedProperties` aside. */
export function nodesOfMember(node: Node, key: string): Node[] {
  const named = node.properties?.get(key);
  const found = named ? [named] : [];
  for (const [pattern, member] of node.patternProperties ?? []) if (pattern.test(key)) found.push(member);
  return found.length === 0 && node.additionalProperties ? [node.additionalProperties] : found;
}

export function isFile({ keywords }: Node): boolean {
  const isRaw = keywords.contentMediaType === 'application/octet-stream' && !keywords.contentEncoding;
  return keywords.format === 'binary' || isRaw;
}
