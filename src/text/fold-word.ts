/** Latin letters that are typed without their stroke, and that Unicode does not take apart. */
const PLAIN_LETTERS: Record<string, string> = {
  ı: 'i',
  ł: 'l',
  ø: 'o',
  đ: 'd',
  ð: 'd',
  ħ: 'h',
  ŋ: 'n',
  ŧ: 't',
  ĸ: 'k',
  þ: 'th',
  æ: 'ae',
  œ: 'oe',
  ß: 'ss',
};

/** A word as names of months are looked up. lodash's `deburr` would add 2 kB gzipped to the bundle of `bind`. */
export function foldWord(word: string): string {
  const lower = word.toLowerCase();
  if (!/[^ -~]/.test(lower)) return lower;
  return lower
    .replace(/[\u00c0-\u017f]/g, (letter) => PLAIN_LETTERS[letter] ?? letter.normalize('NFKD'))
    .replace(/[\u0300-\u036f]/g, '');
}
