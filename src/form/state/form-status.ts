import { isSameValue } from './changes.js';
import { hasBadText, issuesOf } from './field-statuses.js';
import type { Store } from './store.js';

/**
 * How a form stands as a whole.
 *
 * @example
 * const { dirty, submitting }: FormStatus = form.status;
 *
 * @see `docs/forms.md`
 */
export interface FormStatus {
  /** Whether a submit is under way, its handler included. */
  readonly submitting: boolean;
  /** Whether an async check is under way, or waits for quiet. */
  readonly validating: boolean;
  readonly submitCount: number;
  /** Whether the values differ from the first ones, or something typed does not convert. */
  readonly dirty: boolean;
  /** Whether there is no issue, and no check still to answer. */
  readonly valid: boolean;
}

/** Gives what reads a store's status. That stays the same object until something in it changes. */
export function statusReaderOf(store: Store): () => FormStatus {
  let known: FormStatus | undefined;
  let version = -1;
  return () => {
    if (known && version === store.version) return known;
    const { statuses, checker, submission } = store;
    const status: FormStatus = {
      submitting: submission.isUnderWay,
      validating: checker.isValidating,
      submitCount: submission.count,
      dirty: store.differsFromFirst([]) || statuses.some(hasBadText),
      valid: !checker.isValidating && !statuses.some((field) => issuesOf(field).length > 0),
    };
    version = store.version;
    if (!known || !isSameValue(known, status)) known = status;
    return known;
  };
}
