import { quote } from '../basics/quote.js';

/** Why some text does not convert. */
export class ValueIssue {
  constructor(
    readonly code: 'required' | 'invalid_type' | 'invalid_value' | 'ambiguous' | 'inexact' | 'no_match',
    readonly message: string,
  ) {}
}

export const REQUIRED = /* @__PURE__ */ new ValueIssue('required', 'A value is required.');

export function isNot(text: string, what: string): ValueIssue {
  return new ValueIssue('invalid_type', `${quote(text)} is not ${what}.`);
}

export function couldBe(text: string, first: string, second: string, locales: string): ValueIssue {
  return new ValueIssue(
    'ambiguous',
    `${quote(text)} could be ${first} or ${second}. Write it another way, or pass a locale, such as ${locales}.`,
  );
}
