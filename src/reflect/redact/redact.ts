import { toDeepPattern } from '../../path/deep-pattern.js';
import { ANY_DEPTH, type PathInput, type Segment } from '../../path/segment.js';
import { PatternState } from '../../patterns/pattern-state.js';
import { isRegExp } from '../../values/built-ins.js';
import { Redactor } from './redactor.js';

/**
 * The options of `redact`.
 *
 * @example
 * const options: RedactOptions = { with: '***', ignoreCase: true };
 */
export interface RedactOptions {
  /** What stands in place of each match. It is `'[redacted]'` unless given. */
  with?: string | number | boolean | null;
  /** Match names in any letter case. */
  ignoreCase?: boolean;
}

/**
 * JSON data for a log, with each match replaced. A RegExp matches names at any depth. No target makes it throw.
 *
 * @example
 * logger.info(redact(request, ['..password', /token/i])); // { body: { password: '[redacted]' } }
 *
 * @throws {PathError} `syntax` for a malformed pattern.
 * @throws {TypeError} If the patterns are not one list.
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
  return new Redactor(replacement).dataOf(() => target, '', startOf(patterns, ignoreCase));
}

function startOf(patterns: readonly (PathInput | RegExp)[], ignoreCase: boolean): PatternState | undefined {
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
  return PatternState.start(
    segments.filter(({ length }) => length > 0),
    ignoreCase || tests.size > 0 ? alsoFits : undefined,
  );
}
