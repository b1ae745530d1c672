import {
  bind,
  type Field,
  fields,
  type Issue,
  inferFields,
  type Result,
  schemaAt,
  validate,
} from 'callbyname/schema';
import type { z } from 'zod';
import { is, Order, order, orders, some } from '../shared.js';

type Outcome = Result<typeof Order>;
const settings = { locale: 'de-DE', maxDepth: 2, owner: 'me' };

is<Outcome>()(bind(Order, new FormData(), settings));
is<Outcome>()(bind(Order, [['id', '7']], { async: false, locale: undefined }));
is<Promise<Outcome>>()(bind(Order, { id: '7' }, { ...settings, async: true }));
is<Outcome>()(validate(Order, order, { async: false }));
is<Promise<Outcome>>()(validate(Order, order, { async: true }));
is<z.ZodType | undefined>()(schemaAt(Order, 'lines[0].sku'));
is<Field[]>()(fields(Order, settings));
is<Field[]>()(inferFields(new Set(orders)));

const result = validate(Order, order);
if (result.success) {
  is<Order>()(result.data);
} else {
  is<Issue[]>()(result.issues);
  is<string | undefined>()(result.partial.customer?.name);
}

const field = some<Field>();
is<'string' | 'number' | 'bigint' | 'boolean' | 'date' | 'enum' | 'unknown'>()(field.kind);
is<(number | bigint | Date | undefined)[]>()([field.min, field.max]);
is<readonly unknown[] | undefined>()(field.options);
is<(string | undefined)[]>()([
  field.meta.label,
  field.meta.title,
  field.meta.description,
  field.meta.aliases?.[0],
]);
is<unknown[]>()([field.default, field.meta.unit]);

// As callbacks.
is<Field[][]>()([orders, orders].map(inferFields));
is<Field[]>()([orders].flatMap(inferFields));
new Map([['orders', orders]]).forEach(inferFields);
is<Promise<Field[]>>()(Promise.resolve(orders).then(inferFields));
is<Promise<Field[]>>()(Promise.resolve(Order).then(fields));

export function parsed<S extends z.ZodType>(schema: S, body: object): z.output<S> | undefined {
  const outcome = bind(schema, body);
  return outcome.success ? outcome.data : undefined;
}

export class OwnIssue implements Issue {
  path = 'id';
  code = 'taken';
  message = 'Taken.';
}
export const refusal: Result<typeof Order, OwnIssue> = {
  success: false,
  issues: [new OwnIssue()],
  partial: {},
};

export interface GridField extends Field {
  width: string;
}
export const gridField: GridField = {
  path: 'id',
  label: 'Id',
  kind: 'number',
  required: true,
  meta: {},
  width: '20%',
};
