import { isPeriod } from './periods.js';

// Kinds of control. A form-associated custom element is asked only for `value` and `checked`, and may lack both.

export type Control = HTMLInputElement | HTMLSelectElement | HTMLTextAreaElement;

export function isControl(element: unknown): element is Control {
  const { localName, type } = element as Control;
  const holdsValue = /^(input|select|textarea)$/.test(localName) || isCustom(element as Element);
  return holdsValue && !/^(submit|reset|button|image)$/.test(type);
}

export function isFormElement(element: unknown): element is HTMLFormElement {
  return Object.prototype.toString.call(element) === '[object HTMLFormElement]';
}

export function isCustom(element: Element): boolean {
  return (element.constructor as { formAssociated?: boolean }).formAssociated === true;
}

/** An input's type, `textarea`, `select-one` or `select-multiple`. A custom element's is `custom`, unless it acts as an input. */
export function typeOf(control: Control): string {
  if (!isCustom(control)) {
    // Firefox makes a text box of a month or a week. An event that a library has made up has no element.
    const written = control.getAttribute?.('type') ?? '';
    return isPeriod(written) ? written : control.type;
  }
  const { type, checked } = control as Partial<HTMLInputElement>;
  if (typeof checked === 'boolean')
    return type === 'radio' || control.role === 'radio' ? 'radio' : 'checkbox';
  return typeof type === 'string' && !/^(file|select-)/.test(type) ? type : 'custom';
}

export function isBox(control: Control): boolean {
  return /^(checkbox|radio)$/.test(typeOf(control));
}

export function isSelect(control: Control): control is HTMLSelectElement {
  return control.localName === 'select';
}

/** A slider and a colour cannot be blank. They show something even for no value. */
export function isNeverBlank(type: string): boolean {
  return type === 'range' || type === 'color';
}

/** Whether a control holds text that it cannot read, and so withholds. */
export function hasBadInput(control: Control): boolean {
  return (control.validity as ValidityState | undefined)?.badInput === true;
}

/** Whether a control of a list stands for one item, at its own position among the others. */
export function holdsOneItem(control: Control): boolean {
  const holdsMany = /^(checkbox|radio|file|select-multiple)$/.test(typeOf(control));
  return !holdsMany && !Array.isArray(control.value);
}

export function formOf(control: Control): HTMLFormElement | null {
  if (!isCustom(control)) return control.form;
  const id = control.getAttribute('form');
  if (id === null) return control.closest('form');
  return (control.getRootNode() as Document).querySelector(`form#${CSS.escape(id) || 'none'}`);
}

/** A member of a form element. A control's name hides the member of that name, so it is taken from the prototype. */
export function builtIn<K extends keyof HTMLFormElement & string>(
  form: HTMLFormElement,
  name: K,
): HTMLFormElement[K] {
  return Reflect.get(HTMLFormElement.prototype, name, form);
}
