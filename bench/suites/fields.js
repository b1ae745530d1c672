// One JSON Schema of 500 fields, drawn as plain HTML by <Fields> and by react-jsonschema-form, in React's production build.
import { gzipSync } from 'node:zlib';
import { beats, beatsAll, each } from '../targets.js';

const FIELDS = 500;
const TEXT = { type: 'string', minLength: 3 };

const OURS = `
  import { Fields, useForm } from 'callbyname/react';
  import { fromJsonSchema } from 'callbyname/schema';
  import { createElement as h, useMemo } from 'react';
  export function App({ schema, values }) {
    const form = useForm(useMemo(() => fromJsonSchema(schema), [schema]), { values });
    const onSubmit = (event) => (event.preventDefault(), form.submit(submitted));
    return h('form', { onSubmit }, h(Fields, { form }), h('button'));
  }`;

const theirs = (props) => `
  import Form from '@rjsf/core';
  import validator from '@rjsf/validator-ajv8';
  import { createElement as h } from 'react';
  const onSubmit = ({ formData }) => submitted(formData);
  export const App = ({ schema, values }) => h(Form, { schema, validator, initialFormData: values, onSubmit, ${props} });`;

const objectOf = (count, member) => ({
  type: 'object',
  properties: Object.fromEntries(Array.from({ length: count }, (_, at) => [`field${at}`, member])),
});
const valuesOf = ({ properties }) =>
  properties
    ? Object.fromEntries(Object.entries(properties).map(([key, part]) => [key, valuesOf(part)]))
    : 'valid';

const layouts = {
  'in one object': objectOf(FIELDS, TEXT),
  'in 25 groups': objectOf(25, objectOf(FIELDS / 25, TEXT)),
  'in one object with a condition': {
    ...objectOf(FIELDS, TEXT),
    dependencies: { field0: { properties: { extra: TEXT } } },
  },
};

async function bundled(contents, options) {
  const { build } = await import('esbuild');
  const stdin = { contents, resolveDir: '.' };
  const { outputFiles } = await build({
    stdin,
    bundle: true,
    minify: true,
    format: 'esm',
    write: false,
    ...options,
  });
  return outputFiles[0].text;
}

/** Runs in the page. A keystroke lasts until React has updated the page. It gives the mean of the best of several bursts. */
async function type() {
  const input = document.querySelectorAll('input')[250];
  const setValue = Object.getOwnPropertyDescriptor(HTMLInputElement.prototype, 'value').set;
  const texts = Array.from({ length: 20 }, (_, at) => 'abcd'.slice(0, 1 + (at % 4)));
  let value = Infinity;
  for (let burst = 0; burst < 8; burst++) {
    await new Promise((resolve) => setTimeout(resolve, 50));
    const start = performance.now();
    for (const text of texts) {
      setValue.call(input, text);
      window.flushSync(() => input.dispatchEvent(new InputEvent('input', { bubbles: true })));
    }
    value = Math.min(value, (performance.now() - start) / texts.length);
  }
  const data = await new Promise((resolve) => {
    window.submitted = resolve;
    input.form.requestSubmit();
  });
  const entered = JSON.stringify(data).match(/"field\d+":"abcd"/);
  if (!entered) throw new Error('What was typed was not submitted.');
  return { value, digest: entered[0] };
}

async function keystroke(source, schema) {
  const { launchChromium } = await import('../../test/support/chromium.js');
  const props = JSON.stringify({ schema, values: valuesOf(schema) });
  const content = await bundled(`${source}
    import { flushSync } from 'react-dom';
    import { createRoot } from 'react-dom/client';
    window.flushSync = flushSync;
    createRoot(document.body.appendChild(document.createElement('div'))).render(h(App, ${props}));`);
  const browser = await launchChromium();
  try {
    const page = await browser.newPage();
    await page.addScriptTag({ content, type: 'module' });
    await page.waitForSelector('input');
    return await page.evaluate(type);
  } finally {
    await browser.close();
  }
}

const PEER = 'react-jsonschema-form';

export default [
  ...Object.entries(layouts).map(([name, schema]) => ({
    name: `a keystroke under <Fields>, among ${FIELDS} fields ${name}, in Chromium`,
    unit: 'ms',
    rounds: 2,
    // Ours checks each keystroke. The peer does that only if it is asked to.
    contenders: each(
      { callbyname: OURS, [PEER]: theirs(''), [`${PEER}, checking`]: theirs("liveValidate: 'onChange'") },
      (source) => keystroke(source, schema),
    ),
    targets: [beatsAll(5)],
  })),
  {
    name: 'a form from a JSON Schema, with all but React, minified and gzipped',
    unit: 'bytes',
    rounds: 1,
    contenders: each({ callbyname: OURS, [PEER]: theirs('') }, async (source) => ({
      value: gzipSync(await bundled(source, { external: ['react', 'react-dom'] }), { level: 9 }).length,
    })),
    targets: [beats(PEER)],
  },
];
