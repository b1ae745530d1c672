import { overLimit } from './errors.js';
import { MAX_TEXT_LENGTH } from './limits.js';
import type { XmlHandler } from './plain-xml.js';

/** Gathers a shared or inline string from its runs, without the phonetic hints of East Asian text. */
export class RichText implements XmlHandler {
  private gathered = '';
  private isInText = false;
  private isInHint = false;

  open(name: string): void {
    if (name === 't') this.isInText = !this.isInHint;
    else if (name === 'rPh') this.isInHint = true;
  }

  text(text: string): void {
    if (!this.isInText) return;
    this.gathered += text;
    if (this.gathered.length > MAX_TEXT_LENGTH)
      throw overLimit(`The workbook has a cell of over ${MAX_TEXT_LENGTH} characters`);
  }

  close(name: string): void {
    if (name === 't') this.isInText = false;
    else if (name === 'rPh') this.isInHint = false;
  }

  /** The text since the last call, with its escapes. */
  take(): string {
    const { gathered } = this;
    this.gathered = '';
    return gathered;
  }
}

/** `_x000D_` stands for a character that XML cannot hold. */
export function unescapeText(text: string): string {
  if (!text.includes('_x')) return text;
  return text.replace(/_x([\dA-Fa-f]{4})_/g, (_, hex: string) =>
    String.fromCharCode(Number.parseInt(hex, 16)),
  );
}
