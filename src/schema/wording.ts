import { shortened } from '../basics/quote.js';
import { dateText } from '../text/moment.js';

/** The codes that the library gives: of a value, of a member that cannot be written, and of a file. */
export type IssueCode =
  | 'required'
  | 'invalid_type'
  | 'invalid_value'
  | 'invalid_format'
  | 'invalid_union'
  | 'invalid_key'
  | 'invalid_element'
  | 'unrecognized_keys'
  | 'too_small'
  | 'too_big'
  | 'not_multiple_of'
  | 'custom'
  | 'ambiguous'
  | 'inexact'
  | 'unchecked'
  | 'limit'
  | 'missing'
  | 'not-container'
  | 'read-only'
  | 'unsafe'
  | 'syntax'
  | 'encoding'
  | 'wrong_file'
  | 'incomplete'
  | 'too_many_cells'
  | 'no_header'
  | 'second_header'
  | 'missing_column'
  | 'duplicate_column'
  | 'no_sheet'
  | 'no_match';

/**
 * What a function in `messages` gets. All but `code` and `message` are there only where they apply.
 *
 * @example
 * const messages: Messages = { too_big: ({ limit }: IssueFacts) => `No more than ${limit}, please.` };
 *
 * @see `docs/languages.md`
 */
export interface IssueFacts {
  readonly code: string;
  /** The library's own English. For `place`, the message that the place is to be added to. */
  readonly message: string;
  /** What was typed, cut after 200 characters. */
  readonly text?: string | undefined;
  /** The type or format that was wanted, such as `int`, `date` or `email`. With a `limit`, the type that has it. */
  readonly expected?: string | undefined;
  /** The minimum, the maximum or the step. */
  readonly limit?: number | bigint | Date | undefined;
  /** Whether a minimum or a maximum is itself allowed, is not, or is all that is allowed. */
  readonly bound?: 'inclusive' | 'exclusive' | 'exact' | undefined;
  /** The values that the message lists: those allowed, the readings of ambiguous text, or names. */
  readonly options?: readonly unknown[] | undefined;
}

/**
 * What the function for `place` gets: an issue, and where in its file it is.
 *
 * @example
 * const messages: Messages = { place: ({ row, message }: PlaceFacts) => `${message} (row ${row})` };
 *
 * @see `docs/languages.md`
 */
export interface PlaceFacts extends Pick<IssueFacts, 'code' | 'message'> {
  readonly path: string;
  /** In a table, from 1. */
  readonly row?: number | undefined;
  /** In XML, from 1. */
  readonly line?: number | undefined;
  /** A letter in a table, and a number in XML that is not well formed. */
  readonly column?: string | number | undefined;
  readonly header?: string | undefined;
}

/** Text, in which `{name}` stands for that fact, or a function. One that gives nothing leaves the message as it was. */
export type Wording<Facts> = string | ((facts: Facts) => string | undefined);

/**
 * The wording of issues, by their code. `place` adds the row and column, or the line, of a file.
 *
 * @example
 * const messages: Messages = { required: 'Please fill this in.', place: '{message} (row {row})' };
 *
 * @see `docs/languages.md`
 */
export interface Messages extends ByCode {
  readonly place?: Wording<PlaceFacts> | undefined;
}

type ByCode = { readonly [Code in IssueCode]?: Wording<IssueFacts> | undefined };

export interface MessagesOption {
  /** A text or a function for each code of an issue. A message in the schema still comes first. */
  messages?: Messages | undefined;
}

/** What `messages` says of an issue, if anything. */
export function statedMessage(messages: Messages | undefined, facts: IssueFacts): string | undefined {
  const wording = messages?.[facts.code as IssueCode];
  if (!wording) return undefined;
  return applyWording(wording, { ...facts, text: facts.text && shortened(facts.text) });
}

/** The message of an issue that no schema has a say in. */
export function messageOf(messages: Messages | undefined, facts: IssueFacts): string {
  return statedMessage(messages, facts) ?? facts.message;
}

/** It never gives empty text, which to a control would mean valid. */
export function applyWording<Facts extends object>(
  wording: Wording<Facts>,
  facts: Facts,
): string | undefined {
  const message =
    typeof wording === 'function'
      ? wording(facts)
      : wording.replace(/\{(\w+)\}/g, (_, name: string) => factText(facts[name as keyof Facts]));
  return message || undefined;
}

function factText(fact: unknown): string {
  if (Array.isArray(fact)) return fact.map(factText).join(', ');
  return fact instanceof Date ? dateText(fact) : String((fact as string | undefined) ?? '');
}
