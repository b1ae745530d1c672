import { pathOfName } from '../../path/path-of-name.js';
import { pathText } from '../../path/path-text.js';
import { type Segment, WILDCARD } from '../../path/segment.js';
import { getOrAdd } from '../../values/get-or-add.js';
import { type Control, isBox, isControl } from './controls.js';

export interface PathControls {
  readonly path: readonly Segment[];
  controls: Control[];
}

/** The controls for each path, by its text. A name that is no path belongs to the page: a token, say. */
export function controlsByPath(elements: Iterable<Element>): Map<string, PathControls> {
  const found = new Map<string, PathControls>();
  const uses = new Map<string, number>();
  for (const control of elements) {
    const pattern = isControl(control) ? pathOfName(control.name) : undefined;
    if (!pattern) continue;
    const written = pattern.at(-1) === WILDCARD ? pattern.slice(0, -1) : pattern;
    // The nth `lines[].sku` is that of line n, as in `bind`.
    const use = uses.get(pathText(written)) ?? 0;
    uses.set(pathText(written), use + 1);
    const last = written.lastIndexOf(WILDCARD);
    const path = written.map((key, at) => {
      if (key !== WILDCARD) return key;
      return at === last ? use : 0;
    });
    const key = pathText(path);
    if (path.length > 0)
      getOrAdd(found, key, () => ({ path, controls: [] })).controls.push(control as Control);
  }
  // The hidden twin of a checkbox is there for a post without scripts.
  for (const named of found.values())
    if (named.controls.some(isBox)) named.controls = named.controls.filter(({ type }) => type !== 'hidden');
  return found;
}
