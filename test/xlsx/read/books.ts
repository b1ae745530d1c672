import { strToU8, zipSync } from 'fflate';

const LINK = 'http://schemas.openxmlformats.org/officeDocument/2006/relationships';

export const links = (list) =>
  `<Relationships>${list.map(([type, to], at) => `<Relationship Id="r${at}" Type="${LINK}/${type}" Target="${to}"/>`).join('')}</Relationships>`;

/** A cell is text, a number, null, or its own XML. Cells have no address unless their XML does. */
export function cellXml(cell) {
  if (cell === null) return '<c/>';
  if (typeof cell === 'number') return `<c><v>${cell}</v></c>`;
  return cell.startsWith('<') ? cell : `<c t="inlineStr"><is><t>${cell}</t></is></c>`;
}

export const rowsXml = (rows) =>
  rows.map((row) => (typeof row === 'string' ? row : `<row>${row.map(cellXml).join('')}</row>`)).join('');

/** The parts of a workbook. A sheet without `rows` is a chart. Style 1 has `format`, a code or a built-in id. */
export function partsOf(sheets, { format = 0, strings = [] as string[], is1904 = false } = {}) {
  const isCode = typeof format === 'string';
  const code = isCode ? `<numFmt numFmtId="164" formatCode="${format.replaceAll('"', '&quot;')}"/>` : '';
  const tabs = sheets.map(
    ({ name, state = 'visible' }, at) => `<sheet name="${name ?? `S${at}`}" state="${state}" r:id="r${at}"/>`,
  );
  const parts = {
    '_rels/.rels': links([['officeDocument', 'xl/workbook.xml']]),
    'xl/workbook.xml': `<workbook xmlns:r="${LINK}"><workbookPr date1904="${is1904}"/><sheets>${tabs.join('')}</sheets></workbook>`,
    'xl/_rels/workbook.xml.rels': links([
      ...sheets.map(({ rows }, at) => [rows ? 'worksheet' : 'chartsheet', `sheets/${at}.xml`]),
      ['styles', 'styles.xml'],
      ['sharedStrings', 'strings.xml'],
    ]),
    'xl/styles.xml': `<styleSheet><numFmts>${code}</numFmts><cellStyleXfs><xf numFmtId="14"/></cellStyleXfs><cellXfs><xf/><xf numFmtId="${isCode ? 164 : format}"/></cellXfs></styleSheet>`,
    'xl/strings.xml': `<sst>${strings.map((xml) => `<si>${xml}</si>`).join('')}</sst>`,
  };
  sheets.forEach(({ rows = [], merges = [], totals }, at) => {
    const tail = `<mergeCells>${merges.map((ref: string) => `<mergeCell ref="${ref}"/>`).join('')}</mergeCells>${totals ? '<tableParts><tablePart/></tableParts>' : ''}`;
    parts[`xl/sheets/${at}.xml`] = `<worksheet><sheetData>${rowsXml(rows)}</sheetData>${tail}</worksheet>`;
    if (!totals) return;
    parts[`xl/sheets/_rels/${at}.xml.rels`] = links([['table', `../tables/${at}.xml`]]);
    parts[`xl/tables/${at}.xml`] = `<table ref="${totals}" totalsRowCount="1"/>`;
  });
  return parts;
}

export const zipped = (parts, options?) =>
  zipSync(
    Object.fromEntries(
      Object.entries(parts).map(([name, part]) => [name, typeof part === 'string' ? strToU8(part) : part]),
    ),
    { mtime: new Date(2024, 0, 1), ...options },
  );

export const book = (sheets, options?) => zipped(partsOf(sheets, options));
