import { segmentsOf } from '../accessor/path-cache.js';
import { describe } from '../form/nodes/describe.js';
import type { FormNode } from '../form/nodes/form-node.js';
import { stateOf } from '../form/state/create-form.js';
import type { Form } from '../form/state/form.js';
import type { PathInput } from '../path/segment.js';
import type { Schema } from '../schema/zod.js';
import { useSnapshot } from './use-snapshot.js';

/**
 * Gives what `describe` gives, and renders again only when that changes.
 *
 * @example
 * const { label, children } = useNode(form, 'payment');
 *
 * @throws {PathError} `missing` for a path that the schema does not have.
 * @see `docs/fields.md`
 */
export function useNode<S extends Schema>(form: Form<S>, path: PathInput = ''): FormNode {
  return useSnapshot(stateOf(form).store, segmentsOf(path), () => describe(form, path));
}
