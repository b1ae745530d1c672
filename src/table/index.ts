export { fromCsv, readCsv } from './csv/read-csv.js';
export { csvStream, toCsv } from './csv/write-csv.js';
export type { Column } from './export/column.js';
export { toTable } from './export/to-table.js';
export type { TableIssue } from './table-issue.js';
