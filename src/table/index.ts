export type { Column } from './column.js';
export { fromCsv, readCsv } from './read-csv.js';
export type { TableIssue } from './table-issue.js';
export { toTable } from './to-table.js';
export { csvStream, toCsv } from './write-csv.js';
