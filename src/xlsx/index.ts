export { previewXlsx, type SheetPreview, type XlsxPreviewOptions } from './read/preview-xlsx.js';
export { type ReadCellsOptions, readCells } from './read/read-cells.js';
export { fromXlsx, type ReadXlsxOptions, readXlsx, type XlsxImportOptions } from './read/read-xlsx.js';
export { toWorkbook, type WorkbookOptions, type WorkbookSheet } from './write/to-workbook.js';
export { toXlsx, type XlsxOptions, xlsxStream } from './write/write-xlsx.js';
