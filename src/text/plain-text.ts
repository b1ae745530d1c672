const DIGIT = /\p{Nd}/u;

/** Text with ASCII digits, signs and spaces for those of any other script. */
export function plainText(text: string): string {
  if (!/[^ -~]/.test(text)) return text.trim();
  return text
    .replace(/[\u200b\u200e\u200f\u061c\u202a-\u202e\u2066-\u2069]/g, '')
    .replace(/[\uff01-\uff5e]/g, (wide) => wide.normalize('NFKC'))
    .replace(/(?!\d)\p{Nd}/gu, asciiDigit)
    .replace(/[\u2212\u2013]/g, '-')
    .replace(/[\u2019\u066c]/g, "'")
    .replace(/[\u060c\u2e41]/g, ',')
    .replaceAll('\u066b', '.')
    .replace(/\s/g, ' ')
    .trim();
}

/** Unicode keeps each script's digits in order from 0 to 9, and some of those runs touch. */
function asciiDigit(digit: string): string {
  const code = digit.codePointAt(0)!;
  let first = code;
  while (DIGIT.test(String.fromCodePoint(first - 1))) first--;
  return String((code - first) % 10);
}
