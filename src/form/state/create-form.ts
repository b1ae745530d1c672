import type { input } from 'zod/v4/core';
import { segmentsOf } from '../../accessor/path-cache.js';
import type { PathInput } from '../../path/segment.js';
import { resultOf, toPublicIssue } from '../../schema/bind/check.js';
import { modelOf } from '../../schema/model/model-of.js';
import type { Incomplete, Issue } from '../../schema/result.js';
import type { MessagesOption } from '../../schema/wording.js';
import type { Schema } from '../../schema/zod.js';
import { conventionsOf } from '../../text/conventions.js';
import { changesBetween } from './changes.js';
import { within } from './edit-listeners.js';
import { enter } from './enter.js';
import { FieldStates } from './field-state.js';
import { followItems } from './follow-items.js';
import type { Form, LoadOptions } from './form.js';
import { type FormStatus, statusReaderOf } from './form-status.js';
import { keepEdits } from './keep-edits.js';
import { insertRow, moveRow, removeRow } from './list-edits.js';
import type { Loadable } from './loaded-values.js';
import { insertEntry, recordAt, removeEntry, renameEntry } from './record-edits.js';
import { resetAt } from './reset-at.js';
import { keysReaderOf } from './row-keys.js';
import { type ServerIssue, setServerIssues } from './server-issues.js';
import { setValue } from './set-value.js';
import { Store } from './store.js';
import { validateAt } from './validate-at.js';

/**
 * The options of `createForm`.
 *
 * @example
 * const options: FormOptions<typeof Order> = { values: { id: 7 }, locale: 'de-DE' };
 *
 * @see `docs/forms.md`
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
 *
 * @throws {TypeError} If the schema is not one of zod 4.
 * @throws {RangeError} If the locale is not known, or `debounce` is negative.
 * @see `docs/forms.md`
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
      const follow = (before: unknown[], after: unknown[]): void =>
        followItems(store, segments, before, after);
      if (Array.isArray(value))
        store.edits.apartFrom(within(segments), () => setValue(store, segments, value, follow));
      else setValue(store, segments, value);
    },
    input: (path: PathInput, text: unknown) => enter(store, segmentsOf(path), text),
    blur: (path: PathInput) => store.blur(segmentsOf(path)),
    field: (path: PathInput) => fields.at(segmentsOf(path)),
    subscribe: (path: PathInput, listener: () => void) =>
      store.listeners.add(checkedSegments(path), listener),
    onEdit: (path: PathInput, listener: (value: unknown) => void) =>
      store.edits.add(checkedSegments(path), listener),
    insert: (path: PathInput, place: number | string, value?: unknown) => {
      const segments = segmentsOf(path);
      if (recordAt(store, segments)) insertEntry(store, segments, String(place), value);
      else insertRow(store, segments, place as number, value);
    },
    remove: (path: PathInput, place: number | string) => {
      const segments = segmentsOf(path);
      if (recordAt(store, segments)) removeEntry(store, segments, String(place));
      else removeRow(store, segments, place as number);
    },
    rename: (path: PathInput, from: string, to: string) =>
      renameEntry(store, segmentsOf(path), String(from), String(to)),
    move: (path: PathInput, from: number, to: number) => moveRow(store, segmentsOf(path), from, to),
    keys: (path: PathInput) => readKeys(segmentsOf(path)),
    changes: () => changesBetween(store.initial, store.values),
    reset: (path?: unknown) => resetAt(store, path),
    validate: async (path: PathInput = '') => validateAt(store, segmentsOf(path)),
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
