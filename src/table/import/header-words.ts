const MARKS = /[^\dA-Za-zÀ-\u1fff\u2070-\u{10ffff}'’]|[×÷]|(?<!\p{L})['’]|['’](?!d|ll|m|re|s|t|ve)/gu;
const WITHIN_NAME =
  /(?<=[a-zß-ÿ])(?=[A-ZÀ-Þ])|(?<=[A-Z])(?=[A-Z][a-z])|(?<=[a-zA-Z])(?=\d)|(?<=\d)(?=[a-zA-Z])/g;

/**
 * The label that `inWords` gives a path, as nearly as a header is matched: the two differ at most in case and spacing.
 * lodash's words would add 2 kB gzipped to the bundle of an import.
 */
export function headerWords(path: string): string {
  const words = path.replace(MARKS, ' ').replace(WITHIN_NAME, ' ').trim().split(/\s+/);
  return words.map((word) => word.charAt(0).toUpperCase() + word.slice(1)).join(' ') || path;
}
