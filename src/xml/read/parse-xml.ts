import { type SaxesAttributeNS, SaxesParser } from 'saxes';
import { MAX_BOUND_DEPTH } from '../../schema/bind/input-node.js';
import { isNilValue, localName, XSI } from '../names.js';
import { XmlNode } from './node.js';
import { syntaxError, XmlError } from './syntax-error.js';

const XMLNS = 'http://www.w3.org/2000/xmlns/';

/** For markup that is to stand inside a document. */
interface Surroundings {
  readonly resolvePrefix?: (prefix: string) => string | undefined;
  /** How many elements are around the root. */
  readonly depth?: number;
}

/** Gives the root element. saxes reads no DTD, so it neither fetches nor expands an entity. */
export function parseXml(source: string, { resolvePrefix, depth = 0 }: Surroundings = {}): XmlNode {
  const parser = new SaxesParser({ xmlns: true, resolvePrefix });
  const top = new XmlNode('', '', '', undefined, 1);
  let current = top;
  // The nodes of all open elements. Each takes its own when it closes, in an array with no room to spare.
  const waiting: XmlNode[] = [];
  const starts: number[] = [];
  let line = 1;
  let rootStart: number | undefined;

  parser.on('error', ({ message }) => {
    throw syntaxError(message, source, rootStart ?? parser.position, parser);
  });
  // The character after the name has been read by now, and may have been a line end.
  parser.on('opentagstart', () => {
    rootStart ??= parser.position;
    line = parser.column === 0 ? parser.line - 1 : parser.line;
  });
  parser.on('opentag', ({ local, prefix, uri, attributes, ns }) => {
    const node = new XmlNode(local, prefix, uri, current, line);
    node.innerStart = parser.position;
    waiting.push(node);
    starts.push(waiting.length);
    readAttributes(node, attributes, ns, waiting);
    // Indentation is no text.
    if (!current.hasText) current.text = '';
    current.hasElements = true;
    current = node;
    // Levels count from the root's children, as the steps of a path do.
    if (depth + starts.length - 1 > MAX_BOUND_DEPTH)
      throw new XmlError(
        'limit',
        `The XML is nested more than ${MAX_BOUND_DEPTH} levels deep.`,
        line,
        parser.column,
      );
  });
  parser.on('closetag', () => {
    if (current.hasElements && !current.hasText) current.text = '';
    current.end = parser.position;
    const start = starts.pop()!;
    if (waiting.length > start) current.nodes = waiting.splice(start);
    current = current.parent!;
  });
  const onText = (text: string): void => {
    current.text += text;
    current.hasText ||= /[^ \t\r\n]/.test(text);
  };
  parser.on('text', onText);
  parser.on('cdata', onText);
  parser.write(source).close();
  top.nodes = waiting;
  return waiting[0]!;
}

function readAttributes(
  element: XmlNode,
  attributes: Record<string, SaxesAttributeNS>,
  declared: Record<string, string>,
  nodes: XmlNode[],
): void {
  let place = 0;
  for (const key in attributes) {
    const { local: name, prefix, uri: namespace, value } = attributes[key]!;
    if (namespace === XMLNS) {
      element.declared = declared;
      continue;
    }
    const attribute = new XmlNode(name, prefix, namespace, element, element.line, value);
    attribute.innerStart = place++;
    if (namespace === XSI) addXsi(element, attribute);
    else nodes.push(attribute);
  }
}

function addXsi(element: XmlNode, attribute: XmlNode): void {
  if (attribute.name === 'nil') element.isNil = isNilValue(attribute.text);
  if (attribute.name === 'type') element.type = localName(attribute.text.trim());
  element.xsi ??= [];
  element.xsi.push(attribute);
}
