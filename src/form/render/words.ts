/**
 * The form's own words.
 *
 * @example
 * const words: Partial<FormWords> = { submit: 'Senden' };
 *
 * @see `docs/languages.md`
 */
export interface FormWords {
  submit: string;
  add: string;
  remove: string;
  yes: string;
  no: string;
  /** The label of the key for a new entry in a record. */
  newKey: string;
  /** The label of the choice among the options of a union that has no tag, and of an option that has no name. */
  option?: string | undefined;
  moveUp?: string;
  moveDown?: string;
  /** What the button says while it waits. If only `submit` is replaced, it goes on saying that. */
  saving?: string;
  /** What is shown when a save throws, above the error's own message. */
  failed?: string;
}

export type AllWords = Record<keyof FormWords, string>;

const FORM_WORDS: AllWords = {
  submit: 'Submit',
  add: 'Add',
  remove: 'Remove',
  yes: 'Yes',
  no: 'No',
  newKey: 'Name',
  option: 'Option',
  moveUp: 'Move up',
  moveDown: 'Move down',
  saving: 'Saving…',
  failed: 'This could not be saved.',
};

export function allWords(words: Partial<FormWords> = {}): AllWords {
  const stated = Object.entries(words).filter(([, word]) => word !== undefined);
  // A button that was given a text of its own must not change its language, or say that a search is saving.
  return { ...FORM_WORDS, saving: words.submit ?? FORM_WORDS.saving, ...Object.fromEntries(stated) };
}
