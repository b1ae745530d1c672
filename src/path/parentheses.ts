import { bareSegment, type Segment, type Segments } from './segment.js';

/** Text in quotes, in which a quote is doubled as in Visual Basic; or a whole number. */
const INDEX = /"((?:[^"]|"")*)"|'([^']*)'|(-?\d+)/g;
/** All that stands between the first and the last parenthesis, once each index is a `#`. */
const SHAPE = /^(?: *(?:# *(?:, *# *)*)?\)\()* *(?:# *(?:, *# *)*)?$/;

/** A name with its indexes, such as `Grid(1, 2)`. */
export interface IndexedName {
  readonly name: string;
  readonly indexes: Segment[];
  /** How many steps it was parsed as. A dot in a quoted key splits it. */
  readonly span: number;
}

/** The name with indexes in parentheses that begins at step `at`, if one does. */
export function indexedNameAt(path: Segments, at: number): IndexedName | undefined {
  const first = path[at];
  const open = typeof first === 'string' ? first.indexOf('(') : -1;
  if (open < 0) return undefined;
  const last = lastStepOf(path, at);
  const text = path
    .slice(at, last + 1)
    .map(String)
    .join('.');
  const inside = text.slice(open + 1, -1);
  if (
    !text.endsWith(')') ||
    inside.replace(INDEX, '').includes('#') ||
    !SHAPE.test(inside.replace(INDEX, '#'))
  )
    return undefined;
  const indexes = Array.from(inside.matchAll(INDEX), ([, double, single, digits]) =>
    digits === undefined ? (single ?? double!.replaceAll('""', '"')) : bareSegment(digits),
  );
  return { name: text.slice(0, open), indexes, span: last + 1 - at };
}

/** The first step from `at` on that ends with a parenthesis. */
function lastStepOf(path: Segments, at: number): number {
  let last = at;
  while (last < path.length - 1 && !String(path[last]).endsWith(')')) last++;
  return last;
}
