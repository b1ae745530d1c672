import { segmentsOf } from '../../accessor/path-cache.js';
import { getOrAdd } from '../../basics/get-or-add.js';
import type { PathInput } from '../../path/segment.js';
import type { Schema } from '../../schema/zod.js';
import { stateOf } from '../state/create-form.js';
import type { Form } from '../state/form.js';
import type { FormNode } from './form-node.js';
import { Places } from './places.js';

const placesOfForms = /* @__PURE__ */ new WeakMap<object, Places>();

/**
 * Says what a form shows at a path, for its present values. It gives the same object until that changes, which
 * listeners of the path hear of.
 *
 * @example
 * const form = createForm(z.object({ firstName: z.string() }));
 * describe(form).children; // ['firstName']
 * describe(form, 'firstName').label; // 'First Name'
 *
 * @throws {PathError} `missing` for a path that the schema does not have.
 * @see `docs/drawing-forms.md`
 */
export function describe<S extends Schema>(form: Form<S>, path: PathInput = ''): FormNode {
  const { store } = stateOf(form);
  const places = getOrAdd(
    placesOfForms,
    form,
    () => new Places(store, { yes: 'Yes', no: 'No', option: 'Option', language: store.conventions.locale }),
  );
  return places.at(segmentsOf(path)).node;
}
