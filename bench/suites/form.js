import assert from 'node:assert/strict';
import { z } from 'zod';
import { beats, beatsAll } from '../targets.js';

const FIELDS = 1000;
const KEYSTROKES = 20;
const TEXTS = Array.from({ length: KEYSTROKES }, (_, at) => 'abcd'.slice(0, 1 + (at % 4)));
const Text = z.string().min(3);

const layouts = {
  'in one object': (at) => [`field${at}`],
  'in 50 groups': (at) => [`group${at % 50}`, `field${at}`],
};

function describeForm(layout) {
  const paths = Array.from({ length: FIELDS }, (_, at) => layout(at));
  const nest = (leaf, group) => {
    const tree = {};
    for (const [first, second] of paths) tree[first] = second ? { ...tree[first], [second]: leaf } : leaf;
    return group(
      Object.fromEntries(
        Object.entries(tree).map(([key, value]) => [key, value === leaf ? leaf : group(value)]),
      ),
    );
  };
  return {
    names: paths.map((path) => path.join('.')),
    schema: nest(Text, z.object),
    values: nest('valid', (value) => value),
  };
}

/** Types text that is too short and long enough by turns. `type` gives the number of issues that its field shows. */
const typing = (type) => ({
  count: KEYSTROKES,
  run: () => TEXTS.map((text) => type(text)),
});

async function tanstack(layout, isPerField) {
  const { FieldApi, FormApi } = await import('@tanstack/form-core');
  const { names, schema, values } = describeForm(layout);
  const form = new FormApi({ defaultValues: values, validators: isPerField ? {} : { onChange: schema } });
  form.mount();
  const fields = names.map(
    (name) => new FieldApi({ form, name, validators: isPerField ? { onChange: Text } : {} }),
  );
  const seen = [];
  fields.forEach((field, at) => {
    field.mount();
    field.store.subscribe(() => (seen[at] = field.state.meta.errors.length));
  });
  return typing((text) => {
    fields[500].handleChange(text);
    return seen[500];
  });
}

/** Its state without React, wired as `register` and `useFormState({ name })` wire it. */
async function reactHookForm(layout, isPerField) {
  const { createFormControl, get } = await import('react-hook-form');
  const { zodResolver } = await import('@hookform/resolvers/zod');
  const { names, schema, values } = describeForm(layout);
  const resolver = isPerField ? undefined : zodResolver(schema);
  const form = createFormControl({ defaultValues: values, mode: 'onChange', resolver });
  const rules = isPerField ? { validate: (text) => Text.safeParse(text).error?.issues[0].message } : {};
  const seen = [];
  const fields = names.map((name, at) => {
    const callback = ({ errors }) => (seen[at] = get(errors, name) ? 1 : 0);
    form.subscribe({ name, exact: true, formState: { errors: true }, callback });
    return form.register(name, rules);
  });
  return {
    count: KEYSTROKES,
    async run() {
      const counts = [];
      for (const value of TEXTS) {
        await fields[500].onChange({ type: 'change', target: { name: names[500], value } });
        counts.push(seen[500]);
      }
      return counts;
    },
  };
}

const appending = (rows) => ({
  name: `appending ${rows.toLocaleString('en-US')} rows, one at a time`,
  unit: 'µs a row',
  rounds: 2,
  contenders: {
    async callbyname() {
      const { createForm } = await import('callbyname/form');
      const schema = z.object({ lines: z.array(z.object({ sku: Text, quantity: z.int().min(1) })) });
      return {
        count: rows,
        run() {
          const form = createForm(schema);
          for (let at = 0; at < rows; at++) form.insert('lines', at, { sku: `sku${at}`, quantity: 1 });
          assert.equal(form.get('lines').length, rows);
          assert.equal(form.get(['lines', rows - 1, 'sku']), `sku${rows - 1}`);
          return form.issues;
        },
      };
    },
  },
});

const keystrokes = Object.entries(layouts).map(([name, layout]) => ({
  name: `a keystroke among 1,000 subscribed fields ${name}`,
  unit: 'µs',
  rounds: 2,
  contenders: {
    async callbyname() {
      const { createForm } = await import('callbyname/form');
      const { names, schema, values } = describeForm(layout);
      const form = createForm(schema, { values });
      const seen = [];
      names.forEach((path, at) => form.subscribe(path, () => (seen[at] = form.field(path).issues.length)));
      return typing((text) => {
        form.input(names[500], text);
        return seen[500];
      });
    },
    'tanstack, a validator per field': () => tanstack(layout, true),
    'tanstack, one for the form': () => tanstack(layout, false),
    'react-hook-form, a rule per field': () => reactHookForm(layout, true),
    'react-hook-form, zod resolver': () => reactHookForm(layout, false),
  },
  targets: [
    beats('tanstack, a validator per field', 20),
    beats('tanstack, one for the form', 20),
    beatsAll(1),
  ],
}));

const inDocument = {
  name: 'a keystroke in a loaded Mongoose document',
  unit: 'µs',
  rounds: 2,
  contenders: {
    async callbyname() {
      const { createForm } = await import('callbyname/form');
      const { default: mongoose } = await import('mongoose');
      const Order = mongoose.model('Order', new mongoose.Schema({ name: String, lines: [{ sku: String }] }));
      const lines = Array.from({ length: 10 }, (_, at) => ({ sku: `sku${at}` }));
      const order = Order.hydrate({ _id: '1'.repeat(24), name: 'valid', lines });
      const form = createForm(z.object({ name: Text, lines: z.array(z.object({ sku: Text })) }), {
        values: order,
      });
      return typing((text) => {
        form.input('name', text);
        assert.equal(form.values.name, text);
        assert.equal(order.name, 'valid');
        return form.field('name').issues.length;
      });
    },
  },
};

const creating = {
  name: 'making a form of 1,000 fields',
  times: ['form/createForm'],
  unit: 'µs',
  rounds: 2,
  contenders: {
    async callbyname() {
      const { createForm } = await import('callbyname/form');
      const { schema, values } = describeForm(layouts['in 50 groups']);
      return { run: () => createForm(schema, { values }).values };
    },
    async 'react-hook-form'() {
      const { createFormControl } = await import('react-hook-form');
      const { zodResolver } = await import('@hookform/resolvers/zod');
      const { names, schema, values } = describeForm(layouts['in 50 groups']);
      return {
        run() {
          const form = createFormControl({ defaultValues: values, resolver: zodResolver(schema) });
          for (const name of names) form.register(name);
          return form.getValues();
        },
      };
    },
  },
};

export default [creating, ...keystrokes, inDocument, appending(1000), appending(10_000)];
