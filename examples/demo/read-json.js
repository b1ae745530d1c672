import { formatPath, parsePath } from 'callbyname';
import { counted } from './page.js';

const [EACH_ITEM] = parsePath('[*]');
const WHOLE_NUMBER = /^-?\d+$/;
/** Any number can be written in 17 digits. */
const MAX_DIGITS = 17;

export const isRecord = (value) => typeof value === 'object' && value !== null && !Array.isArray(value);

/** Gives a file's `lists` of records, the likeliest first, and `notes` on its numbers. Its errors are fit to show. */
export async function readJson(file) {
  const { json, notes } = parse(await file.text(), file.name);
  const found = new Map();
  collectLists(json, [], found);
  if (found.size === 0)
    throw new Error(`${file.name} holds no list of records. Open a file such as [{ "id": 1 }, { "id": 2 }].`);
  // A list inside the items of another is more likely a part of those.
  const lists = [...found.values()].sort((a, b) => a.nesting - b.nesting || b.rows.length - a.rows.length);
  return { name: file.name, lists, notes };
}

function parse(text, name) {
  let [kept, rounded] = [0, 0];
  // Older browsers give no `source`.
  const keepDigits = (_key, value, { source = '' } = {}) => {
    if (typeof value !== 'number' || Number.isSafeInteger(value)) return value;
    if (WHOLE_NUMBER.test(source)) {
      kept++;
      return BigInt(source);
    }
    if (source ? digitsOf(source).length > MAX_DIGITS : Number.isInteger(value)) rounded++;
    return value;
  };
  try {
    const json = JSON.parse(text, keepDigits);
    const notes = [];
    if (kept > 0) notes.push(`Kept exact, as bigint: ${counted(kept, 'long whole number')}.`);
    if (rounded > 0) notes.push(`Rounded: ${counted(rounded, 'number')} with too many digits.`);
    return { json, notes };
  } catch (error) {
    throw new Error(`${name} is not JSON: ${error.message}`, { cause: error });
  }
}

function digitsOf(number) {
  const [mantissa] = number.split(/e/i);
  return mantissa.replace(/\D/g, '').replace(/^0+|0+$/g, '');
}

/** Lists at the same place in the items of another, such as `orders[*].lines`, count as one. */
function collectLists(value, steps, found) {
  if (isRecord(value)) {
    for (const [key, member] of Object.entries(value)) collectLists(member, [...steps, key], found);
  }
  if (!Array.isArray(value)) return;
  if (value.length > 0 && value.every(isRecord)) {
    const path = formatPath(steps);
    const nesting = steps.filter((step) => step === EACH_ITEM).length;
    if (!found.has(path)) found.set(path, { path, nesting, rows: [] });
    for (const row of value) found.get(path).rows.push(row);
  }
  for (const item of value) collectLists(item, [...steps, EACH_ITEM], found);
}
