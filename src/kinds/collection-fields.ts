import { tagOf } from '../values/built-ins.js';
import { className } from '../values/classes.js';
import { askFor, isKeyed, isPersistent, sizeOf } from '../values/collections.js';
import type { Holder } from '../values/holder.js';
import { isStandIn } from '../values/runtime-objects.js';
import { isSameClass } from './instance.js';

// What a collection is, apart from its content.

/** The public fields of a collection that hold a primitive. As a list, a page of results would lose its `total`. */
export function dataFieldsOf(holder: Holder): string[] {
  const size = sizeOf(holder);
  return Object.keys(holder).filter((key) => {
    if (/^[_$\d]|_$/.test(key)) return false;
    const field = holder[key];
    const isCount = field === size && /^(size|length|count)$/.test(key);
    return field != null && Object(field) !== field && !isCount;
  });
}

/** Whether two collections agree in the data that they have beside their content, such as a `page`. */
export function hasSameFields(a: object, b: object): boolean {
  if (isStandIn(a) || isStandIn(b)) return true;
  const names = [...dataFieldsOf(a as Holder), ...dataFieldsOf(b as Holder)];
  // Some collections keep each entry in a field of its name, and entries are compared one by one.
  const isEntry = (side: Holder, name: string): boolean =>
    !Object.hasOwn(side, name) ||
    (isKeyed(side) && askFor(side, name) === true && Object.is(side.get(name), side[name]));
  return names.every(
    (name) =>
      Object.is((a as Holder)[name], (b as Holder)[name]) ||
      [a, b].every((side) => isEntry(side as Holder, name)),
  );
}

export function isAlikeCollection(a: object, b: object): boolean {
  return (isSameClass(a, b) || collectionNameOf(a) === collectionNameOf(b)) && hasSameFields(a, b);
}

/** By name, for the sake of other realms. What stands in for a Map counts as one, since its copy is one. */
export function collectionNameOf(collection: object): string {
  if (isStandIn(collection)) return tagOf(collection);
  return `${isPersistent(collection) ? 'persistent ' : ''}${className(collection)}`;
}
