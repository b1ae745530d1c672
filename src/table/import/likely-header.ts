import { isBlankCell } from './line.js';

/** Further down, a row of words is more likely data than the header below a summary. */
const MAX_SUMMARY_LINES = 3;
/** A number, an amount, a percentage, a date or a time: digits, and no word but the T and Z of ISO 8601. */
const FIGURE = /^[^\p{L}\d]*\d[\P{L}TZ]*$/u;
/** Years often head columns. */
const YEAR = /^(19|20)\d\d$/;

/**
 * The index of the header, with no schema to go by: the first row that is nearly as full as the fullest, which a title
 * is not. If that is mostly numbers or dates, a row of names just below it is preferred. So is a row just above it that
 * lacks only its corner.
 */
export function likelyHeader(top: readonly (readonly string[])[]): number {
  const rows = top.map((cells) => cells.filter((cell) => !isBlankCell(cell)).map((cell) => cell.trim()));
  const first = firstFullRow(rows);
  if (first > 0 && lacksOnlyCorner(top[first - 1]!, top[first]!)) return first - 1;
  if (!isMostlyFigures(rows[first] ?? [])) return first;
  const last = Math.min(first + MAX_SUMMARY_LINES, rows.length - 2);
  for (let at = first + 1; at <= last; at++) {
    if (isNames(rows[at]!) && firstFullRow(rows.slice(at)) === 0) return at;
  }
  return first;
}

function firstFullRow(rows: readonly string[][]): number {
  const counts = rows.map((cells) => cells.length);
  // The fullest but one, as a single row may have had a cell split in two.
  const [fullest = 0, next = fullest] = counts.toSorted((a, b) => b - a);
  const full = rows.length > 3 ? next : fullest;
  return Math.max(
    0,
    counts.findIndex((count) => count > full * 0.7),
  );
}

/** Whether a row names every column of the data below it but the first, as pandas and R leave that of the rows' labels. */
function lacksOnlyCorner([corner, ...names]: readonly string[], below: readonly string[]): boolean {
  const hasName = (at: number): boolean => !isBlankCell(names[at] ?? '') && !isFigure(names[at]!);
  const isData = below.some((cell) => isFigure(cell.trim()));
  return (
    isData &&
    isBlankCell(corner ?? '') &&
    below.slice(1).every((cell, at) => isBlankCell(cell) || hasName(at))
  );
}

function isMostlyFigures(cells: readonly string[]): boolean {
  return cells.filter(isFigure).length * 2 > cells.length;
}

function isNames(cells: readonly string[]): boolean {
  return cells.length > 1 && new Set(cells).size === cells.length && !cells.some(isFigure);
}

export function isFigure(cell: string): boolean {
  return FIGURE.test(cell) && !YEAR.test(cell);
}
