// A spreadsheet runs a cell that starts with one of these. An apostrophe before it makes it text. Text that
// already starts with apostrophes gets one more, so that taking one off is always right.
const FORMULA = /^'*(?:[\t\r\n]| *[=+\-@＝＋－＠])/;
/**
 * A negative amount, however it is grouped, with a currency or a percent sign on one side: `-1,234.5`, `-$5`, `-USD 5`,
 * `-5,00 zł`, `-12 %`. It has no bracket and no second operator, so it can call nothing.
 */
const NEGATIVE_NUMBER = /* @__PURE__ */ (() => {
  const space = String.raw`[ \u00a0\u202f]`;
  const digits = String.raw`[.,]?\d+(?:(?:[.,'’]|${space})\d+)*(?:[eE][+-]?\d+)?`;
  const before = String.raw`(?:[A-Z]{0,3}\p{Sc}|%)${space}?|\p{L}{1,4}\.?${space}`;
  const after = String.raw`${space}?(?:[%‰]|\p{Sc}?\p{L}{1,4}\.?|[A-Z]{0,3}\p{Sc})`;
  return new RegExp(`^-(?:(?:${before})${digits}|${digits}(?:${after})?)$`, 'u');
})();
/** `-A$1` may be Australian dollars, but a spreadsheet takes it for a cell. */
const CELL_REFERENCE = /^-[A-Z]+\$\d+(?![.,]?\d)/;
/** No amount is longer, and the pattern need not work through text that is. */
const MAX_NUMBER_LENGTH = 500;
// `unguard` sees every cell, so it looks at one character code before any pattern.
const APOSTROPHE = 39;
const EQUALS_SIGN = 61;

export function guard(text: string): string {
  return FORMULA.test(text) && !isNegativeNumber(text) ? `'${text}` : text;
}

function isNegativeNumber(text: string): boolean {
  return text.length <= MAX_NUMBER_LENGTH && NEGATIVE_NUMBER.test(text) && !CELL_REFERENCE.test(text);
}

/** It also takes the apostrophe off a negative number, since files of version 0.1 have one before `-1,234.5`. */
export function unguard(text: string): string {
  const first = text.charCodeAt(0);
  if (first === APOSTROPHE) return FORMULA.test(text) ? text.slice(1) : text;
  // ="007" is how other programs keep a spreadsheet from dropping zeros.
  return first === EQUALS_SIGN && /^="[^"]*"$/.test(text) ? text.slice(2, -1) : text;
}
