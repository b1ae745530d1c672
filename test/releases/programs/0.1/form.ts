import { bindForm, createForm, type Form, renderForm } from 'callbyname/form';
import type { Change } from 'callbyname/reflect';
import type { Issue, Result } from 'callbyname/schema';
import type { z } from 'zod';
import { is, Order, order, some, text } from '../shared.js';

type Outcome = Result<typeof Order>;
const settings = { values: order, locale: 'de-DE', owner: 'me' };
const form = createForm(Order, settings);
is<Form<typeof Order>>()(form);
is<Form<typeof Order>>()(createForm(Order, { values: { customer: { name: 'Ada' } } }));

is<number | undefined>()(form.values.id);
is<readonly Issue[]>()(form.issues);
is<string | undefined>()(form.get('lines[0].sku'));
form.set('customer', { name: 'Ada' });
form.set('id', undefined);
form.input('id', '7');
form.input(text, ['a', 'b']);
form.blur('id');
form.insert('lines', 0, { sku: 'A-1' });
form.move('lines', 0, 1);
form.remove('lines', 0);
const unsubscribe = form.subscribe('id', form.reset);
is<() => void>()(unsubscribe);
is<Change[]>()(form.changes());
is<Promise<Outcome>>()(form.submit());

const state = form.field('id');
is<number | undefined>()(state.value);
is<string>()(state.text);
is<readonly Issue[]>()(state.issues);
is<boolean[]>()([state.dirty, state.touched, state.blurred]);

const element = some<HTMLFormElement>();
const words = { submit: 'Go', add: '+', remove: '-', yes: 'Y', no: 'N', newKey: 'Key', title: 'Order' };
const looks = { words, styles: false, owner: 'me' };
const unbind = bindForm(element, form);
is<() => void>()(unbind);
const unmount = renderForm(some<ShadowRoot>(), form, looks);
is<() => void>()(unmount);
renderForm(document.body, form, { onSubmit: (data) => is<Order>()(data), words: { submit: 'Go' } });

// As callbacks.
element.addEventListener('reset', form.reset);
element.addEventListener('submit', form.submit);
element.onsubmit = form.submit;
is<Promise<Outcome>>()(Promise.resolve(7).then(form.submit));
is<Promise<Outcome>[]>()([order].map(form.submit));
[text].forEach(form.blur);
is<Promise<Form<typeof Order>>>()(Promise.resolve(Order).then(createForm));
is<Promise<Outcome>>()(some<ReturnType<typeof form.submit>>());

export function mount<S extends z.ZodType>(schema: S, save: (data: z.output<S>) => void): Form<S> {
  const made = createForm(schema);
  renderForm(element, made, { onSubmit: save });
  return made;
}
export const countIssues = (any: Form): number => any.issues.length;

interface Titled extends Form<typeof Order> {
  title: string;
}
export const titled: Titled = { ...form, title: 'Order', submit: () => form.submit() };
