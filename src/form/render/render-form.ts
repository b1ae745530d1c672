import type { output } from 'zod/v4/core';
import { quote } from '../../basics/quote.js';
import { adoptStyles } from '../../dom/adopt-styles.js';
import type { DomType } from '../../dom/dom-type.js';
import { element } from '../../dom/element.js';
import type { Schema } from '../../schema/zod.js';
import { Binding } from '../controls/binding.js';
import { correctFormData } from '../controls/form-data.js';
import { Places } from '../nodes/places.js';
import { stateOf } from '../state/create-form.js';
import type { Form } from '../state/form.js';
import type { CustomControls } from './custom-controls.js';
import { FieldRenderer } from './field-renderer.js';
import { focusRenderedIssue, issueSummary } from './issues.js';
import { RenderScope } from './render-scope.js';
import { Renderer } from './renderer.js';
import { Saver } from './saver.js';
import { SteadyText } from './steady-text.js';
import { FORM_CSS } from './styles.js';
import { allWords, type FormWords } from './words.js';

/**
 * The options of `renderForm`.
 *
 * @example
 * const options: RenderOptions<typeof Order> = { onSubmit: save };
 *
 * @see `docs/form-controls.md`
 */
export interface RenderOptions<S extends Schema> {
  /** Gets the data once it is valid, and what it throws is shown. Without it, a form element that has an `action` is posted. */
  onSubmit?: ((data: output<S>) => unknown) | undefined;
  words?: Partial<FormWords> | undefined;
  /** How controls are named: `lines[0].sku`, or with `brackets` `lines[0][sku]`, which qs, PHP and Rails parse. */
  names?: 'paths' | 'brackets' | undefined;
  /** `false` leaves the look to the page. */
  styles?: boolean | undefined;
  /** Controls of your own. One is picked by the `control` of a node, and failing that by its `kind`. */
  controls?: CustomControls | undefined;
}

/**
 * Builds the controls for a form's schema in a container or a `<form>`, and binds them. It returns the
 * function that takes them away again.
 *
 * @example
 * renderForm(document.querySelector('main'), createForm(Order), { onSubmit: save });
 *
 * @throws {TypeError} If there is no container, `names` is not valid, or a control of your own gives no element.
 * @see `docs/form-controls.md`
 */
export function renderForm<S extends Schema>(
  container: DomType<'Element'> | DomType<'ShadowRoot'>,
  form: Form<S>,
  { onSubmit, words: statedWords, names = 'paths', styles = true, controls = {} }: RenderOptions<S> = {},
): () => void {
  if (!(container instanceof Node)) throw new TypeError('renderForm needs an element to build the form in.');
  if (names !== 'paths' && names !== 'brackets')
    throw new TypeError(
      `The option "names" of renderForm is "paths" or "brackets", and not ${quote(String(names))}.`,
    );
  const state = stateOf(form);
  const { store } = state;
  const host = container instanceof HTMLFormElement ? container : element('form');
  const words = allWords(statedWords);
  const language = store.conventions.locale ?? languageAt(container);
  const scope = new RenderScope(state, new Places(store, { ...words, language }));
  const texts = new SteadyText();
  const fields = new FieldRenderer(store, names, texts);
  const parts = new Renderer(words, fields, controls).root(scope);
  const saver = new Saver(scope, form, words);
  const summary = issueSummary(scope, fields, texts);
  const content = element('div', { class: 'cbn-form' }, ...parts, summary, saver.failure, saver.button);

  // All that touches the form element comes before its controls do, as their names hide its members.
  const stop = new AbortController();
  const { signal } = stop;
  const isPosted = !onSubmit && host.hasAttribute('action');
  const hadNoValidate = host.noValidate;
  host.noValidate = true;
  const save = (event: Event): void => {
    event.preventDefault();
    void saver.save((data) => (isPosted ? post(host, content) : onSubmit?.(data)));
  };
  host.addEventListener('submit', save, { signal });
  const complete = ({ formData }: FormDataEvent): void => {
    correctFormData(formData, content.querySelectorAll('[name]'), store);
    fields.addUnposted(formData);
  };
  host.addEventListener('formdata', complete, { signal });
  texts.followPointer(host.ownerDocument, signal);
  const root = container.getRootNode();
  if (styles) adoptStyles(root instanceof ShadowRoot ? root : document, FORM_CSS);
  if (host !== container) container.append(host);
  host.append(content);

  const binding = new Binding(host, state);
  const focusIssue = (): void => {
    texts.release();
    focusRenderedIssue(content);
  };
  store.afterSubmit.add(focusIssue);
  return () => {
    store.afterSubmit.delete(focusIssue);
    stop.abort();
    binding.unbind();
    scope.end();
    content.remove();
    if (host === container) host.noValidate = hadNoValidate;
    else host.remove();
  };
}

function languageAt(container: Element | ShadowRoot): string | undefined {
  const start = container instanceof ShadowRoot ? container.host : container;
  return (start.closest('[lang]') ?? document.documentElement).getAttribute('lang') || undefined;
}

function post(host: HTMLFormElement, content: HTMLElement): void {
  if (content.querySelector('[type=file]'))
    Reflect.set(HTMLFormElement.prototype, 'enctype', 'multipart/form-data', host);
  HTMLFormElement.prototype.submit.call(host);
}
