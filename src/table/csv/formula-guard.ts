// A spreadsheet runs a cell that starts with one of these. An apostrophe before it makes it text. Text that
// already starts with apostrophes gets one more, so that taking one off is always right.
const FORMULA = /^'*(?:[\t\r\n]| *[=+\-@＝＋－＠])/;
const NEGATIVE_NUMBER = /^-\d+(?:[.,]\d+)?$/;
// `unguard` sees every cell, so it looks at one character code before any pattern.
const APOSTROPHE = 39;
const EQUALS_SIGN = 61;

export function guard(text: string): string {
  return FORMULA.test(text) && !NEGATIVE_NUMBER.test(text) ? `'${text}` : text;
}

export function unguard(text: string): string {
  const first = text.charCodeAt(0);
  if (first === APOSTROPHE) return FORMULA.test(text) ? text.slice(1) : text;
  // ="007" is how other programs keep a spreadsheet from dropping zeros.
  return first === EQUALS_SIGN && /^="[^"]*"$/.test(text) ? text.slice(2, -1) : text;
}
