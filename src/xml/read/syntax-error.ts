import { FileError } from '../../io/file-error.js';

export class XmlError extends FileError {
  constructor(
    code: string,
    message: string,
    readonly line: number,
    readonly column: number,
  ) {
    super(code, message);
  }
}

interface Place {
  readonly position: number;
  readonly line: number;
  readonly column: number;
}

/** What saxes complains of, in words that say what to do. Before `rootStart`, as in a DOCTYPE, a bare & may be right. */
export function syntaxError(complaint: string, source: string, rootStart: number, place: Place): XmlError {
  const ampersand = bareAmpersandAt(source, rootStart, place.position);
  if (ampersand !== undefined) {
    const lines = source.slice(0, ampersand + 1).split(/\r\n?|\n/);
    return notWellFormed('write & as &amp;.', lines.length, lines.at(-1)!.length);
  }
  let reason = complaint.replace(/^\d+:\d+: /, '').replace(/\.?$/, '.');
  if (reason.includes('undefined entity')) {
    const entity = source.slice(source.lastIndexOf('&', place.position - 1), place.position).slice(0, 60);
    reason = `it has no entity ${entity} Write the character itself, or its number. An entity that a DTD declares is not expanded.`;
  }
  return notWellFormed(reason, place.line, Math.max(1, place.column));
}

function notWellFormed(reason: string, line: number, column: number): XmlError {
  return new XmlError('syntax', `The XML is not well formed: ${reason}`, line, column);
}

/** saxes takes all from a bare & to the next semicolon for an entity, and so complains of a later place. */
function bareAmpersandAt(source: string, from: number, before: number): number | undefined {
  for (const { 0: found, index: offset } of source
    .slice(from)
    .matchAll(/<!--.*?(?:-->|$)|<!\[CDATA\[.*?(?:\]\]>|$)|<\?.*?(?:\?>|$)|&(?!#?[\p{L}\d_.:-]+;)/gsu)) {
    if (from + offset >= before) break;
    if (found === '&') return from + offset;
  }
  return undefined;
}
