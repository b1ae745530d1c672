import { stateOf } from '../form/state/create-form.js';
import type { Form } from '../form/state/form.js';
import type { FormStatus } from '../form/state/form-status.js';
import type { Schema } from '../schema/zod.js';
import { useSnapshot } from './use-snapshot.js';

/**
 * Gives `form.status`, and renders again only when that changes.
 *
 * @example
 * const { dirty, submitting } = useStatus(form);
 *
 * @throws {TypeError} If the form was not made by `createForm` or `useForm`.
 * @see `docs/react.md`
 */
export function useStatus<S extends Schema>(form: Form<S>): FormStatus {
  return useSnapshot(stateOf(form).store, [], () => form.status);
}
