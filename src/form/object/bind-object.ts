import type { DomType } from '../../dom/dom-type.js';
import type { MessagesOption } from '../../schema/wording.js';
import { conventionsOf } from '../../text/conventions.js';
import { isFormElement } from '../controls/controls.js';
import { LiveBinding } from './live-binding.js';

/**
 * The options of `bindObject`.
 *
 * @example
 * const options: BindObjectOptions = { locale: 'de-DE' };
 *
 * @see `docs/bind-object.md`
 */
export interface BindObjectOptions extends MessagesOption {
  /** How numbers and dates are written in text controls, such as `de-DE`. */
  locale?: string | undefined;
}

/**
 * What `bindObject` gives.
 *
 * @example
 * const { refresh, unbind }: ObjectBinding = bindObject(formElement, settings);
 *
 * @see `docs/bind-object.md`
 */
export interface ObjectBinding {
  /** Shows the object anew, after other code has changed it. */
  readonly refresh: () => void;
  /** Stops listening, and takes the binding's messages off the controls. */
  readonly unbind: () => void;
}

/**
 * Ties each control of a form element to the path in its `name` on a live object, with no schema. Each edit is written at
 * once. Text that does not convert, or a setter that throws, becomes the control's validity message.
 *
 * @example
 * const { refresh, unbind } = bindObject(document.querySelector('form'), settings);
 *
 * @throws {TypeError} If there is no form element or no object.
 * @throws {RangeError} If the locale is not known.
 * @see `docs/bind-object.md`
 */
export function bindObject(
  element: DomType<'HTMLFormElement'>,
  target: object,
  options: BindObjectOptions = {},
): ObjectBinding {
  if (!isFormElement(element))
    throw new TypeError('bindObject needs a <form> element as its first argument.');
  if (Object(target) !== target)
    throw new TypeError('bindObject needs the object to read and write as its second argument.');
  const binding = new LiveBinding(element, target, conventionsOf(options.locale), options.messages);
  return { refresh: () => binding.refresh(), unbind: () => binding.unbind() };
}
