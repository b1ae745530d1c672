import { getOrAdd } from '../../basics/get-or-add.js';
import { passes } from './evaluate.js';
import { byJsonKey, jsonTypeOf } from './json-value.js';
import { type JsonType, type Node, partsOf } from './node.js';

// What can be told of a node's values beforehand. Each answer is kept, as many ways may lead to one node.

const RULES =
  /^((min|max)[A-Zi]|exclusiveM|(multipleOf|pattern|format|required|uniqueItems|contentMediaType)$)/;
const TYPE_HINTS: readonly (readonly [JsonType, RegExp])[] = [
  [
    'object',
    /^(properties|required|(additional|pattern|unevaluated)Properties|dependen(cies|tRequired|tSchemas))$/,
  ],
  ['array', /^(items|prefixItems)$/],
  ['string', /^(minLength|maxLength|pattern)$/],
  ['number', /^(minimum|maximum|multipleOf)$/],
];

const MAX_TRIED_ARMS = 50;

const knownTypes = /* @__PURE__ */ new WeakMap<Node, { types: readonly JsonType[] | undefined }>();
const knownValues = /* @__PURE__ */ new WeakMap<Node, { values: readonly unknown[] | undefined }>();
const knownArmCounts = /* @__PURE__ */ new WeakMap<Node, number>();

/** The types that all these nodes allow, or `undefined` if they do not say. */
export function typesOf(nodes: readonly Node[]): readonly JsonType[] | undefined {
  return commonTypes(
    nodes.map((node) => getOrAdd(knownTypes, node, () => ({ types: ownTypes(node) })).types),
  );
}

function ownTypes(node: Node): readonly JsonType[] | undefined {
  if (node.isNever) return [];
  const ofValues = node.values && [...node.values.values()].flatMap((value) => jsonTypeOf(value) ?? []);
  const ofChoices = node.choices.map(({ arms }) => unionOf(arms.map((arm) => typesOf([arm]))));
  const types = commonTypes([node.types, ofValues, typesOf(node.all), ...ofChoices]);
  return types && node.keywords.nullable ? [...types, 'null'] : types;
}

function commonTypes(lists: readonly (readonly JsonType[] | undefined)[]): JsonType[] | undefined {
  const stated = lists.filter((types) => types !== undefined).map((types) => [...new Set(types)]);
  if (stated.length === 0) return undefined;
  const isIn = (types: readonly JsonType[], type: JsonType): boolean =>
    types.includes(type) || (type === 'integer' && types.includes('number'));
  const common = [...new Set(stated.flat())].filter((type) => stated.every((types) => isIn(types, type)));
  return common.filter((type) => type !== 'integer' || !common.includes('number'));
}

function unionOf<T>(lists: readonly (readonly T[] | undefined)[]): T[] | undefined {
  return lists.includes(undefined) ? undefined : (lists as T[][]).flat();
}

/** The type that the keywords are for, where no `type` is stated. Values of other types still pass. */
export function hintedType(parts: readonly Node[]): JsonType | undefined {
  const branches = parts.flatMap(({ conditionals }) =>
    conditionals.flatMap(({ whenTrue }) => whenTrue ?? []),
  );
  const keywords = [...parts, ...partsOf(branches)].flatMap((part) => Object.keys(part.keywords));
  return TYPE_HINTS.find(([, hint]) => keywords.some((keyword) => hint.test(keyword)))?.[0];
}

/** All the values that pass, if the nodes list them. */
export function constantsOf(nodes: readonly Node[]): unknown[] | undefined {
  const candidates = candidatesOf(nodes);
  // To try each constant of a long `oneOf` would cost its length squared. One too many is still refused when chosen.
  return armCountOf(nodes) > MAX_TRIED_ARMS
    ? candidates?.slice()
    : candidates?.filter((value) => passes(nodes, value));
}

function candidatesOf(nodes: readonly Node[]): readonly unknown[] | undefined {
  return nodes
    .map((node) => getOrAdd(knownValues, node, () => ({ values: ownCandidates(node) })).values)
    .find((values) => values !== undefined);
}

function ownCandidates(node: Node): readonly unknown[] | undefined {
  if (node.values) return [...node.values.values()];
  if (node.types?.every((type) => type === 'null')) return [null];
  const ofChoices = node.choices.map(({ arms }) => unionOf(arms.map((arm) => candidatesOf([arm]))));
  const found = candidatesOf(node.all) ?? ofChoices.find((values) => values !== undefined);
  return found && [...byJsonKey(found).values()];
}

/** How many options a form would have, with choices within choices laid out. */
export function armCountOf(nodes: readonly Node[]): number {
  const sumOf = (arms: readonly Node[]): number =>
    arms.reduce((sum, arm) => sum + getOrAdd(knownArmCounts, arm, () => armCountOf([arm])), 0);
  return partsOf(nodes)
    .flatMap(({ choices }) => choices)
    .reduce((product, { arms }) => product * Math.max(1, sumOf(arms)), 1);
}

/**
 * The nodes that do the work for values other than `null`, without those that only point to them or add notes.
 * All references to a schema then share one zod schema, by which a form knows that it recurs.
 */
export function essenceOf(nodes: readonly Node[]): Node[] {
  const seen = new Set<Node>();
  const within = (node: Node): Node[] => {
    if (seen.has(node)) return [];
    seen.add(node);
    if (hasOwnRules(node)) return [node];
    if (node.choices.length === 0) return node.all.flatMap(within);
    const arm = armBesideNull(node);
    return arm ? [...node.all, arm].flatMap(within) : [node];
  };
  return nodes.flatMap(within);
}

/** `anyOf: [X, { type: 'null' }]` is how most generators write "nullable". */
function armBesideNull({ choices }: Node): Node | undefined {
  const { arms, isExclusive } = choices[0]!;
  const [arm, ...others] = arms.filter((each) => !typesOf([each])?.every((type) => type === 'null'));
  if (!arm || others.length > 0 || choices.length > 1) return undefined;
  return isExclusive && passes([arm], null) ? undefined : arm;
}

function hasOwnRules(node: Node): boolean {
  const rules = [
    [node.isNever, node.types, node.values, node.not, node.conditionals.length],
    [node.properties, node.patternProperties, node.additionalProperties, node.propertyNames],
    [node.prefixItems, node.items, node.contains, node.unevaluatedProperties, node.unevaluatedItems],
  ];
  return (
    rules.some((row) => row.some(Boolean)) ||
    Object.keys(node.keywords).some((keyword) => RULES.test(keyword))
  );
}
