import fc from 'fast-check';
import { edit, FIELDS, inTimeZone, pathsOf, recordFor, schemaFor, sessions } from '../inputs/form-fields.js';
import { inOrder, stateOf, traceOf } from '../inputs/form-trace.js';
import { enter, fire, inPage, settled, shownIn } from '../inputs/page.js';

const SINGLE = Object.keys(FIELDS).filter((field) => FIELDS[field].type);
const RENDERED = Object.keys(FIELDS).filter((field) => field !== 'map');
const WORDS = { submit: 'Go', add: 'Plus', remove: 'Minus', yes: 'Ja', no: 'Nein', newKey: 'Key' };

const typing = (field) =>
  edit('type', fc.constantFrom(...pathsOf(field)), fc.constantFrom(...FIELDS[field].texts));
const setting = (field) => edit('set', fc.constantFrom(...FIELDS[field].loaded));
const ownEdits = (field) => [typing(field), typing(field), setting(field), edit('leave'), edit('reset')];
const formFor = ({ createForm }, input) =>
  createForm(schemaFor(input), { values: recordFor(input), locale: input.locale });
const onPage = (run) => (library, input) =>
  inTimeZone(input.zone, () => inPage(library, (body) => run(library, input, body)));

function ownControls(body, { field }) {
  body.innerHTML = `<form><input name="member" type="${FIELDS[field].type}"><input name="note"></form>`;
  return [body.firstChild, body.querySelector('input')];
}

/** Does a step with the control, or with the model behind it. */
async function perform([name, ...args], control, actions) {
  if (name === 'type') enter(control, args[1]);
  else if (name === 'leave') fire(control, 'focusout');
  else if (name === 'reset') control.form.reset();
  else actions[name](...structuredClone(args));
  if (name === 'reset') await settled();
}

async function bound(library, input, body) {
  const [element, control] = ownControls(body, input);
  const form = formFor(library, input);
  const unbind = library.bindForm(element, form);
  const actions = {
    unbind,
    set: (value) => form.set('member', value),
    script: (text) => (control.value = text),
  };
  const look = () => ({ ...stateOf(form), shown: shownIn(control) });
  const trace = await traceOf(form, input.edits, (step) => perform(step, control, actions), look);
  unbind();
  return trace;
}

async function rendered(library, input, body) {
  const form = formFor(library, input);
  const saved = [];
  const { words, styles, names } = input;
  const remove = library.renderForm(body, form, {
    words,
    styles,
    names,
    onSubmit: (data) => saved.push(inOrder(data)),
  });
  const controls = () => [...body.querySelectorAll('[name]')];
  const pathOf = ({ name }) => name.replace(/\[([a-z]+)\]/g, '.$1');
  const apply = async ([name, path, text]) => {
    const control = controls().find((candidate) => pathOf(candidate) === path);
    if (name === 'type' && control) enter(control, text);
    if (name === 'send') fire(body.querySelector('form'), 'submit');
    const word = words?.[name.toLowerCase()] ?? name;
    [...body.querySelectorAll('button')].find(({ textContent }) => textContent.startsWith(word))?.click();
    await settled();
  };
  const look = () => ({ ...stateOf(form), saved: [...saved], names: controls().map(({ name }) => name) });
  const trace = await traceOf(form, input.edits, apply, look);
  const sheets = document.adoptedStyleSheets.length;
  remove();
  return [{ step: ['remove'], sheets, left: body.children.length }, ...trace];
}

async function live({ bindObject }, input, body) {
  const [element, control] = ownControls(body, input);
  const target = recordFor(input);
  const { refresh, unbind } = bindObject(element, target, { locale: input.locale });
  const set = (value) => {
    target.member = value;
    refresh();
  };
  const trace = [];
  for (const step of input.edits) {
    await perform(step, control, { set, unbind });
    trace.push({
      step,
      member: target.member,
      shown: shownIn(control),
      isRefused: control.validity.customError,
    });
  }
  unbind();
  return trace;
}

const rendering = (more) =>
  sessions(
    (field) => [typing(field), edit('send'), ...(field === 'list' ? [edit('Add'), edit('Remove')] : [])],
    {
      fields: RENDERED,
      words: fc.constantFrom(undefined, WORDS),
      styles: fc.boolean(),
      ...more,
    },
  );

export default [
  {
    name: 'bindForm',
    runs: 200,
    input: sessions((field) => [...ownEdits(field), edit('script', fc.constant('7')), edit('unbind')], {
      fields: SINGLE,
    }),
    run: onPage(bound),
  },
  { name: 'renderForm', runs: 100, input: rendering(), run: onPage(rendered) },
  {
    name: 'renderForm with names',
    since: '0.2',
    runs: 50,
    input: rendering({ names: fc.constantFrom('paths', 'brackets') }),
    run: onPage(rendered),
  },
  {
    name: 'bindObject',
    since: '0.2',
    runs: 200,
    input: sessions((field) => [...ownEdits(field), edit('unbind')], {
      fields: SINGLE,
      holder: fc.constantFrom('plain', 'fields', 'private'),
    }),
    run: onPage(live),
  },
];
