/**
 * What other encodings look like when read as Windows-1252: characters that it lacks, runs of accents and signs
 * that Western text does not have, the pairs that UTF-8 makes of one accented letter, and Shift JIS's katakana.
 */
const NEVER_WESTERN = /[\x80-\x9f]|[\xa1-\xff]{4}|[ÂÃ][\xa0-\xbf]|â€|ƒ[^\s!-?]ƒ/;
/**
 * The accented letters of Mac Roman are capitals and signs in Windows-1252, in places where those never stand: `RenŽ`,
 * `ZŸrich`, `M‡laga`, `Stra§e`, `Kšln`, `Le—n`, `Garc’a`, `Espa–a`.
 */
const MAC_ROMAN =
  /[a-z][ŠŒŽŸˆ˜]|[Ÿƒ][a-z]{2}|[A-Za-z][ŠŒŽ‡ˆ‰‹§¿¾][a-z]|[B-DF-HJ-Nb-df-hj-nr]š[b-df-hl-np-t]|(?:[a-z]—n|[a-z][a-t]’a|[aeiou]–[ao])[\n\r\t,;"]/;
/** The others may be Western quotes and dashes, unless lines end as on an old Mac: with a carriage return alone. */
const SIGN_IN_WORD = /[A-Za-z][‘’“”•–—™š›œž][a-z]|[a-z][‡š—]/;
const LINE_END = /\r(?=[^\r\n])|\n/;
/** Spaces, digits and most punctuation are never half of a character, so they end a word in every encoding. */
const WORD_END = /[\s!-?]/;
const MAX_WORD = 40;

/** In Shift JIS, GBK, EUC-KR and Big5, a character is a byte that is not ASCII and one more. */
const ALL_PAIRS = /^(?:[^\0-\x7f€][^€|])+$/;
/** In Windows-1251, every letter of a word is such a byte. */
const ALL_ACCENTS = /^[À-ÿŠŒŽšœžŸ¨¸]{2,}$/;
/** The few Western words that have no plain letter, and the lists of accents that people test with. */
const WESTERN_ACCENTS = /^(?:[äöüß]+|[åäöæø]+|[àçéèù]+|[áéíóúñ]+|þ[áéíóúý]ð?|[áæó]ð)$/i;

/** The letters of each Western language. One word keeps to one of them. */
const ALPHABETS = [
  /^[a-zäöüßé]*$/,
  /^[a-zàâçéèêëîïôùûüœ]*$/,
  /^[a-zåäöæøé]*$/,
  /^[a-záéíóúñü]*$/,
  /^[a-záàâãçéêíóôõú]*$/,
  /^[a-zàèéìòù]*$/,
  /^[a-záéíóúýþðæö]*$/,
  /^[a-zäöõüšž]*$/,
];
const CASED_AS_A_WORD = /^(?:\p{Lu}?\p{Ll}+|[\p{Lu}ß]+)$/u;
const QUOTES = /^[“‘„«»‹¿¡](?=..)|[”’“»«›…]$/g;
/** Short Western words that are signs: `°C`, `µg·m`, `£m`, `¼l`, `’s`, `§§`, `±½`, `½”`, `–€`. */
const SIGNS =
  /^(?:(?:[°µ·±×][a-z])+|[£¥§©®•–—´ºª¹²³¼½¾Ø][a-z]|’[dmnst]|(.)\1+|[±×–—•][£¥°µ½¼¾Ø]|[°½¼¾™®…][”’»×–°]|[ºª][ºª]|•[À-Ý])$/i;
/** A quantity that is quoted, or a range of them: `«½`, `¼–½l`. */
const FRACTIONS = /^(?:[“‘„«][¼½¾]|[¼½¾][–—×][¼½¾][a-z])$/i;

/** Watches text that was read as Windows-1252 on a guess. Its verdict does not depend on where the pieces end. */
export class WesternCheck {
  /** The last four characters so far. */
  tail = '';
  #openWord = '';
  #hasSignInWord = false;
  /** How the file's first line ends, once that is known. */
  #lineEnd: string | undefined;
  /** Once a word such as "Müller" is seen, an odd short word is no longer reason to doubt. */
  isConfirmed = false;

  /** Takes note of text without judging it, as of the ASCII that comes before any guess is needed. */
  pass(text: string): void {
    this.#lineEnd ??= LINE_END.exec(this.tail + text)?.[0];
    this.tail = (this.tail + text.slice(-4)).slice(-4);
  }

  accepts(text: string, isLast: boolean): boolean {
    const seen = this.tail + text;
    this.pass(text);
    if (NEVER_WESTERN.test(seen) || this.#isMacRoman(isLast ? `${seen}"` : seen)) return false;
    if (this.isConfirmed) return true;
    const words = (this.#openWord + text).split(WORD_END);
    this.#openWord = isLast ? '' : words.pop()!.slice(0, MAX_WORD);
    for (const word of words) {
      const start = word.slice(0, MAX_WORD);
      if (!/[^\0-\x7f]/.test(start)) continue;
      if (isForeign(start)) return false;
      this.isConfirmed = /[a-z]{2}/i.test(start) && isWesternWord(start);
      if (this.isConfirmed) break;
    }
    return true;
  }

  #isMacRoman(text: string): boolean {
    this.#hasSignInWord ||= SIGN_IN_WORD.test(text);
    return MAC_ROMAN.test(text) || (this.#hasSignInWord && this.#lineEnd === '\r');
  }
}

function isForeign(word: string): boolean {
  if (ALL_ACCENTS.test(word)) return !WESTERN_ACCENTS.test(word);
  if (!ALL_PAIRS.test(word)) return false;
  return !SIGNS.test(word) && !FRACTIONS.test(word) && !isWesternWord(word.replace(QUOTES, ''));
}

function isWesternWord(word: string): boolean {
  return CASED_AS_A_WORD.test(word) && ALPHABETS.some((letters) => letters.test(word.toLowerCase()));
}
