import { type Segment, WILDCARD } from './segment.js';

/** The stretches of a path between its wildcards. */
export function stretchesOf(path: readonly Segment[]): Segment[][] {
  const stretches: Segment[][] = [[]];
  for (const key of path) {
    if (key === WILDCARD) stretches.push([]);
    else stretches.at(-1)!.push(key);
  }
  return stretches;
}
