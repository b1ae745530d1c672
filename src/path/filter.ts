import type { Expression } from './filter-expression.js';
import { type Segment, WILDCARD } from './segment.js';

/** A step such as `[?@.qty>1]`. It stands for those children of a value that pass it. */
export interface Filter {
  /** As it was written, with its brackets. */
  readonly text: string;
  readonly expression: Expression;
}

/** One step of a pattern. A filter comes only from text, since a list of steps may hold no object. */
export type PatternSegment = Segment | Filter;

export type Pattern = readonly PatternSegment[];

export function isFilter(step: PatternSegment | undefined): step is Filter {
  return typeof step === 'object';
}

/** Whether a step goes through the children of a value: all of them, or those that pass. */
export function listsChildren(step: PatternSegment | undefined): boolean {
  return step === WILDCARD || isFilter(step);
}
