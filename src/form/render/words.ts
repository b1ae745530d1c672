/**
 * The form's own words.
 *
 * @example
 * const words: Partial<FormWords> = { submit: 'Senden' };
 */
export interface FormWords {
  submit: string;
  add: string;
  remove: string;
  yes: string;
  no: string;
  /** The label of the key for a new entry in a record. */
  newKey: string;
}

export const FORM_WORDS: FormWords = {
  submit: 'Submit',
  add: 'Add',
  remove: 'Remove',
  yes: 'Yes',
  no: 'No',
  newKey: 'Name',
};
