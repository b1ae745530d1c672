import { isList } from '../../kinds/kind-of.js';
import { isSame } from '../../reflect/compare/diff.js';
import type { Model } from '../../schema/model/model.js';

export const OMISSIONS = ['defaults', 'emptyStrings', 'emptyLists', 'nulls'] as const;
/** What `toXml` can leave out: `'defaults'`, `'emptyStrings'`, `'emptyLists'` or `'nulls'`. */
export type Omission = (typeof OMISSIONS)[number];

export function isOmitted(value: unknown, model: Model | undefined, omit: readonly Omission[]): boolean {
  return omit.some((omission) => {
    if (omission === 'defaults') return model?.getDefault !== undefined && isSame(value, model.getDefault());
    if (omission === 'emptyLists') return isList(value) && itemsToWrite(value, model, omit).length === 0;
    return value === (omission === 'nulls' ? null : '');
  });
}

/** The items of a list with their indexes. In a tuple an index is a name, so nothing is left out of one. */
export function itemsToWrite(
  list: Iterable<unknown>,
  model: Model | undefined,
  omit: readonly Omission[],
): [number, unknown][] {
  const entries = [...[...list].entries()];
  if (omit.length === 0 || (model?.type === 'list' && model.positions().length > 0)) return entries;
  return entries.filter(
    ([, item]) =>
      !(item === '' && omit.includes('emptyStrings')) && !(item == null && omit.includes('nulls')),
  );
}
