// What the entries of accepted.js ask about a difference between two forms.
import { textOf } from '../outcome.js';
import { FIELDS } from './form-fields.js';
import { partingOf } from './form-trace.js';

export const FORM_STATES = ['createForm', 'createForm, with loading and saving'];
export const FORMS = [
  ...FORM_STATES,
  'bindForm',
  'renderForm',
  'renderForm with names',
  'the hooks of React',
];

/** The value that a step handed to the form, if it handed one. */
function givenAt({ name, args }, input) {
  if (name === 'create') return input.loaded;
  if (name === 'load') return args[0].loaded;
  return name === 'set' ? args.at(-1) : undefined;
}

/** Makes a `when` that asks about the first step at which the two forms part. The working tree must not have thrown. */
export const whereFormsPart = (isAccepted) => (difference) => {
  const { input, before, after } = difference;
  if (!after.value) return false;
  if (!before.value) return false;
  const parting = partingOf(difference);
  return Boolean(isAccepted({ ...parting, input, given: givenAt(parting, input) }));
};

/** Whether a field's schema reads the value in a form as it reads the one that was given. */
export function isCoercedAlike({ field }, given, held) {
  const { schema } = FIELDS[field];
  return given !== undefined && textOf(schema.safeParse(given).data) === textOf(schema.safeParse(held).data);
}
