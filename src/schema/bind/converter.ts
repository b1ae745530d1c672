import type { Segment } from '../../path/segment.js';
import type { Conventions } from '../../text/conventions.js';
import type { ValueIssue } from '../../text/value-issue.js';
import type { Model } from '../model/model.js';
import type { PlacedIssue } from '../result.js';
import type { Schema } from '../zod.js';
import type { ABSENT, InputNode } from './input-node.js';
import type { BuilderCompiler } from './object-builder.js';
import type { Trial, TrialKey } from './trials.js';

/** One reading, taken back out of the conversion so that it can be compared with others. */
export interface Attempt {
  value: unknown;
  issues: PlacedIssue[];
  filled: number;
}

/** What the rules for unions, preprocessors and repeated values need of the conversion that calls them. */
export interface Converter {
  readonly issues: PlacedIssue[];
  /** The number of values so far that were not blank. */
  filled: number;
  readonly trail: readonly Segment[];
  /** What `convertUnion` has found, so that nested unions do not try their arms over and over. */
  tried: Map<Model, Map<InputNode, Attempt>> | undefined;
  /** What speeds up the making of many objects of one model, if the caller may have many. */
  readonly compileBuilder?: BuilderCompiler | undefined;
  /** Converts a node, whether or not anything was given for it. */
  convert(model: Model, node: InputNode | undefined, conventions: Conventions): unknown;
  /** Converts a node for which something was given, if only a blank. */
  present(model: Model, node: InputNode, conventions: Conventions): unknown;
  /** Converts a node one step further along the trail. */
  child(key: Segment, model: Model, node: InputNode | undefined, conventions: Conventions): unknown;
  container(model: Model, node: InputNode, conventions: Conventions): unknown;
  /** Records an issue at the trail. */
  refuse(valueIssue: ValueIssue, model: Model, node: InputNode | undefined): typeof ABSENT;
  /** Counts a value as filled, and gives it back. */
  count<T>(value: T): T;
  /** Runs a schema to choose between readings. */
  trial(schema: Schema, value: unknown, key: TrialKey): Trial;
  isBlank(value: unknown, model: Model): boolean;
}
