import { singularOf } from '../text/singular-of.js';

export const XSI = 'http://www.w3.org/2001/XMLSchema-instance';

export const DECLARATION = '<?xml version="1.0" encoding="UTF-8"?>';

const PLURAL = /[^sui]s$|list$|^(arrayof|listof)|^(children|people)$/i;
const LAST_WORD = /[A-Z]?[a-z]{1,20}$|[A-Z]{1,20}$/;
const GROUP_ENDING = /.(Collection|Array|Set)$/;

export function localName(name: string): string {
  return name.slice(name.indexOf(':') + 1);
}

export function prefixOf(name: string): string {
  return name.slice(0, Math.max(0, name.indexOf(':')));
}

/** Whether the value of an `xsi:nil` is true. */
export function isNilValue(text: string): boolean {
  return /^\s*(true|1)\s*$/.test(text);
}

/** A name without what a guess ignores. */
export function fold(name: string): string {
  return name.toLowerCase().replace(/[-_]/g, '');
}

export function isSameName(one: string, other: string, { isExact }: { isExact: boolean }): boolean {
  return one === other || (!isExact && fold(one) === fold(other));
}

/** What the items of a list with this name may be called. */
export function singularsOf(name: string): string[] {
  return [
    name.replace(/ies$/i, 'y'),
    name.replace(/s$/i, ''),
    name.replace(/es$/i, ''),
    name.replace(/[-_]?(list|collection|array)$|^(arrayof|listof)/i, ''),
    // The last word, for a plural such as `children` or `salesPeople`.
    name.replace(LAST_WORD, singularOf),
  ].filter((singular) => singular !== name && singular !== '');
}

/** Whether a name sounds like that of a group, as `lines` and `LineList` do. */
export function isPlural(name: string): boolean {
  return PLURAL.test(name) || GROUP_ENDING.test(name);
}
