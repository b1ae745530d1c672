import { quote } from '../basics/quote.js';

/** Why some text does not convert. */
export class ValueIssue {
  constructor(
    readonly code: 'required' | 'invalid_type' | 'invalid_value' | 'ambiguous' | 'inexact' | 'no_match',
    readonly message: string,
    /** What another wording needs, and cannot learn from the text and its member. */
    readonly facts?: { text?: string; expected?: string; options?: readonly unknown[] },
  ) {}
}

export const REQUIRED = /* @__PURE__ */ new ValueIssue('required', 'A value is required.');

export function isNot(text: string, what: string, facts?: ValueIssue['facts']): ValueIssue {
  return new ValueIssue('invalid_type', `${quote(text)} is not ${what}.`, facts);
}

export function couldBe(
  text: string,
  first: string,
  second: string,
  locales: string,
  read: (reading: string) => unknown,
): ValueIssue {
  return new ValueIssue(
    'ambiguous',
    `${quote(text)} could be ${first} or ${second}. Write it another way, or pass a locale, such as ${locales}.`,
    { options: [read(first), read(second)] },
  );
}
