export { readCells } from './read/read-cells.js';
export { fromXlsx } from './read/read-xlsx.js';
export { toXlsx, xlsxStream } from './write/write-xlsx.js';
