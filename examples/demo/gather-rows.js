import { get, getAll } from 'callbyname';
import { inferFields } from 'callbyname/schema';
import { counted, isInList } from './page.js';

const SAMPLE = 1000;

/**
 * Decides whether rows that were read one by one are the items of fewer records. Gives the import's `groupBy`
 * if so, and a `note` wherever the count is in doubt. `layout` is `rows`, `single`, or `''` to find out.
 */
export function planGathering(rows, fields, layout) {
  const sample = rows.slice(0, SAMPLE);
  const filled = new Set(inferFields(sample).map(({ path }) => path));
  const used = fields.filter(({ path }) => filled.has(path) && sample.some((row) => hasValue(row, path)));
  const own = used.filter(({ path }) => !isInList(path));
  const lists = used.filter(({ path }) => isInList(path));
  if (layout === 'single' || lists.length === 0) return {};

  const hasJoinedItems = rows.some((row) => lists.some(({ path }) => getAll(row, path).length > 1));
  if (own.length === 0) {
    if (hasJoinedItems && layout !== 'rows') return {};
    return { note: 'No column outside the lists shows where a record ends, so each row counts as one.' };
  }
  const repeatsAbove = (row, at) =>
    at > 0 && own.every(({ path }) => get(row, path) === get(rows[at - 1], path));
  const repeats = rows.filter(repeatsAbove).length;
  if (layout === 'rows' || (repeats > 0 && !hasJoinedItems)) {
    const names = own.map(({ label }) => label).join(', ');
    return {
      groupBy: own.map(({ path }) => path),
      note: `Neighbouring rows that agree on ${names} were gathered into one record. To keep them apart, change "A record is".`,
    };
  }
  if (repeats === 0) return {};
  return {
    note: `Outside the lists, the row above is repeated in ${counted(repeats, 'row')}. If each item has its own row, change "A record is".`,
  };
}

function hasValue(row, path) {
  return getAll(row, path).some((value) => value !== null);
}
