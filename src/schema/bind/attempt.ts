import type { Attempt, Converter } from './converter.js';

/** Converts on trial: the converter is left as it was, until the attempt is accepted. */
export function attempt(converter: Converter, convert: () => unknown): Attempt {
  const { filled } = converter;
  const issueCount = converter.issues.length;
  const value = convert();
  const reading = { value, issues: converter.issues.splice(issueCount), filled: converter.filled - filled };
  converter.filled = filled;
  return reading;
}

export function accept(converter: Converter, reading: Attempt): unknown {
  for (const issue of reading.issues) converter.issues.push(issue);
  converter.filled += reading.filled;
  return reading.value;
}
