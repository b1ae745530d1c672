import { quote } from '../../basics/quote.js';

const SHEET_NAME = /^(?!'|history$)[^\p{Cc}\p{Cs}\ufffe\uffff[\]:*?/\\]+(?<!')$/iu;
const MAX_LENGTH = 31;

/** Throws for names with which Excel would not open the workbook. */
export function checkSheetNames(names: readonly string[]): void {
  const seen = new Map<string, string>();
  for (const name of names) {
    if (typeof name !== 'string') throw new TypeError(`A sheet's name must be text, not ${typeof name}.`);
    if (!SHEET_NAME.test(name) || name.length > MAX_LENGTH)
      throw new RangeError(
        `Excel cannot name a sheet ${quote(name)}. A name has 1 to ${MAX_LENGTH} characters, none of [ ] : * ? / \\, no apostrophe at either end, and is not "History".`,
      );
    const folded = name.normalize().toUpperCase();
    const earlier = seen.get(folded);
    if (earlier !== undefined)
      throw new RangeError(
        `The sheets ${quote(earlier)} and ${quote(name)} have the same name to Excel, which ignores case. Rename one.`,
      );
    seen.set(folded, name);
  }
}
