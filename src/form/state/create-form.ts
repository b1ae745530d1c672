import type { input, output } from 'zod/v4/core';
import { segmentsOf } from '../../accessor/path-cache.js';
import type { CheckedPath, PathValue, PresentValue } from '../../path/path-value.js';
import type { PathInput } from '../../path/segment.js';
import type { Change } from '../../reflect/compare/change.js';
import { diff } from '../../reflect/compare/diff.js';
import { resultOf, toPublicIssue } from '../../schema/bind/check.js';
import { modelOf } from '../../schema/model/model-of.js';
import type { Incomplete, Issue, Result } from '../../schema/result.js';
import type { MessagesOption } from '../../schema/wording.js';
import type { Schema } from '../../schema/zod.js';
import { conventionsOf } from '../../text/conventions.js';
import { type FieldState, FieldStates } from './field-state.js';
import { followItems } from './follow-items.js';
import { type FormStatus, statusReaderOf } from './form-status.js';
import { keepEdits } from './keep-edits.js';
import { insertRow, moveRow, removeRow } from './list-edits.js';
import type { Loadable } from './loaded-values.js';
import { keysReaderOf } from './row-keys.js';
import { type ServerIssue, setServerIssues } from './server-issues.js';
import { Store } from './store.js';

export type At<S extends Schema, P> = CheckedPath<input<S>, P>;
export type ValueAt<S extends Schema, P> = Incomplete<PathValue<input<S>, P>> | undefined;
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
  /** Without a value, the new item holds its defaults. */
  insert<const P extends PathInput>(
    path: At<S, P>,
    index: number,
    value?: NoInfer<ItemOf<PresentValue<input<S>, P>>>,
  ): void;
  remove<const P extends PathInput>(path: At<S, P>, index: number): void;
  move<const P extends PathInput>(path: At<S, P>, from: number, to: number): void;
  /** One key for each row of a list, which stays with it as it moves. It is the same array until it changes. */
  keys<const P extends PathInput>(path: At<S, P>): readonly string[];
  /** The diff from the first values. */
  changes(): Change[];
  reset(): void;
  /** Takes new first values, as when a record arrives or has been saved. */
  load(values: Loadable<input<S>> | null | undefined, options?: LoadOptions): void;
  /** Shows a server's issues, in place of its earlier ones. Each goes when its field is edited. */
  setIssues(issues: readonly ServerIssue[]): void;
  /**
   * Checks everything, async checks included, and marks every field as touched. It then runs `handler` on valid data,
   * once at a time, and rejects if that throws. An argument that is no function, such as an event, is ignored.
   */
  submit<Ignored>(handler?: ((data: output<S>) => unknown) | NoFunction<Ignored>): Promise<Result<S>>;
}

// An overload would do, but then an object that implements `submit` would not have its result typed from the context.
type NoFunction<T> = T extends (...args: never[]) => unknown ? never : T;

/**
 * The options of `createForm`.
 *
 * @example
 * const options: FormOptions<typeof Order> = { values: { id: 7 }, locale: 'de-DE' };
 */
export interface FormOptions<S extends Schema> extends MessagesOption {
  /** The first values. A record as an API sends it will do, with ISO text for dates and `null` for what is absent. */
  values?: Incomplete<input<S>> | Loadable<input<S>> | undefined;
  /** The milliseconds of quiet after an edit before an async check runs. A submit does not wait for them. */
  debounce?: number | undefined;
  /** How numbers and dates are typed and shown in text controls. */
  locale?: string | undefined;
}

/** What stands behind a `Form`, for the DOM layer. */
export interface FormState {
  readonly store: Store;
  readonly fields: FieldStates;
}

const states = /* @__PURE__ */ new WeakMap<object, FormState>();

/**
 * Creates the state of a form. It has no DOM in it.
 *
 * @example
 * const form = createForm(z.object({ age: z.int().min(18) }));
 * form.input('age', '17');
 * form.field('age').issues[0].message; // 'This must be at least 18.'
 */
export function createForm<S extends Schema>(
  schema: S,
  { values, locale, debounce = 0, messages }: NoInfer<FormOptions<S>> = {},
): Form<S> {
  if (!Number.isFinite(debounce) || debounce < 0)
    throw new RangeError('debounce is a number of milliseconds, from 0 up.');
  const store = new Store(modelOf(schema), values, conventionsOf(locale), debounce, messages);
  const readStatus = statusReaderOf(store);
  const readKeys = keysReaderOf(store);
  const fields = new FieldStates(store);
  const checkedSegments = (path: PathInput): ReturnType<typeof segmentsOf> => {
    const segments = segmentsOf(path);
    store.routeTo(segments, 'read');
    return segments;
  };
  const form = {
    get values(): unknown {
      return store.values;
    },
    get issues(): readonly Issue[] {
      return fields.at([]).issues;
    },
    get status(): FormStatus {
      return readStatus();
    },
    get: (path: PathInput) => store.draft.snapshot(checkedSegments(path)),
    set: (path: PathInput, value: unknown) => {
      const segments = segmentsOf(path);
      store.set(segments, value, (before, after) => followItems(store, segments, before, after));
    },
    input: (path: PathInput, text: unknown) => store.enter(segmentsOf(path), text),
    blur: (path: PathInput) => store.blur(segmentsOf(path)),
    field: (path: PathInput) => fields.at(segmentsOf(path)),
    subscribe: (path: PathInput, listener: () => void) =>
      store.listeners.add(checkedSegments(path), listener),
    insert: (path: PathInput, index: number, value?: unknown) =>
      insertRow(store, segmentsOf(path), index, value),
    remove: (path: PathInput, index: number) => removeRow(store, segmentsOf(path), index),
    move: (path: PathInput, from: number, to: number) => moveRow(store, segmentsOf(path), from, to),
    keys: (path: PathInput) => readKeys(segmentsOf(path)),
    changes: () => diff(store.initial, store.values),
    reset: () => store.reset(),
    load: (record: unknown, options?: LoadOptions) =>
      store.load(record, options?.keepEdits ? (loaded) => keepEdits(store, loaded) : undefined),
    setIssues: (issues: readonly ServerIssue[]) => setServerIssues(store, issues),
    submit: async (handler?: unknown) => {
      const save = typeof handler === 'function' ? (handler as (data: unknown) => unknown) : undefined;
      return resultOf(await store.submission.submit(save), toPublicIssue);
    },
  };
  states.set(form, { store, fields });
  return form as unknown as Form<S>;
}

export function stateOf(form: object): FormState {
  const found = states.get(form);
  if (!found) throw new TypeError('Expected a form made by createForm.');
  return found;
}
