// Nearly every row and shared string is written in one plain way, which a pattern reads several times as fast as
// an XML parser does. A shortcut takes only what has no prefix, entity, comment or line break, gives the handler the
// same values that saxes would, and leaves all else to saxes.

export type Attributes = Readonly<Record<string, string | undefined>>;

/** Names come without their prefix. Namespaces go unchecked, so Strict and Transitional files read alike. */
export interface XmlHandler {
  open(name: string, attributes: Attributes): void;
  text(text: string): void;
  close(name: string): void;
}

export interface Shortcut {
  /** The element that it reads. */
  readonly name: string;
  /** Reads `xml` from `start` to `end`, where the element's end tag begins. If that is not plain, it does nothing. */
  read(xml: string, start: number, end: number, handler: XmlHandler): boolean;
}

const NONE: Attributes = {};
const ROW_START = /<row r="(\d+)"(?: (?!r=)[\w:]+="[\w:. ]*")*>/y;
const CELL =
  /<c r="(\w+)"(?: s="(\d+)")?(?: t="(\w+)")?(?:\/>|>(<f>[^<&\r\n]*<\/f>)?(?:<v>([^<&\r\n]+)<\/v>|<is><t>([^<&\r\n]+)<\/t><\/is>)<\/c>)/y;
const STRING = /<si><t(?: xml:space="preserve")?>([^<&\r\n]+)<\/t>/y;

export const PLAIN_ROWS: Shortcut = { name: 'row', read: readRow };
export const PLAIN_STRINGS: Shortcut = { name: 'si', read: readString };

function readRow(xml: string, start: number, end: number, handler: XmlHandler): boolean {
  ROW_START.lastIndex = start;
  const row = ROW_START.exec(xml);
  if (!row) return false;
  const cells: RegExpExecArray[] = [];
  CELL.lastIndex = ROW_START.lastIndex;
  while (CELL.lastIndex < end) {
    const cell = CELL.exec(xml);
    if (!cell) return false;
    cells.push(cell);
  }
  handler.open('row', { r: row[1] });
  for (const cell of cells) giveCell(cell, handler);
  handler.close('row');
  return true;
}

function giveCell(match: RegExpExecArray, handler: XmlHandler): void {
  const value = match[5];
  const inlineText = match[6];
  handler.open('c', { r: match[1], s: match[2], t: match[3] });
  if (match[4]) giveElement('f', '', handler);
  if (value) giveElement('v', value, handler);
  if (inlineText) {
    handler.open('is', NONE);
    giveElement('t', inlineText, handler);
    handler.close('is');
  }
  handler.close('c');
}

function readString(xml: string, start: number, end: number, handler: XmlHandler): boolean {
  STRING.lastIndex = start;
  const match = STRING.exec(xml);
  if (!match || STRING.lastIndex !== end) return false;
  handler.open('si', NONE);
  giveElement('t', match[1]!, handler);
  handler.close('si');
  return true;
}

function giveElement(name: string, text: string, handler: XmlHandler): void {
  handler.open(name, NONE);
  handler.text(text);
  handler.close(name);
}
