import { useState } from 'react';
import { createForm, type FormOptions } from '../form/state/create-form.js';
import type { Form } from '../form/state/form.js';
import type { Schema } from '../schema/zod.js';

/**
 * Creates a form on the first render, and gives the same one ever after. It never causes a render. Values that
 * arrive later go in through `form.load`.
 *
 * @example
 * const form = useForm(Order, { values: order });
 *
 * @throws {TypeError} If the schema is not one of zod 4.
 * @throws {RangeError} If the locale is not known, or `debounce` is negative.
 * @see `docs/react.md`
 */
export function useForm<S extends Schema>(schema: S, options?: NoInfer<FormOptions<S>>): Form<S> {
  const [form] = useState(() => createForm(schema, options));
  return form;
}
