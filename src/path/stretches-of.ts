import { listsChildren, type Pattern } from './filter.js';
import type { Segment } from './segment.js';

/** The stretches of a path between its wildcards and filters. */
export function stretchesOf(path: Pattern): Segment[][] {
  const stretches: Segment[][] = [[]];
  for (const key of path) {
    if (listsChildren(key)) stretches.push([]);
    else stretches.at(-1)!.push(key as Segment);
  }
  return stretches;
}
