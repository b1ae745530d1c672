const STRING = /"(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)*'|`(?:[^`\\]|\\[^])*`/;
/** A slash begins one where no value stands before it. */
const REGEXP = /(?:[(,=:[!&|?{};>]|\breturn)\s*\/(?![/*])(?:[^/[\\\n]|\\.|\[(?:[^\]\\\n]|\\.)*\])+\//;
const COMMENT = /\/\/.*|\/\*[^]*?\*\//;

let tokens: RegExp | undefined;

/** Source code with a space for each comment. What only looks like one, in a string or a pattern, stays. */
export function withoutComments(code: string): string {
  if (!/\/[/*]/.test(code)) return code;
  tokens ??= new RegExp(`(${STRING.source}|${REGEXP.source})|${COMMENT.source}`, 'g');
  return code.replace(tokens, (_, kept: string | undefined) => kept ?? ' ');
}
