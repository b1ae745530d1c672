import { isTypedArray } from './built-ins.js';
import { isKeyed } from './collections.js';
import type { Holder } from './holder.js';
import { shapeOf } from './shape.js';

// What single features take for a list or a leaf. Each differs from `shapeOf` in the way that it says.

/** Whether `callByName` indexes this with `Item`. Unlike `shapeOf`, it counts typed arrays and any keyed collection. */
export function isIndexable(value: Holder): boolean {
  return Array.isArray(value) || isTypedArray(value) || value instanceof Set || isKeyed(value);
}

/** Whether XML and forms take this for a list. */
export function isList(value: unknown): value is Iterable<unknown> {
  return Array.isArray(value) || value instanceof Set;
}

/** Whether `search` reads this leaf as text. Of objects, it reads dates and URLs alone. */
export function hasSearchText(value: unknown): boolean {
  return Object(value) === value ? value instanceof Date || value instanceof URL : value != null;
}

/** Whether XML writes this as text whatever the schema says. A Map is never text, even with objects as keys. */
export function isXmlLeaf(value: unknown): boolean {
  return shapeOf(value) === 'leaf' && !(value instanceof Map);
}

/** Whether a form shows this as the text of a control. A file has none. */
export function hasControlText(value: unknown): boolean {
  return shapeOf(value) === 'leaf' && !(value instanceof Blob);
}
