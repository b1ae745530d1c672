import { isList } from '../kinds/kind-of.js';
import { isRequired, type Model } from '../schema/model/model.js';
import { isRun } from './arm-names.js';
import { isPlural, localName } from './names.js';
import { xmlMetaOf } from './xml-meta.js';

// What the reader and the writer agree on about a list that is a member.

/** Whether the schema puts the items inside an element of the list's own. */
export function hasWrapper(list: Model | undefined): boolean {
  const { item, name } = xmlMetaOf(list);
  return item !== undefined || (name !== undefined && isRun(list));
}

/**
 * Whether a list without a wrapper is written as an empty element when it has no items, since nothing at all
 * would read back as something else. Under a stated name, others would take that element for an item, so it
 * is written only where the list would otherwise come back with its default items.
 */
export function marksEmptyList(list: Model | undefined): boolean {
  if (list?.type !== 'list') return true;
  if (list.getDefault) return !isEmptyList(list.getDefault());
  return !isRequired(list) && xmlMetaOf(list).name === undefined && !isRun(list);
}

/** Under a stated name, whether a lone `<name/>` is an empty list, as 0.1 wrote an optional one. `<name></name>` is an item. */
export function takesEmptyTagForList(list: Model): boolean {
  return !isRequired(list) || isPlural(localName(xmlMetaOf(list).name ?? ''));
}

function isEmptyList(value: unknown): boolean {
  return isList(value) && [...value].length === 0;
}
