import { expandPath, formatPath, getAll, getOrThrow, PathError, parsePath } from 'callbyname';
import { dump, walk } from 'callbyname/reflect';
import { byId, make, oneLine } from './page.js';
import { findTypo } from './path-typo.js';

/** Typing narrows them, so the others can be reached too. */
const MAX_COMPLETIONS = 500;
const [input, result] = [byId('path'), byId('path-result')];
let record;

input.addEventListener('input', update);

export function showPath(row, path = input.value) {
  record = row;
  input.value = path;
  update();
}

export function showExamples(paths) {
  byId('path-examples').replaceChildren('Try', ...paths.map(chip));
  byId('path-examples').hidden = paths.length === 0;
}

function update() {
  const path = input.value;
  let options = completions(path);
  try {
    const { text, isTypo, mended } = describe(path);
    result.textContent = text;
    result.className = isTypo ? 'error' : '';
    if (mended) options = [...new Set([mended, ...options])];
  } catch (error) {
    if (!(error instanceof PathError)) throw error;
    const pointer = error.position === undefined ? '' : `${path}\n${' '.repeat(error.position)}^\n`;
    result.textContent = pointer + error.message;
    result.className = 'error';
  }
  byId('path-options').replaceChildren(...options.map((value) => make('option', { value })));
  byId('path-next').replaceChildren(...options.map(chip));
}

function describe(path) {
  if (isOnePlace(path)) return { text: dump(getOrThrow(record, path), { maxDepth: 2 }) };
  const values = getAll(record, path);
  const lines = expandPath(record, path).map((found, at) => `${found}: ${oneLine(values[at])}`);
  if (lines.length > 0) return { text: lines.join('\n') };
  const typo = findTypo(record, path);
  if (!typo) return { text: 'Nothing matches.' };
  const advice = typo.meant ? ` Did you mean "${typo.meant}"?` : '';
  return { text: `Nothing matches: there is no "${typo.name}".${advice}`, isTypo: true, mended: typo.mended };
}

/** `parsePath` refuses `..` and filters, and gives a symbol for `*`. */
function isOnePlace(path) {
  try {
    return parsePath(path).every((step) => typeof step !== 'symbol');
  } catch {
    return false;
  }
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
    .slice(0, MAX_COMPLETIONS);
}

function membersAt(text) {
  try {
    const [, ...members] = walk(getAll(record, text)[0], { maxDepth: 1 });
    return members.map(({ key }) => ({ key, path: withStep(text, key) }));
  } catch {
    return [];
  }
}

function withStep(text, key) {
  const step = formatPath([key]);
  return text === '' || step.startsWith('[') ? text + step : `${text}.${step}`;
}

function chip(path) {
  const onclick = () => {
    showPath(record, path);
    input.focus();
  };
  return make('button', { type: 'button', textContent: path, onclick });
}
