import type { Marks } from './cell-syntax.js';

/**
 * Splits the lines that hold no quote and no escape, which are nearly all. It keeps where each mark comes next,
 * so that no part of the text is searched twice for it. The offsets that it is given may only grow.
 */
export interface PlainLines {
  /** The offset of the next line end, if the text up to it is plain. */
  endOf(from: number): number | undefined;
  cellsOf(from: number, end: number): string[];
}

export function plainLinesIn(text: string, { delimiter, quote, escape }: Marks): PlainLines {
  let lineFeedAt = -1;
  let carriageReturnAt = -1;
  let quoteAt = -1;
  let escapeAt = -1;
  let delimiterAt = -1;
  let lastWidth = 0;

  function next(mark: string | false | undefined, from: number): number {
    const at = mark ? text.indexOf(mark, from) : -1;
    return at < 0 ? text.length : at;
  }

  return {
    endOf(from) {
      if (lineFeedAt < from) lineFeedAt = next('\n', from);
      if (carriageReturnAt < from) carriageReturnAt = next('\r', from);
      if (quoteAt < from) quoteAt = next(quote, from);
      if (escapeAt < from) escapeAt = next(escape, from);
      const end = Math.min(lineFeedAt, carriageReturnAt);
      return end < quoteAt && end < escapeAt ? end : undefined;
    },
    cellsOf(from, end) {
      // oxlint-disable-next-line unicorn/no-new-array -- a list that grows takes twice the room, for each row
      const cells = new Array<string>(lastWidth);
      let count = 0;
      let start = from;
      let mark = delimiterAt < from ? next(delimiter, from) : delimiterAt;
      while (mark < end) {
        cells[count++] = text.slice(start, mark);
        start = mark + 1;
        mark = next(delimiter, start);
      }
      cells[count++] = text.slice(start, end);
      if (count < cells.length) cells.length = count;
      delimiterAt = mark;
      lastWidth = count;
      return cells;
    },
  };
}
