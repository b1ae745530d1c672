export { fromXlsx, readCells } from './read-xlsx.js';
export { toXlsx, xlsxStream } from './write-xlsx.js';
