import { fitsFormat, zodFormatOf } from './formats.js';
import { jsonKey, jsonTypeOf } from './json-value.js';
import { isFile, type Node, type NumberBound } from './node.js';
import { countFaults, type Fault, fault } from './verdict.js';

const INTEGER_BITS: Readonly<Record<string, number>> = { int32: 31, int64: 63 };

/** What `type`, `enum` and `const` find. After such a fault, the other keywords have nothing to add. */
export function kindFault(node: Node, value: unknown): Fault | undefined {
  const { types, values } = node;
  if (values && !values.has(jsonKey(value)))
    return fault('invalid_value', value, { values: [...values.values()] });
  if (!types) return undefined;
  const type = jsonTypeOf(value) ?? (isFile(node) && value instanceof Blob ? 'string' : undefined);
  if ((type && types.includes(type)) || (types.includes('integer') && Number.isInteger(value)))
    return undefined;
  const expected = isFile(node) ? 'file' : (types.find((name) => name !== 'null') ?? 'null');
  return fault('invalid_type', value, { expected: expected === 'integer' ? 'int' : expected });
}

export function textFaults({ keywords, pattern, checksFormat }: Node, text: string): Fault[] {
  const { minLength = 0, maxLength = Infinity, format } = keywords;
  // A code point is one unit of the text or two.
  const surelyFits = text.length >= minLength * 2 && text.length <= maxLength;
  const faults = surelyFits ? [] : countFaults('string', text, codePointsIn(text), minLength, maxLength);
  // So `maxLength` bounds the time that a pattern can take.
  if (faults[0]?.code === 'too_big') return faults;
  if (checksFormat && format !== undefined && !fitsFormat(format, text))
    faults.push(fault('invalid_format', text, { origin: 'string', format: zodFormatOf(format) }));
  else if (pattern && !pattern.test(text))
    faults.push(
      fault('invalid_format', text, { origin: 'string', format: 'regex', pattern: keywords.pattern }),
    );
  return faults;
}

function codePointsIn(text: string): number {
  return text.length - (text.match(/[\u{10000}-\u{10ffff}]/gu)?.length ?? 0);
}

export function numberFaults(node: Node, number: number): Fault[] {
  const faults: Fault[] = [];
  node.bounds ??= [...boundsOf(node), ...boundsOfFormat(node)];
  for (const { side, value, inclusive } of node.bounds) {
    const isWithin = side === 'minimum' ? number > value : number < value;
    if (isWithin || (inclusive && number === value)) continue;
    const code = side === 'minimum' ? 'too_small' : 'too_big';
    faults.push(fault(code, number, { origin: 'number', [side]: value, inclusive }));
  }
  const divisor = node.keywords.multipleOf;
  if (divisor !== undefined && !isMultiple(number, divisor))
    faults.push(fault('not_multiple_of', number, { origin: 'number', divisor }));
  return faults;
}

/** In OpenAPI 3.0, `exclusiveMinimum` is a flag on `minimum`. Elsewhere it is a bound of its own. */
export function boundsOf({ keywords }: Node): NumberBound[] {
  const bounds: NumberBound[] = [];
  for (const side of ['minimum', 'maximum'] as const) {
    const value = keywords[side];
    const exclusive = side === 'minimum' ? keywords.exclusiveMinimum : keywords.exclusiveMaximum;
    if (value !== undefined) bounds.push({ side, value, inclusive: exclusive !== true });
    if (typeof exclusive === 'number') bounds.push({ side, value: exclusive, inclusive: false });
  }
  return bounds;
}

function boundsOfFormat({ keywords: { format = '' }, checksFormat }: Node): NumberBound[] {
  if (!checksFormat || !Object.hasOwn(INTEGER_BITS, format)) return [];
  const size = 2 ** INTEGER_BITS[format]!;
  return [
    { side: 'minimum', value: -size, inclusive: true },
    { side: 'maximum', value: size - 1, inclusive: true },
  ];
}

/** By the decimal digits, as they stand in the JSON: 19.99 is a multiple of 0.01. */
function isMultiple(number: number, divisor: number): boolean {
  const [digits, exponent] = decimalOf(number);
  const [divisorDigits, divisorExponent] = decimalOf(divisor);
  const scale = 10n ** BigInt(Math.abs(exponent - divisorExponent));
  return (
    (exponent > divisorExponent ? (digits * scale) % divisorDigits : digits % (divisorDigits * scale)) === 0n
  );
}

function decimalOf(number: number): [digits: bigint, exponent: number] {
  const [mantissa = '', exponent] = number.toExponential().split('e');
  const [whole, fraction = ''] = mantissa.split('.');
  return [BigInt(whole + fraction), Number(exponent) - fraction.length];
}
