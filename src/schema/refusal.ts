import { quote } from '../path/path-error.js';

/** Why some text does not convert. */
export class Refusal {
  constructor(
    readonly code: 'required' | 'invalid_type' | 'invalid_value' | 'ambiguous' | 'inexact',
    readonly message: string,
  ) {}
}

export const REQUIRED = /* @__PURE__ */ new Refusal('required', 'A value is required.');

export function isNot(text: string, what: string): Refusal {
  return new Refusal('invalid_type', `${quote(text)} is not ${what}.`);
}

export function couldBe(text: string, first: string, second: string, locales: string): Refusal {
  return new Refusal(
    'ambiguous',
    `${quote(text)} could be ${first} or ${second}. Write it another way, or pass a locale, such as ${locales}.`,
  );
}

/** Values for a message: `"a", "b" or "c"`. */
export function listed(values: readonly unknown[]): string {
  const texts = values
    .slice(0, 12)
    .map((value) => (typeof value === 'string' ? quote(value) : String(value)));
  if (values.length > texts.length) texts.push(`one of ${values.length - texts.length} more`);
  return texts.length > 1 ? `${texts.slice(0, -1).join(', ')} or ${texts.at(-1)}` : (texts[0] ?? 'allowed');
}
