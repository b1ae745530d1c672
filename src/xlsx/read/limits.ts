export const MB = 2 ** 20;

export interface Limits {
  /** The unpacked size of the parts that are read. */
  readonly size: number;
  /** The cells of a sheet, counting the empty ones to the left of a value. */
  readonly cells: number;
}

export const WHOLE_FILE_LIMITS: Limits = { size: 268_435_456, cells: 20_000_000 };
/** Rows that are handed on one by one do not add up in memory. */
export const STREAM_LIMITS: Limits = { size: 2_147_483_648, cells: 200_000_000 };

/** Of a cell, of the cells in a row, and of any stretch of XML without a tag. */
export const MAX_TEXT_LENGTH = 4_000_000;
