import { quote } from '../../basics/quote.js';
import type { DomType } from '../../dom/dom-type.js';
import type { Schema } from '../../schema/zod.js';
import { stateOf } from '../state/create-form.js';
import type { Form } from '../state/form.js';
import { Binding } from './binding.js';
import { isFormElement } from './controls.js';

interface BindFormOptions {
  /**
   * With `'events'`, a control is read only on its events: not on blur or submit, so a mask is never taken for the value.
   * And a choice is not cleared with its option, so a list may be filtered.
   */
  follow?: 'events' | undefined;
}

/**
 * Ties each control of a form element to the path in its `name`, both ways, and returns the unbind.
 * Controls added later are bound too. Those whose names the schema does not have are left alone.
 *
 * @example
 * const unbind = bindForm(document.querySelector('form'), createForm(Order));
 *
 * @throws {TypeError} If the element is no `<form>`, the form was not made by `createForm`, or `follow` is not valid.
 * @see `docs/form-controls.md`
 */
export function bindForm<S extends Schema>(
  element: DomType<'HTMLFormElement'>,
  form: Form<S>,
  { follow }: BindFormOptions = {},
): () => void {
  if (!isFormElement(element))
    throw new TypeError('bindForm needs a <form> element. To build one in a container, use renderForm.');
  if (follow !== undefined && follow !== 'events')
    throw new TypeError(
      `The option "follow" of bindForm is "events" or absent, and not ${quote(String(follow))}.`,
    );
  const binding = new Binding(element, stateOf(form), { followsEventsOnly: follow === 'events' });
  return () => binding.unbind();
}
