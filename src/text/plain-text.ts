const ZEROS = [0x660, 0x6f0, 0x966];

/** Text with ASCII digits, signs and spaces for the full-width, Arabic, Persian and Devanagari ones. */
export function plainText(text: string): string {
  if (!/[^ -~]/.test(text)) return text.trim();
  return text
    .replace(/[\u200e\u200f\u061c]/g, '')
    .replace(/[\uff01-\uff5e]/g, (wide) => wide.normalize('NFKC'))
    .replace(/[\u0660-\u0669\u06f0-\u06f9\u0966-\u096f]/g, (digit) => {
      const code = digit.charCodeAt(0);
      return String(code - ZEROS.findLast((zero) => zero <= code)!);
    })
    .replace(/[\u2212\u2013]/g, '-')
    .replace(/[\u2019\u066c]/g, "'")
    .replaceAll('\u066b', '.')
    .replace(/\s/g, ' ')
    .trim();
}
