import { closingQuote, quoted } from './quotes.js';
// A list in one cell. An item that could be taken for two is quoted as in CSV, so lists may nest and read back exactly.

export const DEFAULT_SEPARATOR = ', ';

/** What tells items apart on reading: the separator without its padding. */
function markOf(separator: string): string {
  if (separator === '' || separator.includes('"'))
    throw new RangeError('A separator cannot be empty or hold a quote.');
  return separator.trim() || separator;
}

export function joinItems(texts: readonly string[], separator: string): string {
  const mark = markOf(separator);
  if (texts.every((text) => text === '')) return '';
  return texts
    .map((text) => (text.includes(mark) || /^[\s"[]|\s$/.test(text) ? quoted(text) : text))
    .join(separator);
}

export function splitItems(text: string, separator: string): string[] {
  const mark = markOf(separator);
  const items: string[] = [];
  if (text.trim() === '') return items;
  for (let start = 0; start <= text.length; ) {
    while (text[start] === ' ' && !text.startsWith(mark, start)) start++;
    const close = text[start] === '"' ? closingQuote(text, start) : -1;
    let end = text.indexOf(mark, close < 0 ? start : close);
    if (end < 0) end = text.length;
    const isQuoted = close >= 0 && text.slice(close + 1, end).trim() === '';
    items.push(isQuoted ? text.slice(start + 1, close).replaceAll('""', '"') : text.slice(start, end).trim());
    start = end + mark.length;
  }
  return items;
}
