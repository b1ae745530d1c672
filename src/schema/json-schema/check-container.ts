import { jsonKey, keysOf, memberOf } from './json-value.js';
import { type JsonObject, type Node, nodesOfMember, partsOf } from './node.js';
import {
  addBelow,
  countFaults,
  customFault,
  type Fault,
  fault,
  type Judge,
  type Verdict,
} from './verdict.js';

export function checkObject(node: Node, object: JsonObject, verdict: Verdict, judge: Judge): void {
  const { minProperties, maxProperties } = node.keywords;
  if (minProperties !== undefined || maxProperties !== undefined)
    verdict.faults.push(
      ...countFaults('object', object, keysOf(object).length, minProperties, maxProperties),
    );
  for (const key of requiredOf(node))
    if (memberOf(object, key) === undefined) verdict.faults.push(missingMember(node, key));
  for (const key of keysToCheck(node, object)) {
    for (const member of nodesOfMember(node, key)) {
      if (member.isNever && !node.properties?.has(key)) refuseKey(verdict, object, key);
      else addBelow(verdict, key, judge(member, object[key]).faults);
    }
    const faults = node.propertyNames ? judge(node.propertyNames, key).faults : [];
    if (faults.length > 0)
      verdict.faults.push(fault('invalid_key', key, { origin: 'record', issues: faults, path: [key] }));
  }
}

/** A condition on one member of a large object should not cost them all. */
function keysToCheck(node: Node, object: JsonObject): string[] {
  if (node.patternProperties ?? node.additionalProperties ?? node.propertyNames) return keysOf(object);
  return [...(node.properties?.keys() ?? [])].filter((key) => memberOf(object, key) !== undefined);
}

/** It carries the constants that the member may be, by which a missing tag is known. */
function missingMember({ properties }: Node, key: string): Fault {
  const member = properties?.get(key);
  const constants = member && partsOf([member]).find(({ values }) => values)?.values;
  return { ...missing(), path: [key], ...(constants && { values: [...constants.values()] }) };
}

export function missing(): Fault {
  return fault('invalid_type', undefined, { expected: 'nonoptional' });
}

/** OpenAPI asks for a read-only member in a response only. */
export function requiredOf(node: Node): readonly string[] {
  const { required = [] } = node.keywords;
  if (!node.isRequest || required.length === 0) return required;
  const parts = partsOf([node]);
  return required.filter((key) => {
    const members = parts.flatMap(({ properties }) => properties?.get(key) ?? []);
    return !partsOf(members).some(({ keywords }) => keywords.readOnly === true);
  });
}

function refuseKey(verdict: Verdict, object: JsonObject, key: string): void {
  verdict.evaluated.add(key);
  verdict.faults.push(fault('unrecognized_keys', object, { keys: [key] }));
}

export function checkList(node: Node, list: readonly unknown[], verdict: Verdict, judge: Judge): void {
  const { prefixItems = [], items, keywords } = node;
  const most = Math.min(keywords.maxItems ?? Infinity, items?.isNever ? prefixItems.length : Infinity);
  verdict.faults.push(...countFaults('array', list, list.length, keywords.minItems, most));
  for (const [at, value] of list.entries()) {
    const item = prefixItems[at] ?? (items?.isNever ? undefined : items);
    if (item) addBelow(verdict, at, judge(item, value).faults);
  }
  if (keywords.uniqueItems) checkUnique(list, verdict);
  if (node.contains) checkContains(node, list, verdict, judge);
}

function checkUnique(list: readonly unknown[], verdict: Verdict): void {
  const seen = new Set<unknown>();
  for (const [at, item] of list.entries()) {
    const key = item instanceof Blob ? item : jsonKey(item);
    if (item !== undefined && seen.has(key))
      verdict.faults.push({ ...customFault('uniqueItems', item), path: [at] });
    seen.add(key);
  }
}

function checkContains(node: Node, list: readonly unknown[], verdict: Verdict, judge: Judge): void {
  const { minContains = 1, maxContains = Infinity } = node.keywords;
  const matches = [...list.keys()].filter((at) => judge(node.contains!, list[at]).faults.length === 0);
  if (node.containsEvaluates) for (const at of matches) verdict.evaluated.add(at);
  if (matches.length < minContains) verdict.faults.push(customFault('contains', list));
  if (matches.length > maxContains) verdict.faults.push(customFault('maxContains', list));
}

/** This comes last, when all else has had its look. */
export function checkUnevaluated(rest: Node, holder: object, verdict: Verdict, judge: Judge): void {
  const keys = Array.isArray(holder) ? holder.keys() : keysOf(holder as JsonObject);
  for (const key of keys) {
    if (verdict.evaluated.has(key)) continue;
    if (rest.isNever && typeof key === 'string') refuseKey(verdict, holder as JsonObject, key);
    else addBelow(verdict, key, judge(rest, (holder as JsonObject)[key]).faults);
  }
}
