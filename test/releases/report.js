// Words a difference for a reader.
import { textOf } from './outcome.js';

const LONGEST = 300;
const CONTEXT = 60;

/** At most `LONGEST` characters of a text, from `start` on. */
function excerpt(text, start = 0) {
  const end = start + LONGEST;
  return `${start > 0 ? '…' : ''}${text.slice(start, end)}${end < text.length ? '…' : ''}`;
}

function lengthInCommon(a, b) {
  let length = 0;
  while (length < a.length && a[length] === b[length]) length++;
  return length;
}

/** The input and both outcomes. Long outcomes are cut to where they first differ. */
export function describeDifference({ input, before, after }) {
  const isLong = Math.max(before.text.length, after.text.length) > LONGEST;
  const start = isLong ? Math.max(0, lengthInCommon(before.text, after.text) - CONTEXT) : 0;
  return [
    `  input   ${excerpt(textOf(input))}`,
    `  release ${excerpt(before.text, start)}`,
    `  now     ${excerpt(after.text, start)}`,
  ].join('\n');
}
