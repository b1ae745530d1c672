import { type Node, nodeFrom, partsOf } from './node.js';
import { metaOfNodes } from './notes.js';

/**
 * Notes that name the options of a member which is one constant in each arm: by the titles of those constants if
 * they all differ, and else by the titles of the arms. They ask nothing of a value.
 */
export function tagLabelsOf(arms: readonly Node[]): Node[] {
  const partsByArm = arms.map((arm) => partsOf([arm]));
  const keys = new Set(partsByArm[0]!.flatMap(({ properties }) => [...(properties?.keys() ?? [])]));
  const properties = new Map<string, Node>();
  for (const key of keys) {
    const tags = partsByArm.map((parts) => parts.flatMap((part) => part.properties?.get(key) ?? []));
    const constants = tags.map((nodes) => partsOf(nodes).find(({ values }) => values?.size === 1)?.values);
    if (arms.length < 2 || constants.includes(undefined)) continue;
    const own = titlesOf(tags);
    const enumNames = own ?? titlesOf(arms.map((arm) => [arm]));
    const values = constants.flatMap((constant) => [...constant!.values()]);
    if (!enumNames || new Set(values).size < arms.length) continue;
    // The title of one option must not become the label of the field.
    const keywords = { enum: values, enumNames, ...(own && { title: null }) };
    properties.set(key, nodeFrom(`tag ${key}`, arms, { keywords }));
  }
  return properties.size === 0 ? [] : [nodeFrom('tags', arms, { properties })];
}

function titlesOf(schemas: readonly (readonly Node[])[]): string[] | undefined {
  const titles = new Set(schemas.flatMap((nodes) => metaOfNodes(nodes).title ?? []));
  return titles.size === schemas.length ? [...titles] : undefined;
}
