import { expandPath, formatPath, getAll, getOrThrow, PathError, parsePath } from 'callbyname';
import { dump, walk } from 'callbyname/reflect';
import { byId, make } from './page.js';

const [input, result] = [byId('path'), byId('path-result')];
let record;

input.addEventListener('input', update);

export function showPath(row, path = input.value) {
  record = row;
  input.value = path;
  update();
}

function update() {
  const path = input.value;
  try {
    result.textContent = describe(path);
    result.className = '';
  } catch (error) {
    if (!(error instanceof PathError)) throw error;
    const pointer = error.position === undefined ? '' : `${path}\n${' '.repeat(error.position)}^\n`;
    result.textContent = pointer + error.message;
    result.className = 'error';
  }
  const options = completions(path);
  byId('path-options').replaceChildren(...options.map((value) => make('option', { value })));
  byId('path-next').replaceChildren(...options.slice(0, 12).map(chip));
}

function describe(path) {
  if (!parsePath(path).some((step) => typeof step === 'symbol'))
    return dump(getOrThrow(record, path), { maxDepth: 2 });
  const values = getAll(record, path);
  const lines = expandPath(record, path).map((found, at) => `${found}: ${JSON.stringify(values[at])}`);
  return lines.join('\n') || 'Nothing matches.';
}

/** The members of what the text names, or else those that its last step begins. */
function completions(text) {
  const start = Math.max(text.lastIndexOf('.'), text.lastIndexOf('['), 0);
  const typed = text
    .slice(start)
    .replace(/[.["'\]]/g, '')
    .toLowerCase();
  const below = membersAt(text);
  const near = below.length > 0 ? below : membersAt(text.slice(0, start));
  const begun = near.filter(({ key }) => String(key).toLowerCase().startsWith(typed));
  return (below.length === 0 && begun.some(({ path }) => path !== text) ? begun : near)
    .map(({ path }) => path)
    .filter((path) => path !== text)
    .slice(0, 100);
}

function membersAt(text) {
  try {
    const [, ...members] = walk(getAll(record, text)[0], { maxDepth: 1 });
    return members.map(({ key }) => ({ key, path: formatPath([...parsePath(text), key]) }));
  } catch {
    return [];
  }
}

function chip(path) {
  const onclick = () => {
    showPath(record, path);
    input.focus();
  };
  return make('button', { type: 'button', textContent: path, onclick });
}
