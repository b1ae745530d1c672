import fc from 'fast-check';
import {
  edit,
  FIELDS,
  holders,
  inTimeZone,
  pathsOf,
  recordFor,
  schemaFor,
  sessions,
} from '../inputs/form-fields.js';
import { codesOf, inOrder, resultOf, stateOf, traceOf } from '../inputs/form-trace.js';

const index = fc.nat(2);

function firstEdits(field) {
  const { texts, loaded } = FIELDS[field];
  const path = fc.constantFrom(...pathsOf(field));
  const typing = edit('input', path, fc.constantFrom(...texts));
  const member = fc.constant('member');
  const ofList = [
    edit('insert', member, index),
    edit('remove', member, index),
    edit('move', member, index, index),
  ];
  return [
    typing,
    typing,
    edit('set', member, fc.constantFrom(undefined, ...loaded)),
    edit('blur', path),
    edit('reset'),
    edit('submit'),
    ...(field === 'list' ? ofList : []),
  ];
}

const laterEdits = (field) => [
  ...firstEdits(field),
  edit(
    'load',
    fc.record({ loaded: fc.constantFrom(undefined, ...FIELDS[field].loaded) }),
    fc.record({ keepEdits: fc.boolean() }),
  ),
  edit(
    'setIssues',
    fc.subarray([
      { path: 'member', message: 'Taken.' },
      { message: 'Locked.', code: 'locked' },
    ]),
  ),
  edit('save'),
];

async function apply(form, [name, ...args]) {
  if (name === 'submit') return inOrder(resultOf(await form.submit()));
  if (name === 'save') return inOrder(resultOf(await form.submit((data) => form.load(data))));
  if (name === 'load') return form.load(recordFor(args[0]), args[1]);
  return form[name](...structuredClone(args));
}

function run({ createForm }, input, lookFurther) {
  return inTimeZone(input.zone, () => {
    const { locale, debounce } = input;
    const form = createForm(schemaFor(input), { values: recordFor(input), locale, debounce });
    return traceOf(form, input.edits, (step) => apply(form, step), lookerOf(form, lookFurther));
  });
}

/** A listener is compared by whether it hears of a new value, since it may also be called needlessly. */
function lookerOf(form, lookFurther) {
  let heard = form.get('member');
  form.subscribe('member', () => (heard = form.get('member')));
  return () => {
    const { issues, dirty, touched } = form.field('member');
    const isHeard = Object.is(heard, form.get('member'));
    return {
      ...stateOf(form),
      field: { issues: codesOf(issues), dirty, touched },
      isHeard,
      ...lookFurther?.(form),
    };
  };
}

export default [
  {
    name: 'createForm',
    runs: 700,
    input: sessions(firstEdits, { holder: holders }),
    run: (library, input) => run(library, input),
  },
  {
    name: 'createForm, with loading and saving',
    since: '0.2',
    runs: 700,
    input: sessions(laterEdits, { holder: holders, debounce: fc.constantFrom(undefined, 0, 5) }),
    run: (library, input) =>
      run(library, input, (form) => ({
        status: form.status,
        keys: input.field === 'list' && form.keys('member'),
      })),
  },
  {
    name: 'createForm, the class of its values',
    runs: 10,
    input: fc.record({ holder: holders }),
    run: ({ createForm }, input) =>
      createForm(schemaFor({ field: 'text' }), { values: recordFor(input) }).values.constructor.name,
  },
];
