import type { DomType } from '../../dom/dom-type.js';
import type { Schema } from '../../schema/zod.js';
import { type Form, stateOf } from '../state/create-form.js';
import { Binding } from './binding.js';
import { isFormElement } from './controls.js';

/**
 * Ties each control of a form element to the path in its `name`, both ways, and returns the unbind.
 * Controls added later are bound too. Those whose names the schema does not have are left alone.
 *
 * @example
 * const unbind = bindForm(document.querySelector('form'), createForm(Order));
 */
export function bindForm<S extends Schema>(element: DomType<'HTMLFormElement'>, form: Form<S>): () => void {
  if (!isFormElement(element))
    throw new TypeError('bindForm needs a <form> element. To build one in a container, use renderForm.');
  const binding = new Binding(element, stateOf(form));
  return () => binding.unbind();
}
