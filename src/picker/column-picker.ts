import type { OfferedColumn, PickerField } from './field-tree.js';
import { type PickerSettings, PickerView } from './picker-view.js';
import type { PickedColumn } from './selection.js';

/**
 * The `<column-picker>` element. It fires `input` and then `change` when a person changes its value.
 *
 * @example
 * const picker: ColumnPicker = document.querySelector('column-picker')!;
 * picker.addEventListener('change', () => localStorage.setItem('columns', JSON.stringify(picker.value)));
 *
 * @see `docs/picker.md`
 */
export interface ColumnPicker extends HTMLElement, Omit<PickerSettings, 'fields'> {
  /** The fields or columns on offer. Without them, they are inferred from `rows`. */
  get fields(): readonly PickerField[] | undefined;
  set fields(offered: readonly OfferedColumn[] | undefined);
  get value(): PickedColumn[];
  set value(columns: readonly { path: string; header?: string }[] | null | undefined);
}

declare global {
  interface HTMLElementTagNameMap {
    'column-picker': ColumnPicker;
  }
}

const SETTINGS = ['words', 'options', 'fields', 'rows'] as const;

/**
 * Registers `<column-picker>`. It does nothing a second time, or on a server.
 *
 * @example
 * defineColumnPicker();
 * Object.assign(document.querySelector('column-picker'), { fields: fields(Order), rows: orders });
 *
 * @see `docs/picker.md`
 */
export function defineColumnPicker(): void {
  if (typeof customElements === 'undefined' || customElements.get('column-picker')) return;

  class Picker extends HTMLElement {
    readonly #view = new PickerView(this.attachShadow({ mode: 'open' }), () => {
      this.dispatchEvent(new Event('input', { bubbles: true, composed: true }));
      this.dispatchEvent(new Event('change', { bubbles: true }));
    });

    static {
      for (const name of SETTINGS) {
        Object.defineProperty(Picker.prototype, name, {
          configurable: true,
          get(this: Picker) {
            return this.#view.settings[name];
          },
          set(this: Picker, value: never) {
            this.#view.set(name, value ?? undefined);
          },
        });
      }
    }

    constructor() {
      super();
      // What was set before the element was defined sits on the element itself, and hides the setters.
      for (const name of [...SETTINGS, 'value'].filter((key) => Object.hasOwn(this, key))) {
        const early = Reflect.get(this, name);
        Reflect.deleteProperty(this, name);
        try {
          Reflect.set(this, name, early);
        } catch (error) {
          // Throwing here would leave the element undefined for good.
          reportError(error);
        }
      }
    }

    get value(): PickedColumn[] {
      return this.#view.selection.value;
    }

    set value(columns: unknown) {
      this.#view.selection.restore(columns);
      this.#view.update();
    }
  }

  customElements.define('column-picker', Picker);
}
