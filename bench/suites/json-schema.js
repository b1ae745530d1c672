import { orders } from '../data.js';
import { calling, using } from '../rows.js';

const object = (properties) => ({ type: 'object', properties, required: Object.keys(properties) });
const text = { type: 'string', minLength: 1 };
const ORDER = {
  ...object({
    id: { type: 'integer' },
    total: { type: 'number', minimum: 0 },
    customer: object({ name: text, email: text }),
    lines: { type: 'array', items: { $ref: '#/$defs/line' } },
  }),
  $defs: { line: object({ sku: text, quantity: { type: 'integer' } }) },
};

export default [
  calling({
    name: 'fromJsonSchema, read a schema and check one order',
    times: ['schema/fromJsonSchema'],
    items: () => orders(20),
    functions: {
      callbyname: using(
        'callbyname/schema',
        (_) => (order) => _.fromJsonSchema(ORDER).safeParse(order).success,
      ),
      zod: using('zod', (_) => (order) => _.fromJSONSchema(ORDER).safeParse(order).success),
      ajv: using(
        'ajv',
        (_) => (order) => new _.Ajv({ meta: false, validateSchema: false }).validate(ORDER, order),
      ),
    },
  }),
  calling({
    name: 'fromJsonSchema, check an order',
    items: () => orders(500),
    functions: {
      callbyname: using('callbyname/schema', (_) => checkBy(_.fromJsonSchema(ORDER))),
      zod: using('zod', (_) => checkBy(_.fromJSONSchema(ORDER))),
      ajv: using('ajv', (_) => new _.Ajv().compile(ORDER)),
    },
  }),
];

function checkBy(schema) {
  return (order) => schema.safeParse(order).success;
}
