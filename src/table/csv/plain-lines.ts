import type { Marks } from './cell-syntax.js';

/**
 * Splits the lines that hold no quote and no escape, which are nearly all. It keeps where each mark comes next,
 * so that no part of the text is searched twice for it. The offsets that it is given may only grow.
 */
export class PlainLines {
  #lineFeed = -1;
  #carriageReturn = -1;
  #quote = -1;
  #escape = -1;
  #delimiter = -1;
  #lastWidth = 0;

  constructor(
    private readonly text: string,
    private readonly marks: Marks,
  ) {}

  /** The offset of the next line end, if the text up to it is plain. */
  endOf(from: number): number | undefined {
    if (this.#lineFeed < from) this.#lineFeed = this.#next('\n', from);
    if (this.#carriageReturn < from) this.#carriageReturn = this.#next('\r', from);
    if (this.#quote < from) this.#quote = this.#next(this.marks.quote, from);
    if (this.#escape < from) this.#escape = this.#next(this.marks.escape, from);
    const end = Math.min(this.#lineFeed, this.#carriageReturn);
    return end < this.#quote && end < this.#escape ? end : undefined;
  }

  cellsOf(from: number, end: number): string[] {
    const { text, marks } = this;
    // oxlint-disable-next-line unicorn/no-new-array -- a list that grows takes twice the room, for each row
    const cells = new Array<string>(this.#lastWidth);
    let count = 0;
    let start = from;
    let mark = this.#delimiter < from ? this.#next(marks.delimiter, from) : this.#delimiter;
    while (mark < end) {
      cells[count++] = text.slice(start, mark);
      start = mark + 1;
      mark = this.#next(marks.delimiter, start);
    }
    cells[count++] = text.slice(start, end);
    if (count < cells.length) cells.length = count;
    this.#delimiter = mark;
    this.#lastWidth = count;
    return cells;
  }

  #next(mark: string | false | undefined, from: number): number {
    const at = mark ? this.text.indexOf(mark, from) : -1;
    return at < 0 ? this.text.length : at;
  }
}
