import type { $ZodType } from 'zod/v4/core';
import { segmentsOf } from '../../accessor/path-cache.js';
import { PathError } from '../../path/path-error.js';
import { pathText } from '../../path/path-text.js';
import type { CheckedPath, PresentValue } from '../../path/path-value.js';
import type { PathInput, Segment } from '../../path/segment.js';
import { typeName } from '../../resolver/step-error.js';
import { writePath } from '../../resolver/write.js';
import type { Conventions } from '../../text/conventions.js';
import { ValueIssue } from '../../text/value-issue.js';
import type { BindOptions } from '../bind/bind.js';
import { postedConventionsOf } from '../posted-conventions.js';
import type { Issue, Result } from '../result.js';
import { messageOf } from '../wording.js';
import { convertEntry } from './convert-entry.js';
import { heldTypeOf } from './held-type.js';
import { readMember } from './read-member.js';
import { factsOfRefusal, issueOfMethod, messageOfError } from './refusals.js';

/** What text makes of a member of type `V`. A blank clears all but text and lists, and nothing held means text. */
type Written<V> = V extends string
  ? string
  : V extends null | undefined
    ? string
    : V extends readonly unknown[] | ReadonlySet<unknown>
      ? V
      : V | null;

type Text = string | readonly string[];

const IS_NO_LIST = /* @__PURE__ */ new ValueIssue('invalid_type', 'This holds one value, and takes no list.');

/**
 * Converts text to the type that a member holds, and writes it. It needs no schema. A list takes one text for each item.
 * Text that does not convert, a member that cannot be written and a setter that throws give an issue, and write nothing.
 *
 * @example
 * const line = { price: 4 };
 * setText(line, 'price', '4,50', { locale: 'de-DE' }); // { success: true, data: 4.5 }
 *
 * @throws {PathError} `syntax`, `wildcard` or `limit`, if the path does not name one place.
 * @throws {TypeError} If there is no object or no text.
 * @throws {RangeError} If the locale is not known.
 * @see `docs/schemas.md`
 */
export function setText<T extends object, const P extends PathInput>(
  target: T,
  path: CheckedPath<T, P>,
  text: Text,
  options?: BindOptions,
): Result<$ZodType<Written<PresentValue<T, P>>, undefined>>;
export function setText(
  target: object,
  path: PathInput,
  text: Text,
  options?: BindOptions,
): Result<$ZodType> {
  if (Object(target) !== target)
    throw new TypeError(`setText needs an object to write to, and found ${typeName(target)}.`);
  if (!isText(text))
    throw new TypeError(
      `setText needs text or a list of texts, and found ${typeName(text)}. For a value, use set.`,
    );
  const segments = segmentsOf(path);
  const conventions = postedConventionsOf(options?.locale);
  try {
    const value = convertFor(target, segments, text, conventions);
    if (value instanceof ValueIssue)
      return failure(segments, {
        code: value.code,
        message: messageOf(options?.messages, factsOfRefusal(value)),
      });
    writePath(target, segments, value);
    return { success: true, data: value };
  } catch (error) {
    const code = error instanceof PathError ? error.code : 'custom';
    return failure(segments, { code, message: messageOfError(error, options?.messages) });
  }
}

/** The value to write, or a `ValueIssue`. */
function convertFor(target: object, path: readonly Segment[], text: Text, conventions: Conventions): unknown {
  const member = readMember(target, path);
  if (member.state === 'method') return issueOfMethod(member.name);
  const isList = typeof text !== 'string';
  const type = heldTypeOf(member.value ?? (isList ? [] : undefined));
  if (isList && !type.list) return IS_NO_LIST;
  return convertEntry(text, type, conventions, { isRequired: false });
}

function isText(text: unknown): boolean {
  return typeof text === 'string' || (Array.isArray(text) && text.every((item) => typeof item === 'string'));
}

function failure(path: readonly Segment[], { code, message }: Omit<Issue, 'path'>): Result<$ZodType> {
  return { success: false, issues: [{ path: pathText(path), code, message }], partial: undefined };
}
