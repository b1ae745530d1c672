import { SaxesParser } from 'saxes';
import { type Bytes, binaryKind, toBytes } from '../../io/bytes.js';
import { Decoder } from '../../io/decoder.js';
import { FileError } from '../../io/file-error.js';
import { MAX_BOUND_DEPTH } from '../../schema/bind/input-node.js';
import { localName, XSI } from '../names.js';

/** An element or an attribute. */
export class XmlNode {
  /** The attributes, then the child elements. */
  nodes: XmlNode[] | undefined = undefined;
  hasElements = false;
  /** Whether its text is more than white space. */
  hasText = false;
  /** What `xsi:nil` and `xsi:type` say. */
  isNil: boolean | undefined = undefined;
  type: string | undefined = undefined;

  constructor(
    readonly name: string,
    readonly namespace: string,
    readonly isAttribute: boolean,
    readonly line: number,
    public text: string,
  ) {}

  get elements(): XmlNode[] {
    return this.nodes?.filter(({ isAttribute }) => !isAttribute) ?? [];
  }
}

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

/** Gives the root element. saxes reads no DTD, so it neither fetches nor expands an entity. */
export function parseXml(input: string | Bytes): XmlNode {
  const source = typeof input === 'string' ? input : decode(toBytes(input));
  const parser = new SaxesParser({ xmlns: true });
  const top = new XmlNode('', '', false, 1, '');
  const open = [top];
  let [current, line] = [top, 1];
  const errorHere = (code: string, message: string): XmlError =>
    new XmlError(code, message, parser.line, Math.max(1, parser.column));

  parser.on('error', ({ message }) => {
    const reason = message.replace(/^\d+:\d+: /, '').replace(/\.?$/, '.');
    const remedy = reason.includes('entity') ? ' An entity that a DTD declares is not expanded.' : '';
    throw (
      bareAmpersand(source, parser.position) ??
      errorHere('syntax', `The XML is not well formed: ${reason}${remedy}`)
    );
  });
  // The character after the name has been read by now, and may have been a line end.
  parser.on('opentagstart', () => (line = parser.line - Number(parser.column === 0)));
  parser.on('opentag', ({ local, uri, attributes }) => {
    const node = new XmlNode(local, uri, false, line, '');
    for (const key in attributes) {
      const { local: name, uri: namespace, value } = attributes[key]!;
      if (namespace === XSI && name === 'nil') node.isNil = /^\s*(true|1)\s*$/.test(value);
      else if (namespace === XSI && name === 'type') node.type = localName(value.trim());
      else if (namespace !== XSI && namespace !== 'http://www.w3.org/2000/xmlns/')
        (node.nodes ??= []).push(new XmlNode(name, namespace, true, line, value));
    }
    // Indentation is no text.
    if (!current.hasText) current.text = '';
    current.hasElements = true;
    (current.nodes ??= []).push(node);
    if (open.push((current = node)) > MAX_BOUND_DEPTH + 1)
      throw errorHere('limit', `The XML is nested more than ${MAX_BOUND_DEPTH} levels deep.`);
  });
  parser.on('closetag', () => {
    if (current.hasElements && !current.hasText) current.text = '';
    open.pop();
    current = open.at(-1)!;
  });
  const onText = (text: string): void => {
    current.text += text;
    current.hasText ||= /[^ \t\r\n]/.test(text);
  };
  parser.on('text', onText);
  parser.on('cdata', onText);
  parser.write(source).close();
  return top.nodes![0]!;
}

/** saxes takes all from a bare & to the next semicolon for an entity, and so complains of a later place. */
function bareAmpersand(source: string, before: number): XmlError | undefined {
  for (const { 0: found, index } of source.matchAll(
    /<!--.*?(?:-->|$)|<!\[CDATA\[.*?(?:\]\]>|$)|<\?.*?(?:\?>|$)|&(?!#?[\p{L}\d_.:-]+;)/gsu,
  )) {
    if (index >= before) break;
    if (found !== '&') continue;
    const lines = source.slice(0, index + 1).split(/\r\n?|\n/);
    return new XmlError(
      'syntax',
      'The XML is not well formed: write & as &amp;.',
      lines.length,
      lines.at(-1)!.length,
    );
  }
  return undefined;
}

function decode(bytes: Uint8Array): string {
  const kind = binaryKind(bytes);
  if (kind) throw new FileError('wrong_file', `The file is not XML, but ${kind}.`);
  const declared = /^<\?xml[^>]*\sencoding\s*=\s*["']([\w.:-]+)/.exec(
    String.fromCharCode(...bytes.subarray(0, 200)),
  )?.[1];
  const read = (encoding: string | undefined): string =>
    new Decoder(
      encoding,
      'Save it as UTF-8, or declare its encoding as <?xml version="1.0" encoding="…"?>.',
    ).decode(bytes, true);
  // An editor that saves as UTF-8 leaves the declaration as it was, and other bytes are not valid UTF-8 by chance.
  try {
    return read(declared && /2022/.test(declared) ? declared : 'utf-8');
  } catch {
    return read(declared && /^utf-?16/i.test(declared) ? undefined : declared);
  }
}
