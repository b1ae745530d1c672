import { afterAll, afterEach, beforeAll } from 'vitest';
import { bundleWith } from '../react/versions.js';
import { launchChromium } from './chromium.js';

export const BINDERS = ['bindForm', 'renderForm', 'bindObject', 'React'];

/** It runs in the page, and ties the member `x` of a record to controls of one type. */
function tie(binder, { type, schema, value, attributes = {}, options = [], locale }) {
  window.untie?.();
  document.body.innerHTML = '<main></main><button id="away">Away</button>';
  const main = document.querySelector('main');
  const record = () => (value === undefined ? {} : { x: value() });
  window.loaded = record();
  window.form = createForm(z.object({ x: schema() }), { values: record(), locale });
  const tag = /^(select|textarea)$/.test(type) ? type : 'input';
  const own = { ...(tag === 'input' && { type }), ...attributes };
  const hasBoxes = tag === 'input' && options.length > 0;

  function Editor() {
    const { props, choice } = useField(form, 'x');
    if (hasBoxes) return h('form', null, ...options.map((option) => h('input', choice(option))));
    const children = options.map((option) => h('option', null, option));
    return h('form', null, h(tag, { ...own, ...props }, ...children));
  }

  if (binder === 'renderForm') {
    window.untie = renderForm(main, form);
  } else if (binder === 'React') {
    const root = createRoot(main);
    flushSync(() => root.render(h(StrictMode, null, h(Editor))));
    window.untie = () => root.unmount();
  } else {
    const stated = Object.entries(own).map(([name, text]) => `${name}="${text}"`);
    const start = `<${tag} name="x" ${stated.join(' ')}`;
    const html = hasBoxes
      ? options.map((option) => `${start} value="${option}">`).join('')
      : `${start}>${options.map((option) => `<option>${option}</option>`).join('')}</${tag}>`;
    main.innerHTML = `<form>${html}</form>`;
    window.target = record();
    window.untie =
      binder === 'bindForm'
        ? bindForm(main.firstChild, form)
        : bindObject(main.firstChild, target, { locale }).unbind;
  }

  window.submit = async () => {
    if (binder === 'bindObject') {
      main.firstChild.onsubmit = (event) => event.preventDefault();
      main.firstChild.noValidate = true;
      main.firstChild.requestSubmit();
      const refused = main.querySelector('[aria-invalid]');
      return { values: target, issue: refused?.validationMessage };
    }
    const { data, issues } = await form.submit();
    const dirty = [form.status.dirty, form.field('x').dirty, form.changes().length > 0];
    return { values: form.values, data, issue: issues?.[0]?.message, dirty };
  };
}

function sourceOf({ schema = 'z.string()', value, ...plain }) {
  return `{ ...${JSON.stringify(plain)}, schema: () => ${schema}, value: ${value && `() => ${value}`} }`;
}

/** One page in Berlin for all the tests of a file. A field's `schema` and `value` are source text that runs in it. */
export function useBinders() {
  let browser;
  let page;
  const complaints = [];
  beforeAll(async () => {
    browser = await launchChromium();
    page = await browser.newPage({ locale: 'en-US', timezoneId: 'Europe/Berlin' });
    page.setDefaultTimeout(15_000);
    page.on('pageerror', (error) => complaints.push(error.stack));
    page.on('console', (message) => message.type() === 'error' && complaints.push(message.text()));
    await page.evaluate(
      `${await bundleWith('19', 'browser')}; Object.assign(window, kit); window.tie = ${String(tie)}; 0`,
    );
  });
  afterEach(() => {
    const found = complaints.splice(0);
    if (found.length > 0) throw new Error(found.join('\n'));
  });
  afterAll(() => browser?.close());
  return async (binder, field) => {
    await page.evaluate(`tie('${binder}', ${sourceOf(field)})`);
    return {
      page,
      control: page.locator('[name=x]').last(),
      leave: () => page.focus('#away'),
      submit: () => page.evaluate('submit()'),
    };
  };
}
