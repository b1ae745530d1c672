/** A browser posts each line break as two characters, although its control held, and counted, one. */
export function withPlainLineBreaks(text: string): string {
  return text.replaceAll('\r\n', '\n');
}
