import type { FormWords } from '../form/render/words.js';
import type { PickerWords } from '../picker/words.js';
import type { Messages } from '../schema/wording.js';

/**
 * All that the library says to a visitor, in one language.
 *
 * @example
 * const languages: Record<string, Language> = { de, fr };
 *
 * @see `docs/languages.md`
 */
export interface Language {
  readonly messages: Required<Messages>;
  readonly formWords: Required<FormWords>;
  readonly pickerWords: Required<PickerWords>;
}
