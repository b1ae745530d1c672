import { childAt, childrenAt, type Place } from './document.js';
import { checksFormats } from './drafts.js';
import { byJsonKey, jsonKey } from './json-value.js';
import { type JsonObject, type JsonType, type Matcher, type Node, newNode } from './node.js';

/** What reading one schema needs of the whole. */
export interface Reading {
  readonly place: Place;
  readonly checkFormats: boolean | undefined;
  readonly nodeAt: (place: Place) => Node;
  matcherOf(pattern: string, keyword: string): Matcher;
}

/** Fills a node from all the keywords that need no reference. */
export function readNode(node: Node, reading: Reading): void {
  const { keywords } = node;
  const { draft } = reading.place;
  if (keywords.type !== undefined) node.types = [keywords.type].flat() as JsonType[];
  node.values = valuesOf(keywords);
  if (keywords.pattern !== undefined) node.pattern = reading.matcherOf(keywords.pattern, 'pattern');
  node.checksFormat = reading.checkFormats ?? checksFormats(draft);
  node.containsEvaluates = draft !== 'draft-2019-09';
  node.isRequest = draft?.startsWith('openapi') === true;
  node.not = one(reading, 'not');
  readMembers(node, reading);
  readItems(node, reading);
  readConditionals(node, reading);
}

function valuesOf({ const: constant, enum: listed }: JsonObject): Map<string, unknown> | undefined {
  const values = listed === undefined ? undefined : byJsonKey(listed as unknown[]);
  if (constant === undefined) return values;
  return byJsonKey(!values || values.has(jsonKey(constant)) ? [constant] : []);
}

function readMembers(node: Node, reading: Reading): void {
  const { properties, patternProperties } = node.keywords;
  if (properties) node.properties = new Map(named(reading, 'properties'));
  if (patternProperties)
    node.patternProperties = named(reading, 'patternProperties').map(([pattern, member]) => [
      reading.matcherOf(pattern, 'patternProperties'),
      member,
    ]);
  node.additionalProperties = one(reading, 'additionalProperties');
  node.unevaluatedProperties = one(reading, 'unevaluatedProperties');
  node.propertyNames = one(reading, 'propertyNames');
}

function readItems(node: Node, reading: Reading): void {
  const { items, prefixItems } = node.keywords;
  if (prefixItems) node.prefixItems = several(reading, 'prefixItems');
  if (Array.isArray(items) && !prefixItems) {
    node.prefixItems = several(reading, 'items');
    node.items = one(reading, 'additionalItems');
  } else node.items = one(reading, 'items');
  node.unevaluatedItems = one(reading, 'unevaluatedItems');
  node.contains = one(reading, 'contains');
}

function readConditionals(node: Node, reading: Reading): void {
  const test = one(reading, 'if');
  if (test) node.conditionals.push({ test, whenTrue: one(reading, 'then'), whenFalse: one(reading, 'else') });
  for (const keyword of ['dependencies', 'dependentRequired', 'dependentSchemas']) {
    for (const key of Object.keys(node.keywords[keyword] ?? {})) {
      const place = childAt(childAt(reading.place, keyword), key);
      const { value, pointer } = place;
      const isNames = Array.isArray(value) && keyword !== 'dependentSchemas';
      node.conditionals.push({
        test: newNode(pointer, { types: ['object'], keywords: { required: [key] } }),
        whenTrue: isNames ? newNode(pointer, { keywords: { required: value } }) : reading.nodeAt(place),
        whenFalse: undefined,
      });
    }
  }
}

function one({ place, nodeAt }: Reading, keyword: string): Node | undefined {
  return (place.value as JsonObject)[keyword] === undefined ? undefined : nodeAt(childAt(place, keyword));
}

export function several({ place, nodeAt }: Reading, keyword: string): Node[] {
  return childrenAt(childAt(place, keyword)).map((child) => nodeAt(child));
}

function named({ place, nodeAt }: Reading, keyword: string): [string, Node][] {
  const holder = childAt(place, keyword);
  return Object.keys(holder.value as object).map((key) => [key, nodeAt(childAt(holder, key))]);
}
