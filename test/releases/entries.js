// Checks that each entry of accepted.js says what it must.
import { readFileSync } from 'node:fs';

const KINDS = ['corrected', 'lifted', 'upgrade'];
const UPGRADE_PAGE = 'docs/upgrading.md';

function faultOf({ kind, reason, step }, headings) {
  if (!reason) return 'An entry has no reason.';
  if (!KINDS.includes(kind)) return `"${kind}" is no kind of difference: ${reason}`;
  if (kind === 'upgrade' && !headings.includes(step))
    return `"${step}" is no heading in ${UPGRADE_PAGE}: ${reason}`;
  return undefined;
}

export function faultsOfEntries(entries) {
  const headings = readFileSync(UPGRADE_PAGE, 'utf8').match(/(?<=^#+ ).+/gm);
  return entries.map((entry) => faultOf(entry, headings)).filter(Boolean);
}
