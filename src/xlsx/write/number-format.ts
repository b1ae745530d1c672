// The writer only passes a number format on. It needs no more than to leave out one that would break the file,
// and to know roughly how wide it shows, so it does without the package that prints formats.

const MAX_LENGTH = 255;
const MAX_SECTIONS = 4;
/** Quoted text, a bracket, and a character that is escaped, stands for a space or fills the cell. */
const LITERAL = /"[^"]*"|\[[^[\]]*\]|[\\_*]./gu;
const UNFINISHED_LITERAL = /["[\]\\_*]/;
const CONTROL = /[\p{Cc}\p{Cs}\ufffe\uffff]/u;
/** One word, such as `currency` or `n2`, names a style elsewhere, unless it is made of Excel's codes, as `yyyymmdd` is. */
const WORD = /^[a-z]+[1-9]?$/i;
const CODE_WORD = /^(?:general|a{3,4}|[bdeghmsy][bdeghmstyz]*)$/i;
/** How wide the longest names of months and days are. */
const SHORT_NAME = 5;
const LONG_NAME = 13;

/** Whether Excel would take the text as a format code. */
export function isExcelFormat(format: string): boolean {
  if (format === '' || format.length > MAX_LENGTH || CONTROL.test(format)) return false;
  if (WORD.test(format)) return CODE_WORD.test(format);
  const codes = format.replace(LITERAL, ' ');
  const sections = codes.split(';');
  return (
    !UNFINISHED_LITERAL.test(codes) && sections.length <= MAX_SECTIONS && !sections.some(mixesDigitsAndDates)
  );
}

function mixesDigitsAndDates(section: string): boolean {
  const withoutSecondFractions = section.replace(/(?<![#\d,])[.,]0+/g, '');
  return /[0#?]/.test(withoutSecondFractions) && /[dhmsy]|e(?![+-])/i.test(section.replace(/general/gi, ''));
}

export function showsDay(format: string): boolean {
  return /[dy]|mmm/i.test(format.replace(LITERAL, ' '));
}

/** A function for about how many characters a number takes in a format. It errs on the wide side. */
export function widthIn(format: string): (value: number) => number {
  const shown = format.replace(LITERAL, (literal) => 'x'.repeat(literalWidth(literal)));
  const sections = shown.split(';').map(sectionWidth);
  return (value) => Math.max(...sections.map((width) => width(value)));
}

function literalWidth(literal: string): number {
  if (literal.startsWith('"')) return literal.length - 2;
  if (!literal.startsWith('[')) return 1;
  // Hours that do not start again at 24.
  if (/^\[[hms]+\]$/i.test(literal)) return 8;
  // A currency shows its sign, and a colour or a condition nothing.
  return /^\[\$([^\]-]*)/.exec(literal)?.[1]!.length ?? 0;
}

function sectionWidth(section: string): (value: number) => number {
  if (/[dhmsy]/i.test(section)) {
    const width = section.replace(/([dhmsy])\1*/gi, (code) => 'x'.repeat(dateCodeWidth(code))).length;
    return () => width;
  }
  if (/e[+-]/i.test(section)) return () => section.length + 2;
  const placeholders = /[0#?][0#?,]*/.exec(section)?.[0] ?? '';
  const scale = section.includes('%') ? 100 : 1;
  return (value) => {
    const digits = Math.floor(Math.log10(Math.abs(value) + 1 / scale) + Math.log10(scale)) + 1;
    const groupMarks = placeholders.includes(',') ? Math.floor((digits - 1) / 3) : 0;
    const sign = value < 0 ? 1 : 0;
    return section.length + Math.max(0, digits + groupMarks - placeholders.length) + sign;
  };
}

function dateCodeWidth(code: string): number {
  if (code.length <= 2) return 2;
  if (/^y/i.test(code)) return 4;
  return code.length === 3 ? SHORT_NAME : LONG_NAME;
}
