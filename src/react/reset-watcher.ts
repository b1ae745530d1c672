import { type Control, formOf } from '../form/controls/controls.js';

/** Tells when the browser has reset the form element of some controls. Its event comes before it does. */
export class ResetWatcher {
  /** Whether a change in the controls may be the work of a reset. */
  isRecent = false;
  readonly #forms = new Set<HTMLFormElement>();

  constructor(private readonly afterReset: () => void) {}

  watch(controls: readonly Control[]): void {
    for (const form of controls.map(formOf)) {
      if (!form || this.#forms.has(form)) continue;
      this.#forms.add(form);
      EventTarget.prototype.addEventListener.call(form, 'reset', this.#onReset, true);
    }
  }

  stop(): void {
    for (const form of this.#forms)
      EventTarget.prototype.removeEventListener.call(form, 'reset', this.#onReset, true);
    this.#forms.clear();
  }

  /** A script's reset is over by the next microtask, and that of a button only by the next task. */
  readonly #onReset = (): void => {
    this.isRecent = true;
    queueMicrotask(this.afterReset);
    setTimeout(() => {
      this.afterReset();
      this.isRecent = false;
    });
  };
}
