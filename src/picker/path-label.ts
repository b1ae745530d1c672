import { element } from '../dom/element.js';

const PUNCTUATION = /([.[\]]+)/;
const BEYOND_LATIN = /[\u0590-\u{10ffff}]/u;

/** Shows a path with its steps from left to right, whatever the direction of the page or of the names in it. */
export function pathLabel(path: string): HTMLElement {
  // Two Hebrew or Arabic names in a row would otherwise swap places, and take the brackets between them along.
  const pieces = BEYOND_LATIN.test(path) ? path.split(PUNCTUATION).map(isolated) : [path];
  return element('bdi', { dir: 'ltr' }, ...pieces);
}

/** The same for a tooltip, which takes no elements, but obeys Unicode's marks of isolation. */
export function pathTooltip(path: string): string {
  return `\u2066${path}\u2069`;
}

function isolated(piece: string): HTMLElement | string {
  return BEYOND_LATIN.test(piece) ? element('bdi', {}, piece) : piece;
}
