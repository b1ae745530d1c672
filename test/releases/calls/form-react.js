import fc from 'fast-check';
import { edit, FIELDS, inTimeZone, pathsOf, recordFor, schemaFor, sessions } from '../inputs/form-fields.js';
import { codesOf, stateOf, traceOf } from '../inputs/form-trace.js';
import { enter, fire, inPage, shownIn } from '../inputs/page.js';

const index = fc.nat(2);
const fields = Object.keys(FIELDS).filter((field) => FIELDS[field].type || field === 'list');

const editsOf = (field) => [
  edit('type', fc.constantFrom(...FIELDS[field].texts)),
  edit('leave'),
  edit('reset'),
  ...(field === 'list' ? [edit('insert', index), edit('remove', index), edit('move', index, index)] : []),
  ...(field === 'choice' ? [edit('choose')] : []),
];

async function mounted({ useForm, useField, useList, useStatus }, input, body) {
  // React looks for a window as it loads.
  const { act, createElement } = await import('react');
  const { createRoot } = await import('react-dom/client');
  const hooks = {};
  function Rows({ form }) {
    hooks.list = useList(form, 'member');
    return null;
  }
  function Editor() {
    const { locale, debounce, control } = input;
    const form = useForm(schemaFor(input), { values: recordFor(input), locale, debounce });
    const field = useField(form, pathsOf(input.field)[0], { control });
    Object.assign(hooks, { form, field, status: useStatus(form) });
    const radio = input.field === 'choice' && createElement('input', field.choice('M'));
    const rows = input.field === 'list' && createElement(Rows, { form });
    return createElement('form', null, createElement('input', field.props), radio, rows);
  }
  const root = createRoot(body.appendChild(document.createElement('div')));
  await act(async () => root.render(createElement(Editor)));
  const [control, radio] = body.querySelectorAll('input');
  const { form } = hooks;
  const actions = {
    type: (text) => enter(control, text),
    leave: () => fire(control, 'focusout'),
    choose: () => radio.click(),
    reset: form.reset,
  };
  const look = () => ({
    ...stateOf(form),
    shown: shownIn(control),
    field: [codesOf(hooks.field.issues), hooks.field.dirty, hooks.field.touched, hooks.field.blurred],
    status: hooks.status,
    keys: hooks.list?.keys,
  });
  const apply = ([name, ...args]) => act(() => void (actions[name] ?? hooks.list[name])(...args));
  try {
    return await traceOf({ submit: async () => act(form.submit) }, input.edits, apply, look);
  } finally {
    await act(async () => root.unmount());
  }
}

export default [
  {
    name: 'the hooks of React',
    since: '0.2',
    runs: 100,
    input: sessions(editsOf, {
      fields,
      control: fc.constantFrom(undefined, undefined, 'text'),
      debounce: fc.nat(1),
    }),
    run: (library, input) =>
      inTimeZone(input.zone, () => inPage(library, (body) => mounted(library, input, body))),
  },
];
