import type { Steps } from '../../io/turns.js';
import type { Archive } from './archive.js';
import { MB } from './limits.js';
import { parsePart } from './parse-part.js';
import { PLAIN_STRINGS, type XmlHandler } from './plain-xml.js';
import { RichText, unescapeText } from './rich-text.js';
import type { Part } from './zip-directory.js';

/** The strings of a larger part are kept outside the heap. */
const MAX_PLAIN_SIZE = 8 * MB;

export interface StringList {
  push(text: string): void;
  at(index: number): string | undefined;
}

/** The strings that cells refer to by their index, with their escapes. */
export function* readSharedStrings(archive: Archive, part: Part | undefined): Steps<StringList> {
  if (!part || part.size === 0) return [];
  archive.admit(part);
  const strings: StringList = part.size > MAX_PLAIN_SIZE ? new PackedStrings() : [];
  const richText = new RichText();
  const handler: XmlHandler = {
    open: (name) => richText.open(name),
    text: (text) => richText.text(text),
    close: (name) => (name === 'si' ? strings.push(richText.take()) : richText.close(name)),
  };
  yield* parsePart(part, archive.textOf(part), handler, PLAIN_STRINGS);
  return strings;
}

export function sharedString(strings: StringList, index: string): string | undefined {
  const at = Number(index);
  const text = Number.isInteger(at) && at >= 0 ? strings.at(at) : undefined;
  return text && unescapeText(text);
}

/** Strings as UTF-8 in one buffer: a million rows may have millions of them. */
class PackedStrings implements StringList {
  private readonly encoder = new TextEncoder();
  private readonly decoder = new TextDecoder('utf-8', { ignoreBOM: true });
  private bytes = new Uint8Array(MB);
  /** Where each string starts, and where the last one ends. */
  private starts = new Uint32Array(1024);
  private count = 0;

  push(text: string): void {
    const start = this.starts[this.count]!;
    const mostNeeded = start + text.length * 3;
    if (mostNeeded > this.bytes.length) {
      const larger = new Uint8Array(Math.ceil(mostNeeded * 1.5));
      larger.set(this.bytes);
      this.bytes = larger;
    }
    this.count++;
    if (this.count === this.starts.length) {
      const larger = new Uint32Array(this.count * 2);
      larger.set(this.starts);
      this.starts = larger;
    }
    this.starts[this.count] = start + this.encoder.encodeInto(text, this.bytes.subarray(start)).written;
  }

  at(index: number): string | undefined {
    if (index >= this.count) return undefined;
    return this.decoder.decode(this.bytes.subarray(this.starts[index], this.starts[index + 1]));
  }
}
