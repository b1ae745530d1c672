export { fromXlsx, readCells } from './read/read-xlsx.js';
export { toXlsx, xlsxStream } from './write/write-xlsx.js';
