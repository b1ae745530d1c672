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
