import { quote } from '../../basics/quote.js';
import { alternatives } from '../../text/alternatives.js';
import type { Conventions } from '../../text/conventions.js';
import { parseBoolean } from '../../text/parse-boolean.js';
import { parseNumber } from '../../text/parse-number.js';
import { ValueIssue } from '../../text/value-issue.js';
import type { LeafModel } from '../model/model.js';
import { optionsByLabel } from '../model/option-labels.js';
import { defOf } from '../zod.js';

/** The option that some text names: by its very label, by its value, by its name, or by its label in another case. */
export function matchOption(model: LeafModel, text: string, conventions: Conventions): unknown {
  const options = model.options!;
  const byLabel = conventions.ignoresLabels ? undefined : optionsByLabel(model);
  const labelled = byLabel?.get(text.trim());
  if (labelled !== undefined) return labelled;
  const wanted = fold(text);
  const number = options.some((option) => typeof option === 'number')
    ? parseNumber(text, conventions)
    : undefined;
  let matches = options.filter((option) => fold(option) === wanted || option === number);
  if (matches.length > 1 && matches.includes(text.trim())) return text.trim();
  // A TypeScript enum is also known by its members' names.
  if (matches.length === 0)
    matches = namedBy(text, Object.entries(defOf(model.inner).entries ?? {})).filter((value) =>
      options.includes(value),
    );
  if (matches.length === 0) matches = namedBy(text, byLabel ?? []);
  if (matches.length === 1) return matches[0];
  if (matches.length > 1)
    return new ValueIssue(
      'ambiguous',
      `${quote(text)} could be ${alternatives(matches)}. Write one of them exactly.`,
      { options: matches },
    );
  return new ValueIssue('invalid_value', `${quote(text)} is not ${alternatives(options)}.`);
}

export function matchBoolean(model: LeafModel, text: string, conventions: Conventions): unknown {
  const byLabel = conventions.ignoresLabels ? undefined : optionsByLabel(model);
  if (!byLabel) return parseBoolean(text, conventions);
  const value = byLabel.get(text.trim()) ?? parseBoolean(text, conventions);
  if (!(value instanceof ValueIssue)) return value;
  const matches = namedBy(text, byLabel);
  return matches.length === 1 ? matches[0] : value;
}

function namedBy(text: string, names: Iterable<readonly [string, unknown]>): unknown[] {
  const wanted = fold(text);
  return [...names].filter(([name]) => fold(name) === wanted).map(([, value]) => value);
}

function fold(value: unknown): string {
  return String(value).trim().normalize('NFKC').toLowerCase();
}
