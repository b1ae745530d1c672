import type { ValueIssue } from '../../text/value-issue.js';
import type { Model } from '../model/model.js';
import type { IssueFacts } from '../wording.js';
import type { RawIssue } from '../zod.js';

type Details = Omit<IssueFacts, 'code' | 'message'>;

/** One of zod's issues, in the shape that `messages` is promised whatever zod's version. */
export function factsOfIssue(issue: RawIssue, message: string): IssueFacts {
  const text = typeof issue.input === 'string' ? issue.input : undefined;
  return { code: issue.code ?? 'custom', message, text, ...detailsOf(issue) };
}

function detailsOf(issue: RawIssue): Details | undefined {
  switch (issue.code) {
    case 'invalid_type':
      return { expected: issue.expected };
    case 'too_small':
      return boundOf(issue, issue.minimum);
    case 'too_big':
      return boundOf(issue, issue.maximum);
    case 'invalid_format': {
      const part = issue.prefix ?? issue.suffix ?? issue.includes;
      return { expected: issue.format, options: part === undefined ? undefined : [part] };
    }
    case 'not_multiple_of':
      return { limit: issue.divisor };
    case 'invalid_value':
      return { options: issue.values };
    case 'unrecognized_keys':
      return { options: issue.keys };
    case 'invalid_union':
      if (issue.inclusive === false) return { expected: 'xor' };
      return issue.discriminator ? { expected: 'enum' } : undefined;
    default:
      return undefined;
  }
}

function boundOf({ origin, exact, inclusive }: RawIssue, limit: number | bigint): Details {
  const bound = inclusive === false ? 'exclusive' : 'inclusive';
  return {
    expected: String(origin),
    limit: origin === 'date' ? new Date(Number(limit)) : limit,
    bound: exact ? 'exact' : bound,
  };
}

export function factsOfValueIssue(
  { code, message, facts }: ValueIssue,
  model: Model,
  input: unknown,
): IssueFacts {
  const text = /^(string|number|bigint|boolean)$/.test(typeof input) ? String(input) : undefined;
  const options = code === 'invalid_value' && model.type === 'leaf' ? model.options : undefined;
  return { code, message, text, expected: expectedOf(model), options, ...facts };
}

export function expectedOf(model: Model): string {
  if (model.type !== 'leaf') return model.type === 'list' ? 'array' : model.type;
  if (model.kind === 'number') return model.limits.isInteger ? 'int' : 'number';
  return model.kind === 'bigint' ? 'bigint' : (model.limits.format ?? model.kind);
}
