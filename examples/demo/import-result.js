import { dump } from 'callbyname/reflect';
import { byId, counted, make } from './page.js';

const SHOWN = 50;
const more = byId('more-issues');
const list = byId('issues');
let allIssues = [];

more.addEventListener('click', () => {
  showMoreIssues();
  if (more.hidden) byId('issue-table').focus();
});

export function showResult({ name, rows, issues, isGathered, notes }) {
  const prefix = name ? `${name}: ` : '';
  const count = counted(rows.length, isGathered ? 'record' : 'row');
  byId('import-status').textContent = `${prefix}${count}, ${counted(issues.length, 'issue')}.`;
  byId('import-notes').replaceChildren(
    ...notes.filter(Boolean).map((textContent) => make('p', { textContent })),
  );
  byId('imported-title').textContent = rows.length > SHOWN ? `Typed rows: the first ${SHOWN}` : 'Typed rows';
  byId('imported').textContent = dump(rows.slice(0, SHOWN));
  byId('issue-table').hidden = issues.length === 0;
  byId('no-issues').hidden = issues.length > 0;
  allIssues = issues;
  list.replaceChildren();
  showMoreIssues();
}

/** Each step shows four times as many, so the last of a long list is a few clicks away. */
function showMoreIssues() {
  const shown = list.children.length;
  for (const issue of allIssues.slice(shown, Math.max(SHOWN, shown * 4))) list.append(issueRow(issue));
  const left = allIssues.length - list.children.length;
  more.hidden = left === 0;
  more.textContent = `Show more (${counted(left, 'issue')} left)`;
}

function issueRow({ row, column = '', header, message }) {
  const place = header ? `${column}: ${header}` : column;
  const placeCell = make('td', { title: place });
  placeCell.append(make('span', { textContent: place }));
  const line = make('tr');
  line.append(make('td', { textContent: row }), placeCell, make('td', { textContent: message }));
  return line;
}
