// A page of jsdom, whose globals stand only while a scenario runs.
import { JSDOM } from 'jsdom';

const GLOBALS =
  `window document navigator customElements Node Element HTMLElement HTMLFormElement HTMLInputElement
  HTMLSelectElement ShadowRoot Event EventTarget MutationObserver AbortController FormData CSSStyleSheet
  ResizeObserver getComputedStyle requestAnimationFrame cancelAnimationFrame IS_REACT_ACT_ENVIRONMENT`.split(
    /\s+/,
  );

/** Each library has a window of its own, as an element can be defined only once. */
const windows = new WeakMap();

/** jsdom has no layout and no constructed style sheets. */
function newWindow() {
  const { window } = new JSDOM('<!doctype html><html lang="en"><body>', { pretendToBeVisual: true });
  window.IS_REACT_ACT_ENVIRONMENT = true;
  window.CSSStyleSheet.prototype.replaceSync = () => {};
  window.ShadowRoot.prototype.adoptedStyleSheets = [];
  window.ResizeObserver = class {
    observe() {}
    disconnect() {}
  };
  return window;
}

/** Runs `use` with an empty page. What a listener throws there is thrown here. */
export async function inPage(library, use) {
  if (!windows.has(library)) windows.set(library, newWindow());
  const window = windows.get(library);
  const saved = GLOBALS.map((name) => [name, Object.getOwnPropertyDescriptor(globalThis, name)]);
  for (const name of GLOBALS)
    Object.defineProperty(globalThis, name, { value: window[name], configurable: true });
  window.document.adoptedStyleSheets = [];
  const errors = [];
  window.onerror = (_message, _file, _line, _column, error) => errors.push(error) > 0;
  try {
    const result = await use(window.document.body);
    if (errors.length > 0) throw errors[0];
    return result;
  } finally {
    window.document.body.replaceChildren();
    for (const [name, descriptor] of saved) {
      if (descriptor) Object.defineProperty(globalThis, name, descriptor);
      else delete globalThis[name];
    }
  }
}

export const fire = (target, type) =>
  target.dispatchEvent(new Event(type, { bubbles: true, cancelable: true }));
export const settled = () => new Promise((resolve) => setTimeout(resolve));
export const shownIn = (control) => (control?.type === 'checkbox' ? control.checked : control?.value);

/** Does what a person does: a box is clicked, and any other control gets the text. */
export function enter(control, text) {
  if (control.type === 'checkbox') return control.click();
  // React notices only what goes round its own setter.
  Reflect.set(Object.getPrototypeOf(control), 'value', text, control);
  fire(control, 'input');
  if (control.localName === 'select') fire(control, 'change');
}
