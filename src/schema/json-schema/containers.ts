import { lazy, never, unknown, ZodArray, ZodObject, ZodTuple, type ZodType } from 'zod';
import { once } from '../../basics/memoize.js';
import { conditionalObject } from '../conditions/conditional-object.js';
import { typesOf } from './facts.js';
import { lengthChecks } from './leaves.js';
import { membersOf } from './members.js';
import { type Choice, type Node, nodeFrom, nodesOfMember, partsOf } from './node.js';
import { type Source, zodSchema } from './zod-types.js';

/** Makes the schema of a member or an item. */
export type ChildSchema = (nodes: readonly Node[], presence?: { isOptional: boolean }) => ZodType;

export function objectSchema(
  source: Source,
  settled: ReadonlySet<Choice>,
  childSchema: ChildSchema,
): ZodType {
  const parts = partsOf(source.nodes);
  const named = membersOf(parts, settled);
  // No path can name `__proto__`, and nothing can be typed in a member that takes no value.
  const members = named.filter(({ key, nodes }) => key !== '__proto__' && typesOf(nodes)?.length !== 0);
  const isJoint = members.length < named.length || parts.some(hasJointObjectRule);
  const shape = once(() =>
    Object.fromEntries(
      members.map(({ key, nodes, isRequired }) => [key, childSchema(nodes, { isOptional: !isRequired })]),
    ),
  );
  const hasPatterns = parts.some(({ patternProperties }) => patternProperties);
  const object = zodSchema(
    ZodObject,
    { ...source, isJoint },
    {
      type: 'object',
      get shape() {
        return shape();
      },
      catchall: catchallOf(parts, named.length === 0, childSchema),
      catchallAt: hasPatterns
        ? (key: string) => childSchema(parts.flatMap((part) => nodesOfMember(part, key)))
        : undefined,
    },
  );
  const conditions = members.flatMap(({ key, applies }) => (applies ? [[key, applies] as const] : []));
  return conditions.length === 0 ? object : (conditionalObject(object, conditions) as ZodType);
}

/**
 * Behind `lazy`, other members are part of the schema: a form shows them and `bind` keeps them. That is so if the
 * schema speaks of them, or names no member at all. A bare `unknown` only lets them pass.
 */
function catchallOf(parts: readonly Node[], isFreeForm: boolean, childSchema: ChildSchema): ZodType {
  const additional = parts.flatMap((part) => part.additionalProperties ?? []);
  const rest = additional.length > 0 ? additional : parts.flatMap((part) => part.unevaluatedProperties ?? []);
  const isClosed = rest.some(({ isNever }) => isNever);
  const byPattern = parts.flatMap(({ patternProperties = [] }) =>
    patternProperties.map(([, member]) => member),
  );
  if (byPattern.length > 0) {
    const arms = isClosed ? byPattern : [...byPattern, ...rest];
    return lazy(() => childSchema([nodeFrom('patterns', arms, { choices: [{ arms, isExclusive: false }] })]));
  }
  if (isClosed) return never();
  return rest.length > 0 || isFreeForm ? lazy(() => childSchema(rest)) : unknown();
}

export function listSchema(source: Source, childSchema: ChildSchema): ZodType {
  const parts = partsOf(source.nodes);
  const checks = parts.flatMap(({ keywords }) => lengthChecks(keywords.minItems, keywords.maxItems));
  const stated = parts.flatMap(({ items }) => items ?? []);
  const rest = stated.length > 0 ? stated : parts.flatMap(({ unevaluatedItems }) => unevaluatedItems ?? []);
  const isClosed = rest.some(({ isNever }) => isNever);
  const length = Math.max(...parts.map(({ prefixItems = [] }) => prefixItems.length));
  const element = lazy(() => childSchema(rest));
  if (length === 0 && !isClosed)
    return zodSchema(
      ZodArray,
      { ...source, isJoint: parts.some(hasJointListRule) },
      { type: 'array', element, checks },
    );
  const least = Math.max(...parts.map(({ keywords }) => keywords.minItems ?? 0));
  const items = Array.from({ length }, (_, at) => {
    const nodes = parts.flatMap((part) => part.prefixItems?.[at] ?? part.items ?? []);
    const item = lazy(() => childSchema(nodes));
    return at < least ? item : item.optional();
  });
  const def = { type: 'tuple', items, rest: isClosed || rest.length === 0 ? null : element, checks };
  return zodSchema(ZodTuple, { ...source, isJoint: true }, def);
}

function hasJointRule({ choices, conditionals, not, values, isNever }: Node): boolean {
  return [choices.length, conditionals.length, not, values, isNever].some(Boolean);
}

function hasJointObjectRule(node: Node): boolean {
  const { minProperties, maxProperties } = node.keywords;
  const rules = [
    node.patternProperties,
    node.propertyNames,
    node.unevaluatedProperties,
    minProperties,
    maxProperties,
  ];
  return hasJointRule(node) || rules.some((rule) => rule !== undefined);
}

function hasJointListRule(node: Node): boolean {
  return (
    hasJointRule(node) || [node.keywords.uniqueItems, node.contains, node.unevaluatedItems].some(Boolean)
  );
}
