import type { AbsentIn, Meta, Schema } from '../zod.js';

/** What a field holds. */
export type Kind = 'string' | 'number' | 'bigint' | 'boolean' | 'date' | 'enum' | 'unknown';

export type Bound = number | bigint | Date;

/** What the wrappers around a schema say, whatever is inside them. */
export interface Modifiers {
  /** The schema as it was written. */
  readonly schema: Schema;
  /** The schema inside the wrappers. A recursive schema comes back to the same one. */
  readonly inner: Schema;
  readonly meta: Meta;
  /** Whether the member may be left out, for a default too. */
  readonly isOptional: boolean;
  /** Whether it may be left out, but may not be `undefined`. */
  readonly isExactlyOptional: boolean;
  readonly isNullable: boolean;
  readonly getDefault: (() => unknown) | undefined;
  /** Whether the default is what a transform gives, and so is no value to put in. */
  readonly hasOutputDefault: boolean;
  readonly catches: boolean;
  readonly isPreprocessed: boolean;
  /** The transforms that the input goes through before `inner` sees it, in order. */
  readonly preprocessors: readonly Schema[];
  /** Whether the output is made from the input by a function. */
  readonly isTransformed: boolean;
  /** The codecs that lead back from the output to the input, in order. */
  readonly codecs: readonly Schema[] | undefined;
  /** The class that the output is an instance of, for a schema that `schemaOf` made. */
  readonly instanceOf: (new () => object) | undefined;
  /** Whether it is a getter without a setter, which is exported and never imported. */
  readonly isComputed: boolean;
  /** Whether each child is valid or not by itself: nothing here looks at several together. */
  readonly isSeparable: boolean;
  /** Whether it is a member with a condition. All else here describes it as it is while that holds. */
  readonly isConditional?: boolean | undefined;
  /** A union around it that has a message of its own, which then words text that does not convert. */
  readonly wordedBy?: Schema | undefined;
  /** For a member that both sides of an intersection have, its model in each. `schema` is then only the first's. */
  readonly sides?: readonly [Model, Model] | undefined;
}

export interface Limits {
  /** Of a number or a date; of the length of a string or a list; of the size of a file. */
  min?: Bound;
  max?: Bound;
  /** Whether `min` or `max` itself is out of bounds. */
  isAboveMin?: boolean;
  isBelowMax?: boolean;
  step?: number;
  isInteger?: boolean;
  /** A string format such as `email`, `date` or `datetime`; or `file`. */
  format?: string;
  pattern?: RegExp;
  /** For `datetime`: the digits after the second, or -1 for no seconds; and whether it may lack a zone. */
  precision?: number | null;
  isLocal?: boolean;
  mime?: readonly string[];
}

export interface LeafModel extends Modifiers {
  readonly type: 'leaf';
  readonly kind: Kind;
  readonly limits: Limits;
  readonly options: readonly unknown[] | undefined;
  /** For an item, the `optionLabels` of its list. */
  readonly labelsOfList?: unknown;
}

/** An object, a record or a Map. */
export interface ObjectModel extends Modifiers {
  readonly type: 'object';
  readonly members: () => ReadonlyMap<string, Model>;
  /** What any other key holds. */
  readonly rest: () => Model | undefined;
  /** What one such key holds. Where keys go by patterns, that depends on the key, which may match none. */
  readonly restAt: (key: string) => Model | undefined;
  /** For a Map, what its keys are. */
  readonly mapKey: Model | undefined;
  /** Only an object with conditions has it. `members` lists the absent ones too. */
  readonly absentIn: AbsentIn | undefined;
}

/** An array, a tuple or a Set. */
export interface ListModel extends Modifiers {
  readonly type: 'list';
  readonly positions: () => readonly Model[];
  /** What any later position holds. */
  readonly rest: () => Model | undefined;
  readonly isSet: boolean;
  readonly limits: Limits;
}

export interface UnionModel extends Modifiers {
  readonly type: 'union';
  readonly arms: readonly Model[];
  /** Whether a value must fit only one arm, as in `z.xor`. */
  readonly isExclusive: boolean;
  /** The declared tags, of this union and then of those within it. */
  readonly discriminators: readonly string[];
  /** What the union is intersected with, as the members beside a `oneOf` are. Each arm has those members too. */
  readonly beside: Model | undefined;
  /** The tag to ask first. */
  readonly fork: () => Fork | undefined;
  /** That tag, if it tells all the arms apart by itself. */
  readonly tag: () => Fork | undefined;
}

/** A tag: a member whose value says which arms of a union are left. */
export interface Fork {
  readonly key: string;
  /** All that it may hold. */
  readonly model: LeafModel;
  /** Whether no two arms share a constant of it. */
  readonly isFinal: boolean;
  /** The one arm that takes a value of the tag, or a union of several. */
  readonly branchFor: (tag: unknown) => Model | undefined;
}

/** The input side of a zod schema, reduced to four shapes. Children are made on demand, as schemas may recur. */
export type Model = LeafModel | ObjectModel | ListModel | UnionModel;

/** Whether a blank is an issue here. */
export function isRequired(model: Model): boolean {
  return !(model.isOptional || model.isNullable || (model.type === 'leaf' && model.options?.includes('')));
}
