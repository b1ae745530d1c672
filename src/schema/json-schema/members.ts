import { getOrAdd } from '../../basics/get-or-add.js';
import { Branches } from './branches.js';
import { requiredOf } from './check-container.js';
import { essenceOf, typesOf } from './facts.js';
import { type Choice, type JsonObject, type Node, nodeFrom, nodesOfMember, partsOf } from './node.js';

/** A member of an object, as a form needs to know it. */
export interface Member {
  readonly key: string;
  readonly nodes: readonly Node[];
  /** For a conditional member, whether it is required while it applies. */
  readonly isRequired: boolean;
  readonly applies: ((values: JsonObject) => boolean) | undefined;
}

/**
 * The members that the parts of an object name. One that only branches name applies while one of those does.
 * One that a branch forbids does not apply while that branch does.
 */
export function membersOf(parts: readonly Node[], settled: ReadonlySet<Choice>): Member[] {
  const branches = new Branches(parts, settled);
  const required = new Set(parts.flatMap(requiredOf));
  const declaring = byKey(parts, keysNamedBy);
  const askingOfAll = parts.filter((part) => part.patternProperties ?? part.additionalProperties);
  const naming = byKey(branches.nodes, keysNamedBy);
  const forbidding = byKey(branches.nodes, keysForbiddenBy);

  return [...new Set([...declaring.keys(), ...naming.keys()])].map((key) => {
    const asking = new Set([...(declaring.get(key) ?? []), ...askingOfAll]);
    const own = [...asking].flatMap((part) => nodesOfMember(part, key));
    const against = forbidding.get(key) ?? [];
    const behind = (naming.get(key) ?? []).filter((branch) => !against.includes(branch));
    const isOwn = declaring.has(key);
    const applies = (values: JsonObject): boolean =>
      (isOwn || branches.anyApplies(behind, values)) && !branches.anyApplies(against, values);
    const inBranches = behind.flatMap(({ properties }) => properties?.get(key) ?? []);
    const isWanted = behind.length > 0 && behind.every((branch) => requiredOf(branch).includes(key));
    return {
      key,
      nodes: [...own, ...shapeFrom(inBranches, own)],
      isRequired: isOwn ? required.has(key) : isWanted,
      applies: isOwn && against.length === 0 ? undefined : applies,
    };
  });
}

function keysNamedBy({ properties, keywords }: Node): string[] {
  return [...new Set([...(properties?.keys() ?? []), ...(keywords.required ?? [])])];
}

function keysForbiddenBy({ properties, not }: Node): string[] {
  const never = [...(properties ?? [])].filter(([, member]) => member.isNever).map(([key]) => key);
  const { required = [], ...others } = not?.keywords ?? {};
  return required.length === 1 && Object.keys(others).length === 0 ? [...never, ...required] : never;
}

function byKey(nodes: readonly Node[], keysOf: (node: Node) => string[]): Map<string, Node[]> {
  const found = new Map<string, Node[]>();
  for (const node of nodes) for (const key of keysOf(node)) getOrAdd(found, key, () => []).push(node);
  return found;
}

/** What branches add to the look of a member. The object as a whole enforces what they ask of it. */
function shapeFrom(inBranches: readonly Node[], own: readonly Node[]): Node[] {
  const [first] = inBranches;
  if (!first) return [];
  if (essenceOf(own).length > 0) return typesOf(own)?.includes('object') ? addedMembers(inBranches, own) : [];
  const typed = inBranches.filter((node) => typesOf([node]));
  if (typed.length < 2) return [typed[0] ?? first];
  const { title, description } =
    inBranches.find(({ keywords }) => keywords.title)?.keywords ?? first.keywords;
  return [
    nodeFrom('branches', inBranches, {
      keywords: { title, description },
      choices: [{ arms: typed, isExclusive: false }],
    }),
  ];
}

/** A condition cannot reach down into a group, so what a branch adds to one is always shown. */
function addedMembers(inBranches: readonly Node[], own: readonly Node[]): Node[] {
  const known = new Set(partsOf(own).flatMap(({ properties }) => [...(properties?.keys() ?? [])]));
  const added = partsOf(inBranches)
    .flatMap(({ properties }) => [...(properties ?? [])])
    .filter(([key]) => !known.has(key));
  return added.length === 0
    ? []
    : [nodeFrom('added', [...inBranches, ...own], { properties: new Map(added) })];
}
