import { quote } from '../../basics/quote.js';
import { addressOf, COLUMN_COUNT, MAX_ROW } from './addresses.js';
import { type CellContext, type CellValue, cellValue, type RawCell } from './cell-value.js';
import { damaged, overLimit } from './errors.js';
import { MAX_TEXT_LENGTH } from './limits.js';
import type { Attributes, XmlHandler } from './plain-xml.js';
import { RichText } from './rich-text.js';

/** The cells of a row that hold something. */
export interface SparseRow {
  /** From 1. */
  readonly number: number;
  readonly columns: number[];
  readonly values: CellValue[];
}

/** Turns the XML of a sheet into rows. A row or a cell without an address follows the one before it. */
export class SheetParser implements XmlHandler {
  private ready: SparseRow[] = [];
  private current: SparseRow | undefined;
  private readonly cell: RawCell = { type: 'n', style: undefined, hasFormula: false, text: undefined };
  private readonly richText = new RichText();
  private place: 'outside' | 'data' | 'cell' | 'value' | 'inline' = 'outside';
  private hasInlineText = false;
  private row = 0;
  private column = -1;
  /** The characters that the current row's own XML holds. */
  private textLength = 0;

  constructor(
    private readonly sheetName: string,
    private readonly context: CellContext,
  ) {}

  /** The rows that were finished since the last call. */
  take(): SparseRow[] {
    const { ready } = this;
    this.ready = [];
    return ready;
  }

  open(name: string, attributes: Attributes): void {
    const { place } = this;
    if (place === 'data') {
      if (name === 'c') this.openCell(attributes);
      else if (name === 'row') this.openRow(attributes);
    } else if (place === 'cell') this.openInCell(name);
    else if (place === 'inline') this.richText.open(name);
    else if (place === 'outside' && name === 'sheetData') this.place = 'data';
  }

  text(text: string): void {
    if (this.place === 'value') this.cell.text += text;
    else if (this.place === 'inline') this.richText.text(text);
    else return;
    this.textLength += text.length;
    if (this.textLength > MAX_TEXT_LENGTH)
      throw overLimit(`${this.rowName()} has over ${MAX_TEXT_LENGTH} characters`);
  }

  close(name: string): void {
    const { place } = this;
    if (place === 'value') this.place = 'cell';
    else if (place === 'cell' && name === 'c') this.closeCell();
    else if (place === 'inline') this.closeInText(name);
    else if (place === 'data' && name === 'sheetData') {
      if (this.current) this.ready.push(this.current);
      this.current = undefined;
      this.place = 'outside';
    }
  }

  private openRow({ r }: Attributes): void {
    const row = r ? Number(r) : this.row + 1;
    if (!Number.isInteger(row) || row < 1)
      throw damaged(`${this.rowName()} is followed by the row ${quote(r!)}`);
    this.row = row;
    this.column = -1;
    this.textLength = 0;
  }

  private openCell({ r, t, s }: Attributes): void {
    this.moveTo(r);
    const { cell } = this;
    cell.type = t ?? 'n';
    cell.style = s;
    cell.hasFormula = false;
    cell.text = undefined;
    this.hasInlineText = false;
    this.place = 'cell';
  }

  private moveTo(reference: string | undefined): void {
    const address = reference ? addressOf(reference) : undefined;
    if (address) {
      this.row = address.row || this.row;
      this.column = address.column;
      return;
    }
    this.column++;
    // Some programs number a row's cells from 0. Where that agrees with their order, it leaves no doubt.
    if (reference && reference !== String(this.column))
      throw damaged(`${this.rowName()} has a cell at ${quote(reference)}`);
  }

  private openInCell(name: string): void {
    if (name === 'v' && !this.hasInlineText) {
      this.cell.text = '';
      this.place = 'value';
    } else if (name === 'is') this.place = 'inline';
    else if (name === 'f') this.cell.hasFormula = true;
  }

  private closeInText(name: string): void {
    if (name !== 'is') return this.richText.close(name);
    this.cell.text = this.richText.take();
    this.cell.type = 'inlineStr';
    this.hasInlineText = true;
    this.place = 'cell';
  }

  private closeCell(): void {
    this.place = 'data';
    const value = cellValue(this.cell, this.context);
    if (value === null) return;
    const { columns, values } = this.current?.number === this.row ? this.current : this.startRow();
    if (this.column >= COLUMN_COUNT || columns.length >= COLUMN_COUNT)
      throw damaged(`${this.rowName()} has over ${COLUMN_COUNT} cells`);
    columns.push(this.column);
    values.push(value);
  }

  private startRow(): SparseRow {
    if (this.row < 1) throw damaged(`the sheet ${quote(this.sheetName)} has a cell outside any row`);
    if (this.row > MAX_ROW) throw overLimit(`The sheet ${quote(this.sheetName)} has over ${MAX_ROW} rows`);
    if (this.current) this.ready.push(this.current);
    this.current = { number: this.row, columns: [], values: [] };
    return this.current;
  }

  private rowName(): string {
    return `Row ${this.row} of the sheet ${quote(this.sheetName)}`;
  }
}
