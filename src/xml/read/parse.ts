import { type SaxesAttributeNS, SaxesParser } from 'saxes';
import { type Bytes, toBytes } from '../../io/bytes.js';
import { FileError } from '../../io/file-error.js';
import { MAX_BOUND_DEPTH } from '../../schema/bind/input-node.js';
import { localName, XSI } from '../names.js';
import { decodeXml } from './decode.js';

const XMLNS = 'http://www.w3.org/2000/xmlns/';

/** An element or an attribute. */
export class XmlNode {
  readonly isAttribute: boolean;
  text: string;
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
    readonly line: number,
    /** Only an attribute has its text from the start. */
    attributeValue?: string,
  ) {
    this.isAttribute = attributeValue !== undefined;
    this.text = attributeValue ?? '';
  }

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
  const source = typeof input === 'string' ? input : decodeXml(toBytes(input));
  const parser = new SaxesParser({ xmlns: true });
  const top = new XmlNode('', '', 1);
  const open = [top];
  let current = top;
  let line = 1;
  /** Before the root, as in a DOCTYPE, a bare & may be right. */
  let rootStart: number | undefined;
  const errorHere = (code: string, message: string): XmlError =>
    new XmlError(code, message, parser.line, Math.max(1, parser.column));

  parser.on('error', ({ message }) => {
    const reason = message.replace(/^\d+:\d+: /, '').replace(/\.?$/, '.');
    const remedy = reason.includes('entity') ? ' An entity that a DTD declares is not expanded.' : '';
    throw (
      bareAmpersand(source, rootStart ?? parser.position, parser.position) ??
      errorHere('syntax', `The XML is not well formed: ${reason}${remedy}`)
    );
  });
  // The character after the name has been read by now, and may have been a line end.
  parser.on('opentagstart', () => {
    rootStart ??= parser.position;
    line = parser.column === 0 ? parser.line - 1 : parser.line;
  });
  parser.on('opentag', ({ local, uri, attributes }) => {
    const node = new XmlNode(local, uri, line);
    readAttributes(node, attributes);
    // Indentation is no text.
    if (!current.hasText) current.text = '';
    current.hasElements = true;
    append(current, node);
    current = node;
    open.push(node);
    // Levels count from the root's children, as the steps of a path do.
    if (open.length > MAX_BOUND_DEPTH + 2)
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

function readAttributes(element: XmlNode, attributes: Record<string, SaxesAttributeNS>): void {
  for (const key in attributes) {
    const { local: name, uri: namespace, value } = attributes[key]!;
    if (namespace === XSI) {
      if (name === 'nil') element.isNil = /^\s*(true|1)\s*$/.test(value);
      if (name === 'type') element.type = localName(value.trim());
    } else if (namespace !== XMLNS) append(element, new XmlNode(name, namespace, element.line, value));
  }
}

function append(parent: XmlNode, child: XmlNode): void {
  parent.nodes ??= [];
  parent.nodes.push(child);
}

/** saxes takes all from a bare & to the next semicolon for an entity, and so complains of a later place. */
function bareAmpersand(source: string, from: number, before: number): XmlError | undefined {
  for (const { 0: found, index: offset } of source
    .slice(from)
    .matchAll(/<!--.*?(?:-->|$)|<!\[CDATA\[.*?(?:\]\]>|$)|<\?.*?(?:\?>|$)|&(?!#?[\p{L}\d_.:-]+;)/gsu)) {
    const index = from + offset;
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
