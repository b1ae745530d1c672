import { z } from 'zod';
import { beats } from '../targets.js';

const FIELDS = 1000;
const KEYSTROKES = 20;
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
  run: () => Array.from({ length: KEYSTROKES }, (_, at) => type('abcd'.slice(0, 1 + (at % 4)))),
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

export default Object.entries(layouts).map(([name, layout]) => ({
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
  },
  targets: [beats('tanstack, a validator per field', 20), beats('tanstack, one for the form', 20)],
}));
