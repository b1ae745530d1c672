import type { Member } from '../path/filter-expression.js';
import { isNumberText } from '../path/segment.js';
import { readStep } from '../resolver/read.js';
import type { Holder } from '../values/holder.js';

/**
 * Reads a member of `@` by the resolver, and gives `undefined` if it is absent. It sees data alone, as JSON has it:
 * otherwise `@.link` would find a method of each text, and `@.values` one of each array.
 */
export function dataReaderOf(member: Member): (child: unknown) => unknown {
  return (child) => {
    let value = child;
    for (let at = 0; at < member.length; at++) value = readData(value, member[at]!);
    return typeof value === 'function' ? undefined : value;
  };
}

function readData(holder: unknown, key: string | number): unknown {
  if (typeof holder !== 'object' || holder === null)
    return key === 'length' && typeof holder === 'string' ? holder.length : undefined;
  // An index is for a collection, and an array's items have no names.
  const fits =
    typeof key === 'number' ? Symbol.iterator in holder : !(Array.isArray(holder) && isNumberText(key));
  return fits ? readStep(holder as Holder, key) : undefined;
}
