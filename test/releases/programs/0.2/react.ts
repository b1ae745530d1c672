import type { Form, FormStatus } from 'callbyname/form';
import {
  type ChoiceProps,
  type ControlProps,
  type FieldBinding,
  type FieldOptions,
  type ListBinding,
  useField,
  useForm,
  useList,
  useStatus,
} from 'callbyname/react';
import { createElement } from 'react';
import type { z } from 'zod';
import { is, Order, order } from '../shared.js';

const settings = { values: order, debounce: 300, locale: 'de-DE', control: 'text', owner: 'me' };
const form = useForm(Order, settings);
is<Form<typeof Order>>()(form);
is<FormStatus>()(useStatus(form));
is<FormStatus[]>()([form].map(useStatus));

const name = useField(form, 'customer.name', settings satisfies FieldOptions);
is<FieldBinding<string | undefined>>()(name);
is<ControlProps>()(name.props);
is<ChoiceProps[]>()(['Ada', 'Bo'].map(name.choice));
createElement('input', name.props);
createElement('input', name.choice('Ada'));

const lines = useList(form, 'lines');
is<ListBinding<{ sku?: string; price?: number }>>()(lines);
is<readonly string[]>()(lines.keys);
lines.insert(0, { sku: 'A-1' });
lines.move(0, 1);
[1, 0].forEach(lines.remove);

export const useText = <S extends z.ZodType>(any: Form<S>, path: string): string => useField(any, path).text;
export interface InputProps extends ControlProps {
  label: string;
}
export const list: ListBinding<string> = { keys: [], insert() {}, remove() {}, move() {} };
