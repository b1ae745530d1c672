import { quote } from '../basics/quote.js';

/** Values for a message: `"a", "b" or "c"`. */
export function alternatives(values: readonly unknown[]): string {
  const texts = values
    .slice(0, 12)
    .map((value) => (typeof value === 'string' ? quote(value) : String(value)));
  if (values.length > texts.length) texts.push(`one of ${values.length - texts.length} more`);
  return texts.length > 1 ? `${texts.slice(0, -1).join(', ')} or ${texts.at(-1)}` : (texts[0] ?? 'allowed');
}
