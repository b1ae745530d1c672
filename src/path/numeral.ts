const DECIMAL = /^([+-]?)(?=\.?\d)(\d*)(?:\.(\d*))?(?:e([+-]?\d+))?$/i;

/** A number in decimal digits, of which a double may not hold all. */
export class Numeral {
  private constructor(
    /** The nearest double. */
    readonly rounded: number,
    private readonly sign: number,
    /** With no zero at either end. The number is `0.<digits>` times ten to the `exponent`. */
    private readonly digits: string,
    private readonly exponent: number,
  ) {}

  static parse(text: string): Numeral | undefined {
    const [, mark, whole, fraction = '', power = '0'] = DECIMAL.exec(text) ?? [];
    if (whole === undefined) return undefined;
    const all = whole + fraction;
    const start = all.search(/[1-9]/);
    if (start < 0) return new Numeral(0, 0, '', 0);
    let end = all.length;
    while (all[end - 1] === '0') end--;
    const exponent = whole.length - start + Number(power);
    return new Numeral(Number(text), mark === '-' ? -1 : 1, all.slice(start, end), exponent);
  }

  /** Below zero if this is the smaller, and zero if the two are equal. */
  compare(other: Numeral): number {
    if (this.sign !== other.sign) return this.sign - other.sign;
    if (this.exponent !== other.exponent) return this.sign * (this.exponent - other.exponent);
    if (this.digits === other.digits) return 0;
    return this.digits < other.digits ? -this.sign : this.sign;
  }
}

/** The number that a literal spells. It stays a `Numeral` only if a double would lose some of its digits. */
export function numberOf(literal: string): number | Numeral {
  const exact = Numeral.parse(literal)!;
  return Numeral.parse(String(exact.rounded))?.compare(exact) === 0 ? exact.rounded : exact;
}
