/** Twice what Excel holds, since other programs write on past that. */
export const MAX_ROW = 2_097_152;
export const COLUMN_COUNT = 16_384;

/** Rows count from 1, and columns from 0. */
export interface Address {
  row: number;
  column: number;
}

export interface Range {
  readonly top: number;
  readonly bottom: number;
  readonly left: number;
  readonly right: number;
}

/** Reads `B2` or `$b$2`. It runs for each cell, so it goes by character codes. The row is 0 if there is none. */
export function addressOf(text: string): Address | undefined {
  let column = 0;
  let row = 0;
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    const letter = (code | 32) - 96;
    if (code >= 48 && code <= 57) row = row * 10 + code - 48;
    else if (letter >= 1 && letter <= 26 && row === 0) column = column * 26 + letter;
    else if (text[at] !== '$') return undefined;
  }
  return column >= 1 && column <= COLUMN_COUNT ? { row, column: column - 1 } : undefined;
}

/** Reads `A1:C3`. */
export function rangeOf(text: string): Range | undefined {
  const [first, last = first] = text.split(':', 2).map(addressOf);
  if (!first?.row || !last?.row) return undefined;
  return {
    top: Math.min(first.row, last.row),
    bottom: Math.max(first.row, last.row),
    left: Math.min(first.column, last.column),
    right: Math.max(first.column, last.column),
  };
}
