const ESCAPES: Record<string, string> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
  '\t': '&#9;',
  '\n': '&#10;',
  '\r': '&#13;',
};

/** A reader turns a CR into an LF, unless it is escaped. */
export function escapeText(text: string): string {
  // To ask is far cheaper than to replace nothing.
  if (!/[&<>\r]/.test(text)) return text;
  return text.replace(/[&<>\r]/g, (character) => ESCAPES[character]!);
}

/** A reader turns a line end or a tab in an attribute into a space, unless it is escaped. */
export function escapeAttributeText(text: string): string {
  return text.replace(/[&<>"\t\n\r]/g, (character) => ESCAPES[character]!);
}

/** A section cannot hold its own end, or keep a CR, so it is closed and opened again around them. */
export function cdataSections(text: string): string {
  if (text === '') return '';
  return `<![CDATA[${text.replaceAll(']]>', ']]]]><![CDATA[>').replaceAll('\r', ']]>&#13;<![CDATA[')}]]>`;
}
