import { quote } from '../../basics/quote.js';
import { damaged } from './errors.js';

// fflate unpacks either a whole part at once, or a whole archive in the order of its bytes. A workbook's
// parts are needed in another order, and piece by piece, so the directory is read here.

export interface Part {
  readonly name: string;
  readonly method: number;
  readonly isEncrypted: boolean;
  readonly crc: number;
  /** Unpacked, as the archive declares it. */
  readonly size: number;
  readonly packedSize: number;
  readonly headerAt: number;
}

const END = 0x06054b50;
const END_LENGTH = 22;
const ZIP64_LOCATOR = 0x07064b50;
const ZIP64_FIELD = 1;
const ENTRY = 0x02014b50;
const HEADER = 0x04034b50;
/** Stands for a number that is in the ZIP64 field. */
const SEE_ZIP64 = 0xffffffff;
const MAX_PARTS = 200_000;

/** Names differ in case, slashes and escapes between the archive and the links to its parts. */
export function keyOf(name: string): string {
  const path = name.replaceAll('\\', '/').replace(/^\//, '');
  try {
    return decodeURIComponent(path).toLowerCase();
  } catch {
    return path.toLowerCase();
  }
}

/** The parts of an archive, by `keyOf` their names. */
export function readDirectory(bytes: Uint8Array): Map<string, Part> {
  const view = viewOf(bytes);
  const decoder = new TextDecoder();
  const parts = new Map<string, Part>();
  try {
    let at = directoryStart(view);
    while (view.getUint32(at, true) === ENTRY) {
      const nameEnd = at + 46 + view.getUint16(at + 28, true);
      const fieldsEnd = nameEnd + view.getUint16(at + 30, true);
      const name = decoder.decode(bytes.subarray(at + 46, nameEnd));
      parts.set(keyOf(name), partAt(view, at, name, bytes.subarray(nameEnd, fieldsEnd)));
      if (parts.size > MAX_PARTS) throw damaged(`it has over ${MAX_PARTS} parts`);
      at = fieldsEnd + view.getUint16(at + 32, true);
    }
  } catch (error) {
    throw (error as Error).name === 'RangeError' ? damaged('its list of parts is broken') : error;
  }
  if (parts.size === 0) throw damaged('its list of parts is broken');
  return parts;
}

export function packedBytes(bytes: Uint8Array, { name, headerAt, packedSize }: Part): Uint8Array {
  const view = viewOf(bytes);
  if (headerAt + 30 > bytes.length || view.getUint32(headerAt, true) !== HEADER)
    throw damaged(`${quote(name)} is not where it is listed`);
  const start = headerAt + 30 + view.getUint16(headerAt + 26, true) + view.getUint16(headerAt + 28, true);
  if (start + packedSize > bytes.length) throw damaged(`the size of ${quote(name)} is wrong`);
  return bytes.subarray(start, start + packedSize);
}

function directoryStart(view: DataView): number {
  let end = view.byteLength - END_LENGTH;
  while (end >= 0 && view.getUint32(end, true) !== END) end--;
  if (end < 0) throw damaged('its list of parts is missing');
  const hasZip64 = end >= 20 && view.getUint32(end - 20, true) === ZIP64_LOCATOR;
  return hasZip64 ? uint64(view, uint64(view, end - 12) + 48) : view.getUint32(end + 16, true);
}

function partAt(view: DataView, at: number, name: string, fields: Uint8Array): Part {
  const large = zip64Numbers(viewOf(fields));
  const numberAt = (offset: number): number => {
    const number = view.getUint32(at + offset, true);
    return number === SEE_ZIP64 ? (large.shift() ?? number) : number;
  };
  return {
    name,
    method: view.getUint16(at + 10, true),
    isEncrypted: (view.getUint16(at + 8, true) & 1) === 1,
    crc: view.getUint32(at + 16, true),
    // In the order of the ZIP64 field.
    size: numberAt(24),
    packedSize: numberAt(20),
    headerAt: numberAt(42),
  };
}

function zip64Numbers(fields: DataView): number[] {
  for (let at = 0; at + 4 <= fields.byteLength; at += 4 + fields.getUint16(at + 2, true)) {
    if (fields.getUint16(at, true) !== ZIP64_FIELD) continue;
    const length = Math.min(3, fields.getUint16(at + 2, true) >> 3);
    return Array.from({ length }, (_, index) => uint64(fields, at + 4 + index * 8));
  }
  return [];
}

function uint64(view: DataView, at: number): number {
  return Number(view.getBigUint64(at, true));
}

function viewOf(bytes: Uint8Array): DataView {
  return new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
}
