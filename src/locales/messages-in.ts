import type { IssueFacts, Messages, PlaceFacts } from '../schema/wording.js';
import type { Phrases, Unit, Wanted } from './phrases.js';
import { isSingular, joined, quoted, writtenDate, writtenNumber, writtenOptions } from './written.js';

/** A longer list would be no help in a message. */
const MAX_OPTIONS = 12;

const SAME_AS: Record<string, Wanted> = {
  bigint: 'int',
  tuple: 'array',
  set: 'array',
  record: 'object',
  map: 'object',
};
const UNITS: Record<string, Unit> = {
  string: 'character',
  array: 'item',
  set: 'item',
  map: 'item',
  object: 'item',
  file: 'byte',
};

/** Which sentence an issue gets is the same in every language. */
export function messagesIn(phrases: Phrases): Required<Messages> {
  const { plain, locale } = phrases;
  return {
    ...plain,
    required: ({ text }) =>
      sentences(phrases, text && phrases.meansBlank(quoted(phrases, text)), plain.required),
    invalid_type: (facts) => refusal(phrases, facts, wanted(phrases, facts)),
    invalid_value: (facts) => refusal(phrases, facts, allowed(phrases, facts)),
    invalid_format: (facts) => format(phrases, facts),
    invalid_union: (facts) => wanted(phrases, facts) ?? plain.custom,
    unrecognized_keys: ({ options = [] }) =>
      phrases.unknownField(writtenOptions(phrases, options.slice(0, MAX_OPTIONS))),
    too_small: (facts) => outOfBounds(phrases, facts, 'min'),
    too_big: (facts) => outOfBounds(phrases, facts, 'max'),
    not_multiple_of: ({ limit }) => phrases.multiple(writtenNumber(locale, limit as number)),
    ambiguous: (facts) => ambiguity(phrases, facts),
    missing_column: ({ options }) =>
      sentences(
        phrases,
        phrases.missingColumn,
        options?.length ? phrases.meant(writtenOptions(phrases, options)) : undefined,
      ),
    duplicate_column: ({ options = [] }) =>
      phrases.duplicateColumns(joined(locale, options.map(String), 'conjunction')),
    place: (facts) => placed(phrases, facts),
  };
}

function sentences({ space }: Phrases, ...all: (string | undefined)[]): string {
  return all.filter(Boolean).join(space);
}

function refusal(phrases: Phrases, { text }: IssueFacts, remedy: string | undefined): string {
  if (!text) return remedy ?? phrases.plain.custom;
  return sentences(phrases, phrases.refused(quoted(phrases, text)), remedy);
}

function wanted(phrases: Phrases, { expected = '' }: IssueFacts): string | undefined {
  return phrases.wanted[SAME_AS[expected] ?? (expected as Wanted)];
}

function allowed(phrases: Phrases, { options = [] }: IssueFacts): string {
  if (options.length === 1 && options[0] === true) return phrases.mustCheck;
  if (options.length === 0 || options.length > MAX_OPTIONS) return phrases.wanted.enum;
  return phrases.allowed(writtenOptions(phrases, options));
}

function format(phrases: Phrases, facts: IssueFacts): string {
  const part = phrases.part[facts.expected as keyof Phrases['part']];
  if (part && facts.options) return part(writtenOptions(phrases, facts.options));
  return wanted(phrases, facts) ?? phrases.wrongFormat;
}

function outOfBounds(
  phrases: Phrases,
  { limit = 0, expected = '', bound = 'inclusive' }: IssueFacts,
  side: 'min' | 'max',
): string {
  const { locale } = phrases;
  const edge = bound === 'exclusive' ? bound : 'inclusive';
  if (limit instanceof Date) {
    const relations = side === 'min' ? phrases.earliest : phrases.latest;
    return phrases.dateBound(relations[edge], writtenDate(locale, limit));
  }
  const number = writtenNumber(locale, limit);
  const unit = UNITS[expected];
  if (!unit) {
    const relations = side === 'min' ? phrases.least : phrases.greatest;
    return phrases.numberBound(relations[edge], number);
  }
  const [one, many] = phrases.units[unit];
  return phrases.sizeBound(phrases[side][bound], number, isSingular(locale, Number(limit)) ? one : many);
}

function ambiguity(phrases: Phrases, { text, options }: IssueFacts): string {
  const unclear = phrases.unclear(text ? quoted(phrases, text) : undefined);
  if (!options) return unclear;
  return sentences(phrases, unclear, phrases.couldBe(writtenOptions(phrases, options.slice(0, MAX_OPTIONS))));
}

function placed(phrases: Phrases, { row, line, column, header, path, message }: PlaceFacts): string {
  const parts = [row === undefined ? phrases.line(line!) : phrases.row(row)];
  if (column !== undefined) parts.push(phrases.column(header ? quoted(phrases, header) : String(column)));
  else if (path) parts.push(quoted(phrases, path));
  return phrases.place(parts, message);
}
