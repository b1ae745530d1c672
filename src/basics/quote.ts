/** Quotes text for a message. Long text is cut, so that a stranger's input cannot flood a log. */
export function quote(text: string): string {
  return `"${shortened(text)}"`;
}

export function shortened(text: string): string {
  return text.length > 200 ? `${text.slice(0, 200)}…` : text;
}
