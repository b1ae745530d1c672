import { memoize } from '../basics/memoize.js';
import type { Conventions } from './conventions.js';
import { foldWord } from './fold-word.js';
import { isNot, type ValueIssue } from './value-issue.js';
import { YES_AND_NO, yesAndNo } from './yes-and-no.js';

// The later words are what Excel writes in German, French, Spanish, Italian, Portuguese and Dutch.
const TRUE = /^(true|yes|on|1|y|t|wahr|vrai|verdadero|vero|verdadeiro|waar)$/i;
const FALSE = /^(false|no|off|0|n|f|falsch|faux|falso|onwaar)$/i;

/** Without a locale, the words of every language count: none is yes in one and no in another. */
const wordsOf = /* @__PURE__ */ memoize((locale: string) => {
  const pairs = locale ? [yesAndNo(locale)] : Object.values(YES_AND_NO);
  return new Map(pairs.flatMap((pair) => pair.map((word, at) => [foldWord(word), at === 0])));
});

export function parseBoolean(
  text: string,
  { locale = '', ignoresLabels }: Conventions,
): boolean | ValueIssue {
  if (text === 'true' || text === 'false') return text === 'true';
  const word = text.trim();
  if (TRUE.test(word)) return true;
  if (FALSE.test(word)) return false;
  const said = ignoresLabels ? undefined : wordsOf(locale).get(foldWord(word));
  return said ?? isNot(text, 'yes or no');
}
