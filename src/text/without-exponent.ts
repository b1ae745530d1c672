/** A number as JavaScript spells it, with its exponent written out: `5e-7` is `0.0000005`. */
export function withoutExponent(text: string): string {
  const [, sign, first, others = '', exponent] = /^(-?)(\d)(?:\.(\d+))?e([+-]\d{1,3})$/.exec(text) ?? [];
  if (exponent === undefined) return text;
  const digits = first + others;
  const wholeLength = Number(exponent) + 1;
  if (wholeLength <= 0) return `${sign}0.${'0'.repeat(-wholeLength)}${digits}`;
  const fraction = digits.slice(wholeLength);
  return `${sign}${digits.slice(0, wholeLength).padEnd(wholeLength, '0')}${fraction && '.'}${fraction}`;
}
