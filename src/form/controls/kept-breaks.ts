// A textarea turns every line break into `\n`, and an input drops them. An edit is not to do either to the value.

const BREAKS = /[\r\n]/g;

export function isOneLine(type: string): boolean {
  return /^(text|search|tel)$/.test(type);
}

export function hasLineBreak(value: unknown): value is string {
  return typeof value === 'string' && /[\r\n]/.test(value);
}

/** A control's text, with the line breaks as they were in the text that it was edited from. */
export function withBreaksOf(before: string, type: string, text: string): string {
  if (isOneLine(type)) return withHiddenBreaks(before, text);
  const hasOnlyCrlf = !hasLineBreak(before.replaceAll('\r\n', ''));
  return type === 'textarea' && hasOnlyCrlf ? text.replace(/\r?\n/g, '\r\n') : text;
}

/** Makes the same edit in the text that has the breaks. Only those inside the part that was replaced go. */
function withHiddenBreaks(before: string, text: string): string {
  const shown = before.replace(BREAKS, '');
  if (shown === text) return before;
  const shorter = Math.min(shown.length, text.length);
  let head = 0;
  while (head < shorter && shown[head] === text[head]) head++;
  let tail = 0;
  while (head + tail < shorter && shown.at(-1 - tail) === text.at(-1 - tail)) tail++;
  if (head + tail === 0) return text;

  const start = indexAfter(before, head);
  const end = indexAfter(before, shown.length - tail);
  // Breaks at the start of the replaced part stay too, as long as they part two lines.
  const between = tail > 0 && head > 0 ? /^[\r\n]*/.exec(before.slice(start, end))![0] : '';
  const edited = before.slice(0, start) + between + text.slice(head, text.length - tail) + before.slice(end);
  return hasLineBreak(before[0]) ? edited : edited.replace(/^[\r\n]+/, '');
}

/** The index just after so many characters that are no line breaks. */
function indexAfter(text: string, count: number): number {
  let at = 0;
  for (let seen = 0; seen < count; at++) if (!hasLineBreak(text[at])) seen++;
  return at;
}
