import type { Segment } from '../path/segment.js';

/** A step such as `[?@.qty>1]`. It stands for those children of a value that pass its test. */
export interface Filter {
  /** As it was written, with its brackets. */
  readonly text: string;
  readonly test: (child: unknown) => boolean;
}

/** One step of a pattern. A filter comes only from text, since a list of steps may hold no object. */
export type PatternSegment = Segment | Filter;

export type Pattern = readonly PatternSegment[];

export function isFilter(step: PatternSegment | undefined): step is Filter {
  return typeof step === 'object';
}
