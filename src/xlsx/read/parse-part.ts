import { SaxesParser } from 'saxes';
import { quote } from '../../basics/quote.js';
import type { Steps } from '../../io/turns.js';
import type { Archive } from './archive.js';
import { damaged, overLimit } from './errors.js';
import { MAX_TEXT_LENGTH, MB } from './limits.js';
import type { Attributes, Shortcut, XmlHandler } from './plain-xml.js';
import type { Part } from './zip-directory.js';

const MAX_DEPTH = 256;
/** Of a part that describes the workbook, and holds no cells. */
const MAX_SETTINGS_SIZE = 64 * MB;
const MAX_SETTINGS_ELEMENTS = 1_000_000;
/** What careless programs write, and what leaves no doubt about a value. */
const HARMLESS = /^disallowed character\.$|XML declaration must be at the start/;
const MAX_HARMLESS_ERRORS = 100_000;

/** Parses a part's text, and pauses after each piece. */
export function* parsePart(
  part: Part,
  pieces: Iterable<string>,
  handler: XmlHandler,
  shortcut?: Shortcut,
): Steps<void> {
  const parser = new PartParser(part.name, handler);
  let rest = '';
  for (const piece of pieces) {
    if (shortcut) rest = parser.writeElements(rest + piece, shortcut);
    else parser.write(piece);
    yield;
  }
  parser.write(rest);
  parser.close();
  yield;
}

class PartParser {
  private readonly saxes = new SaxesParser({ xmlns: false, position: false });
  private readonly names: string[] = [];
  private lengthSinceTag = 0;
  private errorCount = 0;
  /** Whether the last write closed an element, and held nothing after that. */
  private isAfterEndTag = false;
  private closedCount = 0;

  constructor(
    private readonly name: string,
    private readonly handler: XmlHandler,
  ) {
    const { saxes, names } = this;
    saxes.on('opentag', (tag) => {
      const local = tag.name.slice(tag.name.indexOf(':') + 1);
      this.lengthSinceTag = 0;
      names.push(local);
      if (names.length > MAX_DEPTH) throw damaged(`${quote(name)} nests over ${MAX_DEPTH} levels deep`);
      handler.open(local, tag.attributes);
    });
    saxes.on('closetag', () => {
      this.closedCount++;
      handler.close(names.pop()!);
    });
    saxes.on('text', (text) => handler.text(text));
    saxes.on('cdata', (text) => handler.text(text));
    saxes.on('error', ({ message }) => {
      this.errorCount++;
      if (HARMLESS.test(message) && this.errorCount <= MAX_HARMLESS_ERRORS) return;
      throw damaged(`${quote(name)}, line ${saxes.line}: ${message.slice(0, 100).replace(/\.$/, '')}`);
    });
  }

  write(xml: string): void {
    this.isAfterEndTag = false;
    this.lengthSinceTag += xml.length;
    if (this.lengthSinceTag > MAX_TEXT_LENGTH)
      throw overLimit(`The workbook has a text of over ${MAX_TEXT_LENGTH} characters in ${quote(this.name)}`);
    this.saxes.write(xml);
  }

  /** Writes up to the end of the last element that the shortcut knows, and gives back what is to wait for more. */
  writeElements(xml: string, shortcut: Shortcut): string {
    const endTag = `</${shortcut.name}>`;
    let start = 0;
    for (let end = xml.indexOf(endTag); end >= 0; end = xml.indexOf(endTag, start)) {
      const next = end + endTag.length;
      const isRead = this.isAfterEndTag && shortcut.read(xml, start, end, this.handler);
      if (!isRead) this.writeThroughEndTag(xml.slice(start, next));
      start = next;
    }
    if (start > 0) return xml.slice(start);
    this.write(xml);
    return '';
  }

  close(): void {
    this.saxes.close();
  }

  /** What looks like an end tag may be in a comment. It is one if its last character closes an element. */
  private writeThroughEndTag(xml: string): void {
    this.write(xml.slice(0, -1));
    const { closedCount } = this;
    this.write('>');
    this.isAfterEndTag = this.closedCount > closedCount && this.names.length > 0;
  }
}

/** Visits each element of a part that describes the workbook. `path` is `parent/name`, or `/name` for the root. */
export function* visitElements(
  archive: Archive,
  part: Part,
  visit: (path: string, attributes: Attributes) => void,
): Steps<void> {
  const tooLarge = (): Error =>
    overLimit(
      `The workbook has over ${MAX_SETTINGS_SIZE / MB} MB or ${MAX_SETTINGS_ELEMENTS} elements in ${quote(part.name)}`,
    );
  archive.admit(part);
  if (part.size > MAX_SETTINGS_SIZE) throw tooLarge();
  const parents: string[] = [];
  let count = 0;
  const open = (name: string, attributes: Attributes): void => {
    count++;
    if (count > MAX_SETTINGS_ELEMENTS) throw tooLarge();
    visit(`${parents.at(-1) ?? ''}/${name}`, attributes);
    parents.push(name);
  };
  yield* parsePart(part, archive.textOf(part), { open, text: () => {}, close: () => parents.pop() });
}
