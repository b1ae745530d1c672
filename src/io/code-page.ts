import { WesternCheck } from './western-check.js';

/** The code page that Windows has for each script, and for each language in Latin letters that needs its own. */
const CODE_PAGES = {
  'windows-1250': 'cs sk pl hu ro hr sl bs sr sq tk',
  'windows-1251': 'Cyrl',
  'windows-1253': 'Grek',
  'windows-1254': 'tr az uz',
  'windows-1255': 'Hebr',
  'windows-1256': 'Arab',
  'windows-1257': 'lt lv et',
  'windows-1258': 'vi',
  'windows-874': 'Thai',
  shift_jis: 'Jpan',
  'euc-kr': 'Kore',
  gb18030: 'Hans',
  big5: 'Hant',
};

/**
 * What another code page leaves: unused bytes, a sign within a word, a long word of accents alone, and the capitals
 * that DOS and KOI8 put among small Cyrillic letters.
 */
const GARBLED = /[\x80-\x9f\ufffd]|\p{L}[¤¦§©¬®±¶ˇ]\p{Ll}|[À-ž]{6}|[а-я][Ѐ-ЏҐ]|(?<!\p{L})[а-я][А-Я]{3}/u;

/**
 * The locale's code page, if it is not Windows-1252 and a line of the file reads well in it. `line` starts at the first
 * byte that is not ASCII, and `before` is the text just before that.
 */
export function codePageOf(locale: string, before: string, line: Uint8Array): string | undefined {
  const { language, script } = new Intl.Locale(locale).maximize();
  const isLatin = script === 'Latn';
  const key = isLatin ? language : script!;
  const [page] = Object.entries(CODE_PAGES).find(([, keys]) => keys.split(' ').includes(key)) ?? [];
  const textIn = (encoding: string): string =>
    before + new TextDecoder(encoding).decode(line, { stream: true });
  if (!page || GARBLED.test(textIn(page))) return undefined;
  if (page === 'shift_jis' && !GARBLED.test(textIn('euc-jp'))) return undefined;
  if (isLatin) return page;
  // A word such as "Müller" shows that the file is not in the locale's script.
  const western = new WesternCheck();
  const isLast = true;
  return western.accepts(textIn('windows-1252'), isLast) && western.isConfirmed ? undefined : page;
}
