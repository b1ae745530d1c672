import fc from 'fast-check';
import { z } from 'zod';
import { edit, FIELDS, pathsOf, sessions } from '../inputs/form-fields.js';
import { codesOf, traceOf } from '../inputs/form-trace.js';

const fields = Object.keys(FIELDS).filter((field) => !field.startsWith('coerced'));
const declaring = fc.constantFrom('legacy', 'standard', 'lazy', 'shape');
const typing = (field) => [
  edit('input', fc.constantFrom(...pathsOf(field)), fc.constantFrom(...FIELDS[field].texts)),
];

/** A class and its schema. The decorators are applied as a compiler applies them. */
function declare({ field, schemaOf }, input) {
  class Item {
    member;
    note = 'first';
    get size() {
      return this.note.length;
    }
  }
  const shape = {
    member: FIELDS[input.field].schema,
    note: z.string().meta({ label: 'Remark' }),
    size: z.int(),
  };
  if (input.declaring === 'shape') return { Item, schema: schemaOf(Item, shape) };
  const metadata = {};
  for (const [name, schema] of Object.entries(shape)) {
    const decorate = field(input.declaring === 'lazy' ? () => schema : schema);
    const kind = name === 'size' ? 'getter' : 'field';
    if (input.declaring === 'standard')
      decorate(undefined, { kind, name, metadata, static: false, private: false });
    else decorate(Item.prototype, name, Object.getOwnPropertyDescriptor(Item.prototype, name));
  }
  if (input.declaring === 'standard') Item[Symbol.metadata] = metadata;
  return { Item, schema: schemaOf(Item) };
}

export default [
  {
    name: 'schemaOf and declaredFields',
    since: '0.2',
    input: sessions(typing, { fields, declaring, maxDepth: fc.constantFrom(undefined, 1, 2) }),
    run(library, input) {
      const { Item, schema } = declare(library, input);
      const { data, error } = schema.safeParse({ member: structuredClone(input.loaded), note: 'n' });
      const declared =
        input.declaring !== 'shape' && library.declaredFields(Item, { maxDepth: input.maxDepth });
      return { data, issues: error && codesOf(error.issues), declared };
    },
  },
  {
    name: 'a form of a class',
    since: '0.2',
    input: sessions(typing, { fields, declaring }),
    run(library, input) {
      const { Item, schema } = declare(library, input);
      const values = Object.assign(new Item(), { member: structuredClone(input.loaded) });
      const form = library.createForm(schema, { values });
      return traceOf(form, input.edits, ([, path, text]) => form.input(path, text));
    },
  },
];
