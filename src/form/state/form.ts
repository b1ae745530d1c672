import type { input, output } from 'zod/v4/core';
import type { CheckedPath, PathValue, PresentValue } from '../../path/path-value.js';
import type { PathInput } from '../../path/segment.js';
import type { Change } from '../../reflect/compare/change.js';
import type { Incomplete, Issue, Result } from '../../schema/result.js';
import type { Schema } from '../../schema/zod.js';
import type { FieldState } from './field-state.js';
import type { FormStatus } from './form-status.js';
import type { Loadable } from './loaded-values.js';
import type { ServerIssue } from './server-issues.js';

/** A path, checked against what the schema takes. */
export type At<S extends Schema, P> = CheckedPath<input<S>, P>;
/** What a form holds at a path, which may be incomplete. */
export type ValueAt<S extends Schema, P> = Incomplete<PathValue<input<S>, P>> | undefined;
/** What an item of a list holds. */
export type ItemOf<List> = unknown extends List
  ? unknown
  : List extends Iterable<infer Item>
    ? Incomplete<Item>
    : never;

/**
 * The options of `form.load`.
 *
 * @example
 * const options: LoadOptions = { keepEdits: true };
 *
 * @see `docs/forms.md`
 */
export interface LoadOptions {
  /**
   * Keeps what the person has changed, and takes the rest from the new values. In a submit's handler, it keeps
   * what they have changed since the values were sent.
   */
  keepEdits?: boolean | undefined;
}

/**
 * The state of a form. None of its functions needs `this`, and each throws `missing` for a path that the
 * schema does not have.
 *
 * @example
 * const form: Form<typeof Order> = createForm(Order);
 *
 * @see `docs/forms.md`
 */
export interface Form<S extends Schema = Schema> {
  /** What the schema takes as input, so far. Each change makes a new snapshot. */
  readonly values: Incomplete<input<S>>;
  readonly issues: readonly Issue[];
  /** The same object until it changes, which listeners of `''` hear of. */
  readonly status: FormStatus;
  get<const P extends PathInput>(path: At<S, P>): ValueAt<S, P>;
  set<const P extends PathInput>(
    path: At<S, P>,
    value: NoInfer<Incomplete<PresentValue<input<S>, P>> | undefined>,
  ): void;
  /** Takes what a person typed, and converts it as `bind` does. A list takes several texts. */
  input<const P extends PathInput>(path: At<S, P>, text: string | readonly string[]): void;
  /** Records that the person has left a field. */
  blur<const P extends PathInput>(path: At<S, P>): void;
  field<const P extends PathInput>(path: At<S, P>): FieldState<ValueAt<S, P>>;
  /** Listens for changes at, above or below a path; `''` is the whole form. It returns the unsubscribe. */
  subscribe<const P extends PathInput>(path: At<S, P>, listener: () => void): () => void;
  /** Listens for an edit of the value at a path: not for a load, a blur or a reset. It returns the unsubscribe. */
  onEdit<const P extends PathInput>(path: At<S, P>, listener: (value: ValueAt<S, P>) => void): () => void;
  /** Adds an entry to a record. Without a value, it holds its defaults. */
  insert<const P extends PathInput>(
    path: At<S, P>,
    name: NoInfer<NameIn<PresentValue<input<S>, P>>>,
    value?: NoInfer<EntryOf<PresentValue<input<S>, P>>>,
  ): void;
  /** Adds an item to a list. Without a value, it holds its defaults. */
  insert<const P extends PathInput>(
    path: At<S, P>,
    index: number,
    value?: NoInfer<ItemOf<PresentValue<input<S>, P>>>,
  ): void;
  /** Takes a list's item by its index, or a record's entry by its name. */
  remove<const P extends PathInput>(
    path: At<S, P>,
    place: number | NoInfer<NameIn<PresentValue<input<S>, P>>>,
  ): void;
  /** Gives a record's entry another name. It keeps its place, its key, its text and its touched state. */
  rename<const P extends PathInput>(path: At<S, P>, from: string, to: string): void;
  move<const P extends PathInput>(path: At<S, P>, from: number, to: number): void;
  /** One key for each row of a list or entry of a record, which stays with it as it moves. It is the same array until it changes. */
  keys<const P extends PathInput>(path: At<S, P>): readonly string[];
  /** The diff from the first values. */
  changes(): Change[];
  /** Gives one place its first value back. An argument that is no path, such as an event, means the whole form. */
  reset<const P extends PathInput>(path: At<S, P>): void;
  reset(ignored?: number | (object & { length?: never })): void;
  reset(): void;
  /** Takes new first values, as when a record arrives or has been saved. */
  load(values: Loadable<input<S>> | null | undefined, options?: LoadOptions): void;
  /** Shows a server's issues, in place of its earlier ones. Each goes when its field is edited. */
  setIssues(issues: readonly ServerIssue[]): void;
  /** Checks what is at or below a path, async checks included, and has its issues shown. It gives whether that is valid. */
  validate<const P extends PathInput = ''>(path?: At<S, P>): Promise<boolean>;
  /**
   * Checks everything, async checks included, and marks every field as touched. It then runs `handler` on valid data,
   * once at a time, and rejects if that throws. An argument that is no function, such as an event, is ignored.
   */
  submit<Ignored>(handler?: ((data: output<S>) => unknown) | NoFunction<Ignored>): Promise<Result<S>>;
}

// An overload would do, but then an object that implements `submit` would not have its result typed from the context.
/** `T`, unless it is a function. */
type NoFunction<T> = T extends (...args: never[]) => unknown ? never : T;

/** What an entry of a record or a Map holds. */
export type EntryOf<Holder> = unknown extends Holder
  ? unknown
  : Holder extends ReadonlyMap<unknown, infer Value>
    ? Incomplete<Value>
    : Holder extends Iterable<unknown>
      ? never
      : Incomplete<Holder[keyof Holder]>;

/** The name of an entry, where there can be one. */
export type NameIn<Holder> = [EntryOf<Holder>] extends [never] ? never : string;
