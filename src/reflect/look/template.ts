import { ownText } from '../../basics/own-text.js';
import { quote } from '../../basics/quote.js';
import { get, getOrThrow } from '../../operations/read.js';
import { type PathError, pathError } from '../../path/path-error.js';
import { toSegments } from '../../path/to-segments.js';
import { valueText } from '../../text/value-text.js';

/**
 * The options of `template`.
 *
 * @example
 * const options: TemplateOptions = { open: '<%', close: '%>' };
 *
 * @see `docs/reflection.md`
 */
export interface TemplateOptions {
  open?: string | undefined;
  close?: string | undefined;
  /** Applied to each inserted text, such as an HTML escape. */
  escape?: ((text: string) => string) | undefined;
  /** What to insert for a path that is not there, instead of throwing. */
  missing?: string | ((path: string) => string) | undefined;
}

/**
 * Compiles text with paths in it. Inserted text is never read as a template, and a function counts as missing.
 *
 * @example
 * template('Hello {{ contacts[0].name }}')(customer); // 'Hello Ada'
 *
 * @throws {PathError} `syntax` when compiling; `missing` when filling.
 * @see `docs/reflection.md`
 */
export function template(
  text: string,
  { open = '{{', close = '}}', escape = String, missing }: TemplateOptions = {},
): (target: unknown) => string {
  if (!open || !close)
    throw pathError('syntax', 'compile', '', 'the "open" and "close" of a template cannot be empty.');
  const parts: { lead: string; path: string }[] = [];
  let at = 0;
  for (let start = text.indexOf(open); start >= 0; start = text.indexOf(open, at)) {
    const end = text.indexOf(close, start + open.length);
    if (end < 0) throw malformed(text.slice(start), start, `is never closed with ${quote(close)}`);
    const path = ownText(text.slice(start + open.length, end).trim());
    if (toSegments(path).length === 0) throw malformed(open + close, start, 'holds no path');
    parts.push({ lead: text.slice(at, start), path });
    at = end + close.length;
  }
  const tail = text.slice(at);

  function fill(target: unknown, path: string): string {
    let value: unknown = get(target, path);
    // Only this can tell a member that holds `undefined` from none, but it is not compiled.
    if (value === undefined && missing === undefined) value = getOrThrow(target, path);
    if (typeof value !== 'function' && (value !== undefined || missing === undefined))
      return valueText(value);
    if (missing === undefined) throw pathError('missing', 'insert', path, 'it is a function. Name a value.');
    return typeof missing === 'function' ? missing(path) : missing;
  }

  return (target) => {
    let filled = '';
    for (const { lead, path } of parts) filled += lead + escape(fill(target, path));
    return filled + tail;
  };
}

function malformed(placeholder: string, position: number, predicate: string): PathError {
  return pathError(
    'syntax',
    'compile',
    placeholder,
    `the placeholder at position ${position} ${predicate}.`,
    position,
  );
}
