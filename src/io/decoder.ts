import { concat } from './bytes.js';
import { codePageOf } from './code-page.js';
import { FileError } from './file-error.js';
import { WesternCheck } from './western-check.js';

/** How many bytes from the first that is not ASCII, at most, settle the encoding. */
const WINDOW = 1024;
/** How much of the text before that byte is kept, for the start of its word. */
const LEAD = 4;

/** The encoding that the first four bytes of a text file show: by a byte-order mark, or by the zeros of UTF-16. */
function markedEncoding([a, b, c, d]: Uint8Array): string | undefined {
  if (a === 0xef && b === 0xbb && c === 0xbf) return 'utf-8';
  if (
    (a === 0xff && b === 0xfe && c === 0 && d === 0) ||
    (a === 0 && b === 0) ||
    (b === 0 && c === 0 && d === 0)
  )
    throw new FileError('encoding', 'The file is UTF-32, or is not text. Save it as UTF-8.');
  if ((a === 0xff && b === 0xfe) || (b === 0 && d === 0)) return 'utf-16le';
  if ((a === 0xfe && b === 0xff) || (a === 0 && c === 0)) return 'utf-16be';
  return undefined;
}

/** The rest of the line, from a byte that is not ASCII. It is `undefined` while more bytes are needed. */
function restOfLine(bytes: Uint8Array, isLast: boolean): Uint8Array | undefined {
  const window = bytes.subarray(0, WINDOW);
  const lineEnd = window.findIndex((byte) => byte === 10 || byte === 13);
  if (lineEnd >= 0) return window.subarray(0, lineEnd);
  return window.length === WINDOW || (isLast && window.length > 0) ? window : undefined;
}

function looksLikeUtf8(line: Uint8Array): boolean {
  try {
    new TextDecoder('utf-8', { fatal: true }).decode(line, { stream: line.length === WINDOW });
    return true;
  } catch {
    return false;
  }
}

/** Turns bytes into text, piece by piece. The result does not depend on where the pieces end. */
export type Decoder = (chunk: Uint8Array, isLast: boolean) => string;

/**
 * `remedy` ends each error's message: what the caller can do about it. `locale` says which code page to expect of a
 * file that is not UTF-8.
 */
export function decoderFor(stated: string | undefined, remedy: string, locale?: string): Decoder {
  const westernCheck = new WesternCheck();
  let decoder: TextDecoder | undefined;
  let held: Uint8Array = new Uint8Array();
  let isAtStart = true;
  /** Whether the encoding is Windows-1252, for want of a better one. */
  let isGuess = false;

  function decode(chunk: Uint8Array, isLast: boolean): string {
    if (decoder) return convert(chunk, isLast);
    const bytes = held.length > 0 ? concat([held, chunk]) : chunk;
    if (isAtStart) {
      if (bytes.length < 4 && !isLast) return hold(bytes, 0);
      isAtStart = false;
      const known = markedEncoding(bytes) ?? stated;
      if (known) return begin(known, bytes, isLast);
    }
    let asciiEnd = 0;
    while (asciiEnd < bytes.length && bytes[asciiEnd]! < 0x80) asciiEnd++;
    const line = restOfLine(bytes.subarray(asciiEnd), isLast);
    if (!line) return hold(bytes, asciiEnd);
    const lead =
      westernCheck.tail + String.fromCharCode(...bytes.subarray(Math.max(0, asciiEnd - LEAD), asciiEnd));
    const known = looksLikeUtf8(line) ? 'utf-8' : locale && codePageOf(locale, lead.slice(-LEAD), line);
    isGuess = !known;
    // Past the start of the file, U+FEFF is text and not a byte-order mark.
    return begin(known || 'windows-1252', bytes, isLast, { ignoreBOM: true });
  }

  /** Gives the ASCII before `from`, and keeps the rest for later. */
  function hold(bytes: Uint8Array, from: number): string {
    held = bytes.slice(from);
    // Text that is given as text needs no `TextDecoder`, which jsdom lacks.
    const text = from === 0 ? '' : new TextDecoder().decode(bytes.subarray(0, from));
    westernCheck.pass(text);
    return text;
  }

  function begin(encoding: string, bytes: Uint8Array, isLast: boolean, { ignoreBOM = false } = {}): string {
    try {
      decoder = new TextDecoder(encoding, { fatal: true, ignoreBOM });
    } catch {
      throw new FileError('encoding', `The encoding "${encoding}" is not known. ${remedy}`);
    }
    return convert(bytes, isLast);
  }

  function convert(bytes: Uint8Array, isLast: boolean): string {
    let text: string;
    try {
      // Node 20 decodes Windows-1252 as Latin-1 unless `stream` is set.
      text = decoder!.decode(bytes, { stream: true }) + (isLast ? decoder!.decode() : '');
    } catch {
      throw new FileError(
        'encoding',
        `The file has bytes that are not ${decoder!.encoding.toUpperCase()}. ${remedy}`,
      );
    }
    if (isGuess && !westernCheck.accepts(text, isLast))
      throw new FileError('encoding', `The file is neither all UTF-8 nor Western European text. ${remedy}`);
    return text;
  }

  return decode;
}
