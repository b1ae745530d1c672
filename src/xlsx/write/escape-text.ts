import escapeMarkup from 'lodash/escape.js';

/** What XML cannot hold, and text that would be taken for the escape that stands for it. */
const NEEDS_ESCAPE = /(?![\t\n])[\p{Cc}\p{Cs}\ufffe\uffff]|_(?=x[\da-f]{4})/giu;

/** Text as an element or an attribute of a workbook holds it. */
export function escapeText(text: string): string {
  const escaped = text.replace(
    NEEDS_ESCAPE,
    (character) => `_x${character.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}_`,
  );
  return escapeMarkup(escaped);
}
