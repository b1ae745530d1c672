import { quote } from '../../basics/quote.js';
import { PathError } from '../../path/path-error.js';
import type { Segment } from '../../path/segment.js';
import { ValueIssue } from '../../text/value-issue.js';
import { type IssueFacts, type Messages, messageOf } from '../wording.js';

export function issueOfMethod(name: Segment): ValueIssue {
  return new ValueIssue('invalid_type', `${quote(String(name))} is a method, and cannot be edited.`);
}

export function factsOfRefusal({ code, message, facts }: ValueIssue): IssueFacts {
  return { code, message, ...facts };
}

/** A setter's own words stay, as a schema's do. It is never empty, which to a control would mean valid. */
export function messageOfError(error: unknown, messages: Messages | undefined): string {
  if (error instanceof PathError) return messageOf(messages, { code: error.code, message: error.message });
  const message = typeof error === 'string' ? error : (error as Partial<Error> | null)?.message;
  if (typeof message === 'string' && message !== '') return message;
  return messageOf(messages, { code: 'custom', message: 'This is not valid.' });
}
