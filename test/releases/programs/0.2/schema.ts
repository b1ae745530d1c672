import {
  type BindOptions,
  bind,
  type Field,
  type FieldsOptions,
  fields,
  type Issue,
  inferFields,
  metaAt,
  type Result,
  schemaAt,
  validate,
} from 'callbyname/schema';
import type { z } from 'zod';
import { is, Order, order, orders } from '../shared.js';

interface Settings extends BindOptions, FieldsOptions {
  owner: string;
}
const settings: Settings = { locale: 'de-DE', maxDepth: 2, owner: 'me' };

is<Result<typeof Order>>()(bind(Order, new URLSearchParams(), settings));
is<Promise<Result<typeof Order>>>()(bind(Order, {}, { ...settings, async: true }));
is<Issue[] | undefined>()(validate(Order, order).issues);
is<Promise<Result<typeof Order>>>()(validate(Order, order, { async: true }));
is<z.ZodType | undefined>()(schemaAt(Order, ['lines', 0]));
is<string | undefined>()(metaAt(Order, 'id')?.label);
is<Field[]>()(fields(Order, settings));
is<Field[]>()(inferFields(orders, { isLeaf: (value) => value instanceof URL, getters: false }));
is<Promise<Field[]>>()(Promise.resolve(orders).then(inferFields));
