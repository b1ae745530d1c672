import { type Node, nodesInPlace } from './node.js';
import { MAX_NESTING, MAX_VALUES, refusal } from './refusal.js';

/** Refuses references that come back to a schema without a step into the value, and too long a chain of them. */
export function checkProgress(nodes: Iterable<Node>): void {
  const heights = new Map<Node, number>();
  const trail: Node[] = [];
  const tooLong = (node: Node): TypeError =>
    refusal(
      node.pointer,
      undefined,
      `"$ref", "allOf" and the like go too deep. The limit is ${MAX_NESTING}.`,
    );

  function heightOf(node: Node): number {
    const known = heights.get(node);
    if (known !== undefined) return known;
    if (trail.includes(node))
      throw refusal(
        trail.at(-1)!.pointer,
        '$ref',
        `it is part of a cycle that never reaches a member or an item.`,
      );
    if (trail.length > MAX_NESTING) throw tooLong(node);
    trail.push(node);
    const height = nodesInPlace(node).reduce((most, next) => Math.max(most, heightOf(next) + 1), 0);
    trail.pop();
    if (height > MAX_NESTING) throw tooLong(node);
    heights.set(node, height);
    return height;
  }

  for (const node of nodes) heightOf(node);
}

/** Counts the values that schemas hold as data. */
export class ValueCounter {
  private count = 0;

  add(value: unknown, pointer: string, keyword: string, depth = 0): void {
    if (value === undefined) return;
    this.count++;
    if (this.count > MAX_VALUES)
      throw refusal(pointer, keyword, `it is too large. The limit is ${MAX_VALUES} values.`);
    if (depth > MAX_NESTING)
      throw refusal(pointer, keyword, `it is too deep. The limit is ${MAX_NESTING} levels.`);
    if (typeof value !== 'object' || value === null) return;
    for (const member of Object.values(value)) this.add(member, pointer, keyword, depth + 1);
  }
}
