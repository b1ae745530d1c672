import { readPath } from '../../resolver/read.js';
import { textOf } from '../../text/text-of.js';
import type { Store } from '../state/store.js';
import { controlsByPath } from './named-controls.js';

/** Corrects what a browser is about to post, so that `bind`, with the form's locale, reads what the form holds. */
export function correctFormData(
  data: FormData,
  elements: Iterable<Element>,
  { values, conventions }: Store,
): void {
  for (const { path, controls } of controlsByPath(elements).values()) {
    const { name, type } = controls[0]!;
    const value = readPath(values, path);
    // The twin of a checkbox would begin an optional object that was left alone.
    if (readPath(values, path.slice(0, -1)) == null) data.delete(name);
    else if (value != null && /^(number|range|datetime-local)$/.test(type))
      data.set(name, textOf(value, conventions));
  }
}
