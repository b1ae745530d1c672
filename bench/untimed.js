// The exports that no workload times, and why. test/package/benchmarks.test.ts holds every other one to a row.

const AT_START = 'A program calls it when it starts, not in a loop.';
const FOR_A_PAGE = 'It is called once for a form on a page. What repeats is the keystroke, which is timed.';
const A_HOOK = "React calls it, and it only subscribes to a form. The form's keystroke is timed.";
const A_LANGUAGE = 'It is a table of words, not a function.';

export const UNTIMED = {
  PathError: 'It is thrown and caught, not called.',
  accessorsFor: 'It gives `accessor` itself, with other types.',
  configure: AT_START,
  defineKind: AT_START,
  'schema/fromFields': 'It is called once for a form, and gives plain zod schemas, whose use is timed.',
  'schema/withConditions': AT_START,
  'classes/field': 'It runs once for a member, when its class is defined.',
  'form/bindForm': FOR_A_PAGE,
  'form/describe': 'A renderer calls it, and it gives a kept node unless the shape of the form has changed.',
  'form/focusFirstIssue': FOR_A_PAGE,
  'form/bindObject': FOR_A_PAGE,
  'form/renderForm': FOR_A_PAGE,
  'react/Fields': 'React calls it. A keystroke under it is timed in Chromium.',
  'react/useField': A_HOOK,
  'react/useForm': A_HOOK,
  'react/useList': A_HOOK,
  'react/useNode': A_HOOK,
  'react/useStatus': A_HOOK,
  'picker/defineColumnPicker': `${AT_START} The element that it defines is timed in Chromium.`,
  'locales/de': A_LANGUAGE,
  'locales/es': A_LANGUAGE,
  'locales/fr': A_LANGUAGE,
  'locales/zh': A_LANGUAGE,
  'compat/default': 'It holds the named exports, which are timed.',
};
