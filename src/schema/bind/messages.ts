import type { Segment } from '../../path/segment.js';
import { alternatives } from '../../text/alternatives.js';
import { dateText } from '../../text/moment.js';
import { REQUIRED, type ValueIssue } from '../../text/value-issue.js';
import type { Model } from '../model/model.js';
import { type Messages, statedMessage } from '../wording.js';
import { checksOf, configuredMessage, defOf, messageFrom, type RawIssue } from '../zod.js';
import { factsOfIssue, factsOfValueIssue } from './issue-facts.js';

// A message in the schema comes first, then `messages`, then what zod is configured with, then ours. zod's English is for developers.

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
const UNITS: Record<string, readonly [one: string, many: string]> = {
  string: ['character', 'characters'],
  array: ['item', 'items'],
  set: ['item', 'items'],
  map: ['entry', 'entries'],
  object: ['entry', 'entries'],
  file: ['byte', 'bytes'],
};
/** For the keywords of JSON Schema that zod has no code for. */
const KEYWORD_MESSAGES = /* @__PURE__ */ new Map([
  ['uniqueItems', 'This is already in the list.'],
  ['false', 'This must be left empty.'],
]);
const LOWER = { inclusive: 'at least', exclusive: 'more than', date: 'after' };
const UPPER = { inclusive: 'at most', exclusive: 'less than', date: 'before' };

/** The message for one of zod's issues, unless the schema gave its own. */
export function describeIssue(issue: RawIssue, messages?: Messages): string {
  const isBlank = isOfBlank(issue);
  const message = isBlank ? REQUIRED.message : plainMessage(issue);
  const stated =
    messages &&
    statedMessage(messages, isBlank ? { code: 'required', message } : factsOfIssue(issue, message));
  return stated ?? configuredFor(issue, messages) ?? message;
}

/** zod's locales word a blank as "expected string, received undefined". Only a program without `messages` keeps that. */
function configuredFor(issue: RawIssue, messages: Messages | undefined): string | undefined {
  return configuredMessage(issue, { skipsLocale: messages !== undefined && isOfBlank(issue) });
}

function isOfBlank(issue: RawIssue): boolean {
  return issue.input == null && issue.code !== 'custom';
}

function plainMessage(issue: RawIssue): string {
  switch (issue.code) {
    case 'invalid_type':
      return `This must be ${TYPE_WORDS[issue.expected] ?? `of the type ${issue.expected}`}.`;
    case 'too_small':
      return outOfBounds(issue, issue.minimum, LOWER);
    case 'too_big':
      return outOfBounds(issue, issue.maximum, UPPER);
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
    case 'invalid_key':
      return `This name is not allowed. ${issue.issues[0]?.message ?? ''}`.trim();
    case 'invalid_union':
      if (issue.inclusive === false)
        return 'This fits more than one of the accepted forms, and must fit only one.';
      return issue.discriminator ? 'Choose one of the options.' : 'This is not one of the accepted forms.';
    case 'custom':
      return KEYWORD_MESSAGES.get(issue.params?.jsonSchemaKeyword) ?? 'This is not valid.';
    default:
      return 'This is not valid.';
  }
}

function outOfBounds(issue: RawIssue, bound: number | bigint, words: typeof LOWER): string {
  const origin = String(issue.origin);
  const isExclusive = issue.inclusive === false;
  if (origin === 'date')
    return `This must be ${isExclusive ? '' : 'on or '}${words.date} ${dateText(new Date(Number(bound)))}.`;
  const comparison = isExclusive ? words.exclusive : words.inclusive;
  const relation = issue.exact ? 'exactly' : comparison;
  const unit = UNITS[origin];
  if (!unit) return `This must be ${relation} ${bound}.`;
  return `This must have ${relation} ${bound} ${unit[Number(bound) === 1 ? 0 : 1]}.`;
}

/** The message for text that did not convert. An error function gets what it would get from zod. */
export function describeValueIssue(
  valueIssue: ValueIssue,
  model: Model,
  input: unknown,
  path: readonly Segment[],
  messages: Messages | undefined,
): string {
  const stated = (): string | undefined =>
    messages && statedMessage(messages, factsOfValueIssue(valueIssue, model, input));
  if (valueIssue.code === 'ambiguous' || valueIssue.code === 'inexact') return stated() ?? valueIssue.message;
  const def = defOf(model.inner);
  const place = { path: [...path], inst: model.inner, schema: model.inner };
  const issue = { ...expectationOf(model, input), ...place, input } as RawIssue;
  // `z.string().min(1, 'Enter your name')` is how most schemas word a blank.
  const minimum =
    valueIssue === REQUIRED ? checksOf(model.inner).find(({ check }) => check === 'min_length') : undefined;
  const tooShort = {
    code: 'too_small',
    origin: def.type,
    minimum: minimum?.minimum,
    inclusive: true,
    ...place,
    input: '',
  } as RawIssue;
  return (
    messageFrom(minimum?.error, tooShort) ??
    messageFrom(def.error, issue) ??
    stated() ??
    configuredFor(issue, messages) ??
    valueIssue.message
  );
}

/** The code of zod's issue for a value that a model does not take, and what goes with that code. */
function expectationOf(model: Model, input: unknown): object {
  const { type } = defOf(model.inner);
  if (model.type === 'leaf' && model.kind === 'enum') return { code: 'invalid_value', values: model.options };
  if (model.type === 'leaf' && model.limits.pattern && typeof input === 'string')
    return { code: 'invalid_format', origin: type, format: model.limits.format };
  return { code: 'invalid_type', expected: type };
}
