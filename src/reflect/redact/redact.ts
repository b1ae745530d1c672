import { toDeepPattern } from '../../path/deep-pattern.js';
import { ANY_DEPTH, type PathInput, type Segment } from '../../path/segment.js';
import { PatternState } from '../../patterns/pattern-state.js';
import { Plan } from '../../plans/plan.js';
import { type PatternInput, planRead, type Reading } from '../../plans/plan-cache.js';
import { isRegExp } from '../../values/built-ins.js';
import { redactPlain } from './plain-redact.js';
import { Redactor } from './redactor.js';

/**
 * The options of `redact`.
 *
 * @example
 * const options: RedactOptions = { with: '***', ignoreCase: true };
 *
 * @see `docs/patterns.md`
 */
export interface RedactOptions {
  /** What stands in place of each match. It is `'[redacted]'` unless given. */
  with?: string | number | boolean | null | undefined;
  /** Match names in any letter case. */
  ignoreCase?: boolean | undefined;
}

/**
 * JSON data for a log, with each match replaced. A RegExp matches names at any depth. No target makes it throw.
 *
 * @example
 * logger.info(redact(request, ['..password', /token/i])); // { body: { password: '[redacted]' } }
 *
 * @throws {PathError} `syntax` for a malformed pattern.
 * @throws {TypeError} If the patterns are not one list.
 * @see `docs/patterns.md`
 */
export function redact(
  target: unknown,
  patterns: readonly (PathInput | RegExp)[],
  options: RedactOptions = {},
): unknown {
  // Passing over it would leave the token in `redact(user, 'password', 'token')`.
  if (!Array.isArray(patterns) || typeof options !== 'object' || isRegExp(options) || Array.isArray(options))
    throw new TypeError('Pass the patterns as one list, such as ["..password", /token/].');
  const { with: replacement = '[redacted]', ignoreCase = false } = options;
  const plan = planRead(patterns, ignoreCase ? IN_ANY_CASE : IN_THEIR_CASE);
  return (
    redactPlain(target, plan, replacement) ?? new Redactor(replacement).dataOf(() => target, '', plan?.state)
  );
}

const IN_THEIR_CASE: Reading<PatternInput> = {
  name: 'redact',
  planOf: (patterns) => planOf(patterns, { ignoreCase: false }),
};
const IN_ANY_CASE: Reading<PatternInput> = {
  name: 'redact in any case',
  planOf: (patterns) => planOf(patterns, { ignoreCase: true }),
};

function planOf(
  patterns: readonly PatternInput[],
  { ignoreCase }: { ignoreCase: boolean },
): Plan | undefined {
  const tests = new Map<Segment, RegExp>();
  const segments = patterns.map((pattern) => {
    if (!isRegExp(pattern)) return toDeepPattern(pattern);
    const step = Symbol(pattern.source);
    // Without `g` and `y`, a RegExp has no memory of its last match.
    const flags = pattern.flags.replace(ignoreCase ? /[giy]/g : /[gy]/g, '');
    tests.set(step, new RegExp(pattern.source, ignoreCase ? `${flags}i` : flags));
    return [ANY_DEPTH, step];
  });
  const alsoFits = (step: Segment, name: string): boolean =>
    tests.get(step)?.test(name) ??
    (ignoreCase && typeof step === 'string' && step.toLowerCase() === name.toLowerCase());
  const fitsOtherNames = ignoreCase || tests.size > 0;
  const start = PatternState.start(
    segments.filter(({ length }) => length > 0),
    fitsOtherNames ? alsoFits : undefined,
  );
  return start && new Plan(start, fitsOtherNames);
}
