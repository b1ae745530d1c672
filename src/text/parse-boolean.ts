import { isNot, type ValueIssue } from './value-issue.js';

// The later words are what Excel writes in German, French, Spanish, Italian, Portuguese and Dutch.
const TRUE = /^(true|yes|on|1|y|t|wahr|vrai|verdadero|vero|verdadeiro|waar)$/i;
const FALSE = /^(false|no|off|0|n|f|falsch|faux|falso|onwaar)$/i;

export function parseBoolean(text: string): boolean | ValueIssue {
  if (text === 'true' || text === 'false') return text === 'true';
  const word = text.trim();
  if (TRUE.test(word)) return true;
  return FALSE.test(word) ? false : isNot(text, 'yes or no');
}
