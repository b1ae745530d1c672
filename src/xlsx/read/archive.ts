import { Inflate } from 'fflate/browser';
import { quote } from '../../basics/quote.js';
import { binaryKind } from '../../io/bytes.js';
import { type Decoder, decoderFor } from '../../io/decoder.js';
import { FileError } from '../../io/file-error.js';
import { crc32 } from './crc32.js';
import { damaged, overLimit, SAVE_AGAIN } from './errors.js';
import { type Limits, MB } from './limits.js';
import { keyOf, type Part, packedBytes, readDirectory } from './zip-directory.js';

const STORED = 0;
const DEFLATED = 8;
/** The most that deflate can make of one byte. */
const MAX_RATIO = 1032;
const PACKED_PIECE_SIZE = 2 ** 13;
const PIECE_SIZE = 2 ** 16;
/** A sheet is unpacked for its header, for its merges and for its cells. */
const MAX_PASSES = 3;

/** The parts of a workbook, unpacked piece by piece, and never past their declared size or the limit. */
export class Archive {
  private readonly parts: ReadonlyMap<string, Part>;
  private readonly admitted = new Set<Part>();
  private admittedSize = 0;
  private unpackedSize = 0;

  constructor(
    private readonly bytes: Uint8Array,
    readonly limits: Limits,
  ) {
    checkIsZip(bytes);
    this.parts = readDirectory(bytes);
  }

  find(name: string): Part | undefined {
    return this.parts.get(keyOf(name));
  }

  /** Counts a part that is to be read in full against the limit. */
  admit(part: Part): void {
    if (this.admitted.has(part)) return;
    if (this.admittedSize + part.size > this.limits.size) throw this.tooLarge();
    this.admitted.add(part);
    this.admittedSize += part.size;
  }

  /** A part's text, in pieces. Its size and checksum are only known to be right after the last. */
  *textOf(part: Part): Generator<string, void, undefined> {
    let decoder: Decoder | undefined;
    let size = 0;
    let crc = 0;
    for (const chunk of this.chunksOf(part)) {
      size += chunk.length;
      this.unpackedSize += chunk.length;
      if (size > part.size) throw wrongSize(part);
      if (this.unpackedSize > this.limits.size * MAX_PASSES) throw this.tooLarge();
      crc = crc32(chunk, crc);
      for (let at = 0; at < chunk.length; at += PIECE_SIZE) {
        decoder ??= decoderFor(declaredEncoding(chunk), SAVE_AGAIN);
        yield decode(decoder, chunk.subarray(at, at + PIECE_SIZE), part);
      }
    }
    if (size !== part.size) throw wrongSize(part);
    // Some programs leave the checksum at 0.
    if (crc !== part.crc && part.crc !== 0) throw damaged(`the checksum of ${quote(part.name)} is wrong`);
  }

  private *chunksOf(part: Part): Generator<Uint8Array> {
    checkIsReadable(part);
    const packed = packedBytes(this.bytes, part);
    const chunks: Uint8Array[] = [];
    const inflate = new Inflate((chunk) => chunks.push(chunk));
    let idleSize = 0;
    for (let at = 0; at < packed.length; at += PACKED_PIECE_SIZE) {
      const piece = packed.subarray(at, at + PACKED_PIECE_SIZE);
      try {
        if (part.method === STORED) chunks.push(piece);
        else inflate.push(piece, at + PACKED_PIECE_SIZE >= packed.length);
      } catch {
        throw damaged(`${quote(part.name)} cannot be unpacked`);
      }
      // fflate copies all bytes past the end of the data again at each push.
      idleSize = chunks.some(({ length }) => length > 0) ? 0 : idleSize + piece.length;
      if (idleSize > MB) throw wrongSize(part);
      yield* chunks.splice(0);
    }
  }

  private tooLarge(): FileError {
    return overLimit(`The workbook is over ${this.limits.size / MB} MB unpacked`);
  }
}

function checkIsZip(bytes: Uint8Array): void {
  const kind = binaryKind(bytes);
  if (kind?.includes('ZIP')) return;
  const guess = bytes.length === 0 ? 'empty' : 'perhaps text';
  const found = kind ? `${kind}. Save it as .xlsx, without a password` : `${guess}. Read CSV with fromCsv`;
  throw new FileError('wrong_file', `The file is not an XLSX workbook: it is ${found}.`);
}

function checkIsReadable(part: Part): void {
  if (part.isEncrypted || (part.method !== STORED && part.method !== DEFLATED))
    throw new FileError(
      'wrong_file',
      `${quote(part.name)} is encrypted, or packed in an unusual way. Save the workbook as .xlsx, without a password.`,
    );
  if (part.size > part.packedSize * MAX_RATIO) throw wrongSize(part);
}

/** `Decoder` finds UTF-16 by itself. A part that claims it in single bytes is UTF-8. */
function declaredEncoding(start: Uint8Array): string {
  const head = String.fromCharCode(...start.subarray(0, 100));
  return /^<\?xml[^>]*encoding=["'](?!utf|unicode)([\w-]+)/i.exec(head)?.[1] ?? 'utf-8';
}

function decode(decoder: Decoder, bytes: Uint8Array, part: Part): string {
  try {
    return decoder(bytes, false);
  } catch {
    throw damaged(`${quote(part.name)} has bytes that are not text`);
  }
}

function wrongSize(part: Part): FileError {
  return damaged(`the size of ${quote(part.name)} is wrong`);
}
