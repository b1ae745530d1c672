import type { output } from 'zod/v4/core';
import { adoptStyles } from '../../dom/adopt-styles.js';
import { element } from '../../dom/element.js';
import type { Schema } from '../../schema/zod.js';
import { Binding } from '../controls/binding.js';
import { correctFormData } from '../controls/form-data.js';
import { type Form, stateOf } from '../state/create-form.js';
import { FieldRenderer } from './field-renderer.js';
import { focusFirstIssue, issueSummary } from './issues.js';
import { RenderScope } from './render-scope.js';
import { Renderer } from './renderer.js';
import { FORM_CSS } from './styles.js';
import { FORM_WORDS, type FormWords } from './words.js';

/**
 * The options of `renderForm`.
 *
 * @example
 * const options: RenderOptions<typeof Order> = { onSubmit: save };
 */
export interface RenderOptions<S extends Schema> {
  /** Gets the data once it is valid. Without it, a form element that has an `action` is posted. */
  onSubmit?: (data: output<S>) => unknown;
  words?: Partial<FormWords>;
  /** `false` leaves the look to the page. */
  styles?: boolean;
}

/**
 * Builds the controls for a form's schema in a container or a `<form>`, and binds them. It returns the
 * function that takes them away again.
 *
 * @example
 * renderForm(document.querySelector('main'), createForm(Order), { onSubmit: save });
 */
export function renderForm<S extends Schema>(
  container: Element | ShadowRoot,
  form: Form<S>,
  { onSubmit, words, styles = true }: RenderOptions<S> = {},
): () => void {
  if (!(container instanceof Node)) throw new TypeError('renderForm needs an element to build the form in.');
  const state = stateOf(form);
  const { store } = state;
  const host = container instanceof HTMLFormElement ? container : element('form');
  const allWords = { ...FORM_WORDS, ...words };
  const scope = new RenderScope(store);
  const fields = new FieldRenderer(store, allWords);
  const parts = new Renderer(store, allWords, fields).parts({
    model: store.root,
    path: [],
    label: store.root.meta.label ?? '',
    scope,
    ancestors: [],
  });
  const submit = element('button', { type: 'submit' }, allWords.submit);
  const content = element('div', { class: 'cbn-form' }, ...parts, issueSummary(scope, fields), submit);

  // All that touches the form element comes before its controls do, as their names hide its members.
  const stop = new AbortController();
  const isPosted = !onSubmit && host.hasAttribute('action');
  const hadNoValidate = host.noValidate;
  host.noValidate = true;
  handleSubmit(host, stop.signal, async () => {
    const result = await form.submit();
    if (!result.success) return;
    if (isPosted) post(host, content);
    else await onSubmit?.(result.data);
  });
  host.addEventListener(
    'formdata',
    ({ formData }) => correctFormData(formData, content.querySelectorAll('[name]'), store),
    { signal: stop.signal },
  );
  const root = container.getRootNode();
  if (styles) adoptStyles(root instanceof ShadowRoot ? root : document, FORM_CSS);
  if (host !== container) container.append(host);
  host.append(content);

  const binding = new Binding(host, state);
  const focusIssue = (): void => focusFirstIssue(content);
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

/** Calls `send` in place of the browser's own submit, unless the last call is still under way. */
function handleSubmit(host: HTMLFormElement, signal: AbortSignal, send: () => Promise<void>): void {
  let isBusy = false;
  const listener = (event: Event): void => {
    event.preventDefault();
    if (isBusy) return;
    isBusy = true;
    void send().finally(() => {
      isBusy = false;
    });
  };
  host.addEventListener('submit', listener, { signal });
}

function post(host: HTMLFormElement, content: HTMLElement): void {
  if (content.querySelector('[type=file]'))
    Reflect.set(HTMLFormElement.prototype, 'enctype', 'multipart/form-data', host);
  HTMLFormElement.prototype.submit.call(host);
}
