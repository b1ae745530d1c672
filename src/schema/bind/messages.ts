import { alternatives } from '../../text/alternatives.js';
import { dateText } from '../../text/moment.js';
import { REQUIRED, type ValueIssue } from '../../text/value-issue.js';
import type { Model } from '../model/model.js';
import { checksOf, configuredMessage, defOf, messageFrom, type RawIssue } from '../zod.js';

// A message in the schema comes first, then the application's wording, then ours. zod's English is for developers.

const TYPE_WORDS: Record<string, string> = {
  string: 'text',
  number: 'a number',
  int: 'a whole number',
  bigint: 'a whole number',
  boolean: 'yes or no',
  date: 'a date, such as 2024-03-31',
  datetime: 'a date and a time',
  time: 'a time, such as 14:30',
  email: 'an email address',
  url: 'a web address, such as https://example.com',
  array: 'a list',
  tuple: 'a list',
  set: 'a list',
  file: 'a file',
  object: 'a group of values',
  record: 'a group of values',
};
const UNITS: Record<string, string> = { string: 'character', array: 'item', set: 'item', file: 'byte' };

/** The message for one of zod's issues, unless the schema gave its own. */
export function describeIssue(issue: RawIssue): string | undefined {
  return configuredMessage(issue) ?? plainMessage(issue);
}

function plainMessage(issue: RawIssue): string | undefined {
  if (issue.input == null && issue.code !== 'custom') return REQUIRED.message;
  switch (issue.code) {
    case 'invalid_type':
      return `This must be ${TYPE_WORDS[issue.expected] ?? `of the type ${issue.expected}`}.`;
    case 'too_small':
      return outOfBounds(issue, issue.minimum, 'at least', 'more than', 'on or after');
    case 'too_big':
      return outOfBounds(issue, issue.maximum, 'at most', 'less than', 'on or before');
    case 'invalid_format':
      if (issue.format === 'starts_with') return `This must start with ${alternatives([issue.prefix])}.`;
      if (issue.format === 'ends_with') return `This must end with ${alternatives([issue.suffix])}.`;
      if (issue.format === 'includes') return `This must contain ${alternatives([issue.includes])}.`;
      return issue.format === 'regex'
        ? 'This is not in the expected form.'
        : `This must be ${TYPE_WORDS[issue.format] ?? `in the form ${issue.format}`}.`;
    case 'not_multiple_of':
      return `This must be a multiple of ${issue.divisor}.`;
    case 'invalid_value':
      return issue.values.length === 1 && issue.values[0] === true
        ? 'This must be checked.'
        : `This must be ${alternatives(issue.values)}.`;
    case 'unrecognized_keys':
      return `There is no field ${alternatives(issue.keys)}.`;
    case 'invalid_union':
      return issue.discriminator ? 'Choose one of the options.' : 'This is not one of the accepted forms.';
    default:
      return 'This is not valid.';
  }
}

function outOfBounds(
  issue: RawIssue,
  bound: number | bigint,
  inclusive: string,
  exclusive: string,
  onDate: string,
): string {
  const origin = String(issue.origin);
  if (origin === 'date') return `This must be ${onDate} ${dateText(new Date(Number(bound)))}.`;
  const comparison = issue.inclusive === false ? exclusive : inclusive;
  const relation = issue.exact ? 'exactly' : comparison;
  const unit = UNITS[origin];
  if (!unit) return `This must be ${relation} ${bound}.`;
  return `This must have ${relation} ${bound} ${unit}${Number(bound) === 1 ? '' : 's'}.`;
}

/** The message for text that did not convert. */
export function describeValueIssue(valueIssue: ValueIssue, model: Model, input: unknown): string {
  if (valueIssue.code === 'ambiguous' || valueIssue.code === 'inexact') return valueIssue.message;
  const def = defOf(model.inner);
  const values = model.type === 'leaf' && model.kind === 'enum' ? model.options : undefined;
  const issue = (
    values ? { code: 'invalid_value', values, input } : { code: 'invalid_type', expected: def.type, input }
  ) as RawIssue;
  // `z.string().min(1, 'Enter your name')` is how most schemas word a blank.
  const minimum =
    valueIssue === REQUIRED ? checksOf(model.inner).find(({ check }) => check === 'min_length') : undefined;
  const tooShort = { code: 'too_small', origin: def.type, minimum: minimum?.minimum, input: '' } as RawIssue;
  return (
    messageFrom(minimum?.error, tooShort) ??
    messageFrom(def.error, issue) ??
    configuredMessage(issue) ??
    valueIssue.message
  );
}
