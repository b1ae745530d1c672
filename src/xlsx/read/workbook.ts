import { quote } from '../../basics/quote.js';
import { FileError } from '../../io/file-error.js';
import type { Steps } from '../../io/turns.js';
import { alternatives } from '../../text/alternatives.js';
import { timeOf } from '../serial.js';
import { Archive } from './archive.js';
import type { CellContext } from './cell-value.js';
import { damaged, notAWorkbook, overLimit } from './errors.js';
import type { Limits } from './limits.js';
import { type Link, linksOf, partsOfType } from './links.js';
import { visitElements } from './parse-part.js';
import type { Attributes } from './plain-xml.js';
import { unescapeText } from './rich-text.js';
import { readSharedStrings } from './shared-strings.js';
import { readStyles, type Styles } from './styles.js';
import type { Part } from './zip-directory.js';

const MAX_SHEETS = 10_000;

export interface SheetOption {
  /** The sheet's name, or its index from 0. By default, hidden sheets and charts are passed over. */
  sheet?: string | number | undefined;
}

export interface Sheet {
  readonly name: string;
  readonly isHidden: boolean;
  /** A chart, a dialog or a macro sheet has none, nor has a tab that links to no part. */
  readonly hasCells: boolean;
  readonly part: Part | undefined;
}

export interface Workbook extends CellContext, Styles {
  readonly archive: Archive;
  /** In the order of their tabs. */
  readonly sheets: readonly Sheet[];
  readonly serialTime: (serial: number) => number;
}

/** Reads all that the sheets share, and none of the sheets. */
export function* openWorkbook(bytes: Uint8Array, limits: Limits): Steps<Workbook> {
  const archive = new Archive(bytes, limits);
  const main =
    partsOfType(yield* linksOf(archive, ''), 'officeDocument')[0] ?? archive.find('xl/workbook.xml');
  if (!main || /\.bin$/i.test(main.name)) throw notAWorkbook();
  const links = yield* linksOf(archive, main.name);
  const sheets: Sheet[] = [];
  let is1904 = false;
  yield* visitElements(archive, main, (path, attributes) => {
    if (path.startsWith('/') && path !== '/workbook') throw notAWorkbook();
    if (path === 'workbook/workbookPr') is1904 = /^(1|true|on)$/i.test(attributes.date1904 ?? '');
    if (path === 'sheets/sheet') sheets.push(sheetOf(attributes, links));
    if (sheets.length > MAX_SHEETS) throw overLimit(`The workbook has over ${MAX_SHEETS} sheets`);
  });
  if (sheets.length === 0) throw damaged('it lists no sheet');

  const shared = (type: string): Part | undefined =>
    partsOfType(links, type)[0] ?? archive.find(`xl/${type}.xml`);
  const styles = yield* readStyles(archive, shared('styles'));
  const strings = yield* readSharedStrings(archive, shared('sharedStrings'));
  return { archive, sheets, strings, ...styles, is1904, serialTime: (serial) => timeOf(serial, is1904) };
}

export function shownSheets({ sheets }: Workbook): Sheet[] {
  return sheets.filter(({ isHidden, hasCells }) => hasCells && !isHidden);
}

/** The sheet with this name or index, or else the first that is shown. */
export function findSheet(workbook: Workbook, wanted: SheetOption['sheet']): Sheet {
  const sheet = lookUp(workbook, wanted);
  if (sheet?.hasCells) return sheet;
  const names = workbook.sheets.filter(({ hasCells }) => hasCells).map(({ name }) => name);
  const missing = wanted === undefined ? 'with cells that is shown' : quote(String(wanted));
  const problem = sheet
    ? `The sheet ${quote(sheet.name)} holds a chart or the like, and no cells.`
    : `The workbook has no sheet ${missing}.`;
  const remedy = names.length > 0 ? ` Pass ${alternatives(names)} as the sheet option.` : '';
  throw new FileError('no_sheet', problem + remedy);
}

function lookUp(workbook: Workbook, wanted: SheetOption['sheet']): Sheet | undefined {
  const { sheets } = workbook;
  if (wanted === undefined) return shownSheets(workbook)[0];
  if (typeof wanted !== 'string') return sheets[wanted];
  const fold = (name: string): string => name.trim().normalize().toLowerCase();
  // Some programs write a name such as `A_x0020_B` as it is, although a file means `A B` by that.
  const names = [wanted, unescapeText(wanted)];
  const exact = names.map((sought) => sheets.find(({ name }) => name === sought));
  const alike = names.map((sought) => sheets.find(({ name }) => fold(name) === fold(sought)));
  return [...exact, ...alike].find((sheet) => sheet !== undefined);
}

function sheetOf(attributes: Attributes, links: ReadonlyMap<string, Link>): Sheet {
  const id = Object.entries(attributes).find(([name]) => /(^|:)id$/.test(name))?.[1];
  const link = links.get(id ?? '');
  return {
    name: unescapeText(attributes.name ?? ''),
    isHidden: /hidden/i.test(attributes.state ?? ''),
    hasCells: Boolean(id) && !/(chart|dialog|macro)sheet$/i.test(link?.type ?? ''),
    part: link?.part,
  };
}
