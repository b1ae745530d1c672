// An array may have holes, as after `byId[22_000_000] = user`, and named members, as a RegExp match has.

/** Up to this length, counting through holes costs less than avoiding them. */
const SHORT_ARRAY = 256;

const PROBES = 16;
/** Multiples of the golden ratio spread evenly, and fall in step with no round ids. */
const SPREAD = 0.618_033_988_75;

/** Whether an array is long and mostly holes, so that counting through it would cost far more than it holds. */
export function isSparse(list: readonly unknown[]): boolean {
  const { length } = list;
  if (length <= SHORT_ARRAY) return false;
  let held = 0;
  for (let probe = 1; probe <= PROBES; probe++)
    if (Math.floor(((probe * SPREAD) % 1) * length) in list) held++;
  return held < PROBES / 4;
}

/** The indexes at which an array holds an item, in order. */
export function heldIndexes(list: readonly unknown[]): number[] {
  if (isSparse(list)) return Object.keys(list).filter(isIndexText).map(Number);
  const indexes: number[] = [];
  for (let at = 0; at < list.length; at++) if (at in list) indexes.push(at);
  return indexes;
}

/** The names of an array's enumerable members that are no items. One that hides a method is machinery, and left out. */
export function namedKeys(list: readonly unknown[]): string[] {
  // Counting values makes no string for each index. A hole could make up for a member, and reads as `undefined`.
  const hasOnlyItems =
    Object.values(list).length === list.length && !Array.prototype.includes.call(list, undefined);
  if (hasOnlyItems) return [];
  return Object.keys(list).filter((key) => !isIndexText(key) && !hidesMethod(list, key));
}

function isIndexText(key: string): boolean {
  const index = Number(key) >>> 0;
  return `${index}` === key && index < 2 ** 32 - 1;
}

function hidesMethod(list: readonly unknown[], key: string): boolean {
  return key in Array.prototype && typeof Reflect.get(list, key) === 'function';
}
