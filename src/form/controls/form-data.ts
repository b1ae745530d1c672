import { readData } from '../../schema/model/read-data.js';
import { textOf } from '../../text/text-of.js';
import { isDate } from '../../values/built-ins.js';
import type { Store } from '../state/store.js';
import { isControl, isNeverBlank } from './controls.js';
import { NamedControls } from './named-controls.js';

/** Corrects what a browser is about to post, so that `bind`, with the form's locale, reads what the form holds. */
export function correctFormData(
  data: FormData,
  elements: Iterable<Element>,
  { values, conventions }: Store,
): void {
  const named = new NamedControls();
  for (const element of elements) if (isControl(element)) named.add(element);
  for (const { path, controls } of named.takeChanges().values()) {
    const { name, type } = controls[0]!;
    const value = readData(values, path);
    // The twin of a checkbox would begin an optional object that was left alone.
    if (readData(values, path.slice(0, -1)) == null) {
      data.delete(name);
      continue;
    }
    if (value == null && isNeverBlank(type)) data.set(name, '');
    const isRewritten =
      /^(number|range|color|month|week|date|time|datetime-local)$/.test(type) || isDate(value);
    if (value == null || !(isRewritten || (type === 'hidden' && typeof value === 'number'))) continue;
    const text = textOf(value, conventions);
    // Each of these searches all the entries.
    if (text !== controls[0]!.value) data.set(name, text);
  }
}
