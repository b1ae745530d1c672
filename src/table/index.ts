export type { StreamOptions } from '../io/streams.js';
export type { CsvImportOptions } from './csv/feeder.js';
export { fromCsv, type ReadCsvOptions, readCsv } from './csv/read-csv.js';
export { type CsvOptions, csvStream, toCsv } from './csv/write-csv.js';
export type { Column } from './export/column.js';
export type { Cell, TableOptions } from './export/layout.js';
export { toTable } from './export/to-table.js';
export type { ImportResult } from './import/import-all.js';
export type { TableError, TableIssue } from './table-issue.js';
