import { columnLetter } from '../../table/column-letters.js';
import { escapeText } from './escape-text.js';

// The fixed parts of a workbook, by ECMA-376.

export const DECLARATION = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n';
export const MAIN = 'http://schemas.openxmlformats.org/spreadsheetml/2006/main';
const PACKAGE = 'http://schemas.openxmlformats.org/package/2006';
const RELATIONSHIPS = 'http://schemas.openxmlformats.org/officeDocument/2006/relationships';
const TYPE = 'application/vnd.openxmlformats-officedocument.spreadsheetml';

/** A sheet once it is written. Its rows include the header. */
export interface SheetExtent {
  readonly name: string;
  readonly columns: number;
  readonly rows: number;
}

export function sheetPartName(index: number): string {
  return `xl/${sheetTarget(index)}`;
}

function sheetTarget(index: number): string {
  return `worksheets/sheet${index + 1}.xml`;
}

/** The parts that come before the sheets, where programs that tell a file's type look for them. */
export function openingParts(sheetCount: number, styles: string): [string, string][] {
  const indexes = Array.from({ length: sheetCount }, (_, at) => at);
  const override = (part: string, type: string): string =>
    `<Override PartName="/${part}" ContentType="${TYPE}.${type}+xml"/>`;
  const sheetTypes = indexes.map((at) => override(sheetPartName(at), 'worksheet')).join('');
  const types = `<Types xmlns="${PACKAGE}/content-types"><Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/><Default Extension="xml" ContentType="application/xml"/>${override('xl/workbook.xml', 'sheet.main')}${sheetTypes}${override('xl/styles.xml', 'styles')}</Types>`;
  const sheetLinks = indexes.map((at) => ({ type: 'worksheet', target: sheetTarget(at) }));
  return [
    ['[Content_Types].xml', DECLARATION + types],
    ['_rels/.rels', relationships([{ type: 'officeDocument', target: 'xl/workbook.xml' }])],
    ['xl/_rels/workbook.xml.rels', relationships([...sheetLinks, { type: 'styles', target: 'styles.xml' }])],
    ['xl/styles.xml', styles],
  ];
}

function relationships(links: readonly { type: string; target: string }[]): string {
  const each = links.map(
    ({ type, target }, at) =>
      `<Relationship Id="rId${at + 1}" Type="${RELATIONSHIPS}/${type}" Target="${target}"/>`,
  );
  return `${DECLARATION}<Relationships xmlns="${PACKAGE}/relationships">${each.join('')}</Relationships>`;
}

export function workbookPart(sheets: readonly SheetExtent[]): string {
  const list = sheets
    .map(({ name }, at) => `<sheet name="${escapeText(name)}" sheetId="${at + 1}" r:id="rId${at + 1}"/>`)
    .join('');
  const filters = sheets.map(filterName).join('');
  return `${DECLARATION}<workbook xmlns="${MAIN}" xmlns:r="${RELATIONSHIPS}"><bookViews><workbookView/></bookViews><sheets>${list}</sheets>${filters && `<definedNames>${filters}</definedNames>`}</workbook>`;
}

function filterName({ name, columns, rows }: SheetExtent, index: number): string {
  if (columns === 0) return '';
  const range = escapeText(`'${name.replaceAll("'", "''")}'!$A$1:$${columnLetter(columns - 1)}$${rows}`);
  return `<definedName name="_xlnm._FilterDatabase" localSheetId="${index}" hidden="1">${range}</definedName>`;
}

export function sheetStart(widths: readonly number[]): string {
  const columns = widths
    .map((width, at) => `<col min="${at + 1}" max="${at + 1}" width="${width}" customWidth="1"/>`)
    .join('');
  const view =
    '<sheetViews><sheetView workbookViewId="0"><pane ySplit="1" topLeftCell="A2" activePane="bottomLeft" state="frozen"/></sheetView></sheetViews>';
  return `${DECLARATION}<worksheet xmlns="${MAIN}">${view}${columns && `<cols>${columns}</cols>`}<sheetData>`;
}

export function sheetEnd(columns: number, rows: number): string {
  return `</sheetData>${columns > 0 ? `<autoFilter ref="A1:${columnLetter(columns - 1)}${rows}"/>` : ''}</worksheet>`;
}
