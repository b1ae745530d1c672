import type { Model } from '../../schema/model/model.js';
import { modelFor } from '../../schema/model/model-at.js';
import type { Holder } from '../../values/holder.js';
import { armsNamed } from '../arm-names.js';
import { localName, prefixOf } from '../names.js';
import { xmlMetaOf } from '../xml-meta.js';
import type { Place } from './start-tag.js';
import type { Scope } from './text.js';

/** Where an item goes that has a name of its own, as it has in a wrapper or a run. */
export function itemPlace(
  item: unknown,
  model: Model | undefined,
  list: Model | undefined,
  scope: Scope,
  usualName = 'item',
): Place {
  const own = xmlMetaOf(model && modelFor(model, item));
  const ofList = xmlMetaOf(list);
  const name = ofList.item ?? own.name ?? usualName;
  const needsNamespace = name.includes(':') && !scope.has(prefixOf(name));
  return { name, namespace: own.namespace ?? (needsNamespace ? ofList.namespace : undefined), scope };
}

/** The key of a union's tag, if an element's name says all that the tag would. */
export function tagSaidBy(
  name: string,
  value: unknown,
  union: Model | undefined,
  { mayBeTag }: { mayBeTag: boolean },
): string | undefined {
  const key = union?.type === 'union' ? union.tag()?.key : undefined;
  if (key === undefined) return undefined;
  const isSaid = armsNamed(union, localName(name), { isExact: !mayBeTag }).some(
    ({ tag, isStated }) => tag && (isStated || mayBeTag) && tag.value === (value as Holder)[key],
  );
  return isSaid ? key : undefined;
}
