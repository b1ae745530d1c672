import { type Bytes, binaryKind, toBytes } from '../../io/bytes.js';
import { decoderFor } from '../../io/decoder.js';
import { FileError } from '../../io/file-error.js';

/** The text of a document. White space before its declaration is moved after it, so that no line changes its number. */
export function textOfXml(source: string | Bytes): string {
  const text = typeof source === 'string' ? source : decodeXml(toBytes(source));
  return text.replace(/^\ufeff?([ \t\r\n]+)\ufeff?(<\?xml\s[^>]*>)/, '$2$1');
}

/** Decodes with the help of the encoding that the document declares. */
function decodeXml(bytes: Uint8Array): string {
  const kind = binaryKind(bytes);
  if (kind) throw new FileError('wrong_file', `The file is not XML, but ${kind}.`);
  const declared = /^\s*<\?xml[^>]*\sencoding\s*=\s*["']([\w.:-]+)/.exec(
    String.fromCharCode(...bytes.subarray(0, 200)),
  )?.[1];
  const remedy = 'Save it as UTF-8, or declare its encoding as <?xml version="1.0" encoding="…"?>.';
  const isLast = true;
  const read = (encoding: string | undefined): string => decoderFor(encoding, remedy)(bytes, isLast);
  // An editor that saves as UTF-8 leaves the declaration as it was, and other bytes are not valid UTF-8 by chance.
  try {
    return read(declared && /2022/.test(declared) ? declared : 'utf-8');
  } catch {
    return read(declared && /^utf-?16/i.test(declared) ? undefined : declared);
  }
}
