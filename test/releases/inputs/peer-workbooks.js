// Workbooks read and written by exceljs, so that neither build is the judge of its own files.
import ExcelJS from 'exceljs';
import fc from 'fast-check';

export const sheetName = fc.constantFrom(
  'Orders',
  'März 2024',
  'R&D <new>',
  "Ada's",
  'Sales_x0020_2025',
  '_x0041_',
  'a/b',
  '',
);

/** Each sheet's name and cells. `look(cell)` is what is compared of a cell. */
export async function sheetsIn(bytes, look = (cell) => cell.value) {
  const workbook = await new ExcelJS.Workbook().xlsx.load(bytes);
  return workbook.worksheets.map((sheet) => {
    const cells = {};
    sheet.eachRow((row) => row.eachCell((cell) => Object.assign(cells, { [cell.address]: look(cell) })));
    return { name: sheet.name, cells };
  });
}

const written = new WeakMap();

/** The bytes of a workbook, written once for each input. `fill(workbook)` adds its sheets. */
export function workbookFor(input, fill) {
  if (!written.has(input)) {
    const workbook = new ExcelJS.Workbook();
    fill(workbook);
    written.set(input, workbook.xlsx.writeBuffer());
  }
  return written.get(input);
}
