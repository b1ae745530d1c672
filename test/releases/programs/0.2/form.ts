import {
  type BindObjectOptions,
  bindObject,
  createForm,
  type FieldState,
  type Form,
  type FormOptions,
  type FormStatus,
  type FormWords,
  type LoadOptions,
  type ObjectBinding,
  type RenderOptions,
  renderForm,
  type ServerIssue,
} from 'callbyname/form';
import type { Result } from 'callbyname/schema';
import { cart, is, Order, order, some } from '../shared.js';

interface Settings
  extends FormOptions<typeof Order>,
    RenderOptions<typeof Order>,
    LoadOptions,
    BindObjectOptions {
  owner: string;
}
const words: FormWords = { submit: '', add: '', remove: '', yes: '', no: '', newKey: '' };
const settings: Settings = {
  values: { placed: '2025-01-20', note: null },
  debounce: 300,
  locale: 'de-DE',
  keepEdits: true,
  onSubmit: (data) => data.id,
  words: { ...words, moveUp: '', moveDown: '', saving: '', failed: '' },
  names: 'brackets',
  styles: false,
  owner: 'me',
};
const form = createForm(Order, settings);
const element = some<HTMLFormElement>();

const unmount = renderForm(element, form, settings);
is<() => void>()(unmount);
is<FormStatus>()(form.status);
is<FieldState<number | undefined>>()(form.field('id'));
is<readonly string[]>()(form.keys('lines'));
is<Promise<Result<typeof Order>>>()(form.submit((data) => is<Order>()(data)));
form.load(null, settings);
void form.submit(async ({ id }) => is<number>()(id));
void form.submit(some<((data: Order) => void) | undefined>());
void form.submit<Event>(new Event('submit'));
// @ts-expect-error a handler of other data
void form.submit((data: string) => data);
export const ignoring = <T extends object>(save: (data: Order) => T) => form.submit(save);
is<ObjectBinding>()(bindObject(element, cart, settings));

class Refusal implements ServerIssue {
  path = ['lines', 0];
  message = 'Sold out.';
  code = 'sold_out';
}
await Promise.resolve([new Refusal(), { message: 'No.' }]).then(form.setIssues);
await Promise.resolve(order).then(form.load);

// Stand-ins, as a test would write them.
export const status: FormStatus = {
  submitting: false,
  validating: false,
  submitCount: 0,
  dirty: false,
  valid: true,
};
export const state: FieldState<number> = {
  value: 1,
  text: '1',
  issues: [],
  dirty: false,
  touched: false,
  blurred: false,
};
export const binding: ObjectBinding = { refresh() {}, unbind() {} };
const {
  values,
  issues,
  get,
  set,
  input,
  blur,
  field,
  subscribe,
  insert,
  remove,
  move,
  keys,
  changes,
  reset,
  load,
  setIssues,
  submit,
} = form;
// It starts from a real form, as the page on upgrading says.
export const own: Form<typeof Order> = {
  ...form,
  values,
  issues,
  status,
  get,
  set,
  input,
  blur,
  field,
  subscribe,
  insert,
  remove,
  move,
  keys,
  changes,
  reset,
  load,
  setIssues,
  submit,
};
