import { getOrAdd } from '../../basics/get-or-add.js';
import { quote } from '../../basics/quote.js';
import { pathText } from '../../path/path-text.js';
import { type Segment, WILDCARD } from '../../path/segment.js';
import { nearestName } from '../../resolver/nearest-name.js';
import type { Model } from '../../schema/model/model.js';
import { modelsAt } from '../../schema/model/model-at.js';
import type { Messages } from '../../schema/wording.js';
import { alternatives } from '../../text/alternatives.js';
import { columnLetter } from '../column-letters.js';
import { type Fault, faultAt, TableError, type TableIssue } from '../table-issue.js';
import { isListOfValues } from './bound-column.js';
import type { HeaderMatcher } from './headers.js';
import { missingMembers } from './missing-members.js';

/** Each suggestion is a pass over the headers that matched nothing. */
const MAX_SUGGESTIONS = 20;

interface Mapping {
  /** The path of each column that has one, by the column's index. */
  readonly paths: ReadonlyMap<number, readonly Segment[]>;
  readonly unmapped: string[];
}

/** Gives each header its path. `hint` adds to the message for a file in which nothing matches. */
export function mapHeaders(
  matcher: HeaderMatcher,
  headers: readonly string[],
  row: number,
  hint: string,
  messages: Messages | undefined,
): Mapping {
  const paths = new Map<number, readonly Segment[]>();
  const columnsByPlace = new Map<string, number[]>();
  const unmapped: string[] = [];
  const issues: TableIssue[] = [];
  const refusedPaths: (readonly Segment[])[] = [];

  headers.forEach((header, index) => {
    const matches = matcher.matchAt(index, header);
    const [path] = matches;
    const isImported = path !== undefined && !matches.every((match) => isComputed(matcher.root, match));
    if (!isImported && header !== '') unmapped.push(header);
    if (!isImported || path.length === 0) return;
    const text = pathText(path);
    const refuse = (code: string, message: string, options?: string[]): void => {
      refusedPaths.push(...matches);
      issues.push(faultAt(messages, { path: text, code, message, options }, row, index, header));
    };
    // `tags` and `tags[*]` fill the same place.
    const place = path.at(-1) === WILDCARD ? path.slice(0, -1) : path;
    const twins = getOrAdd(columnsByPlace, pathText(place), () => []);
    const [earlier] = twins;
    if (matches.length > 1)
      refuse(
        'ambiguous',
        `This could be ${alternatives(matches.map(pathText))}. Say which in the columns option.`,
        matches.map(pathText),
      );
    else if (
      earlier !== undefined &&
      !place.includes(WILDCARD) &&
      isListOfValues(modelsAt(matcher.root, place))
    ) {
      // Each of the columns that share a list's name holds one item.
      paths.set(earlier, [...place, 0]);
      paths.set(index, [...place, twins.length]);
      twins.push(index);
    } else if (earlier !== undefined)
      refuse(
        'duplicate_column',
        `Columns ${columnLetter(earlier)} and ${columnLetter(index)} both fill ${quote(text)}. Remove or rename one, or leave it out with the columns option: { $${columnLetter(index)}: null }.`,
        [earlier, index].map((at) => columnLetter(at)),
      );
    else if (losesKeys(matcher.root, path))
      refuse(
        'ambiguous',
        'Joined values do not say which keys they belong to. Export with lists: "columns".',
      );
    else {
      twins.push(index);
      paths.set(index, path);
    }
  });

  if (paths.size + issues.length === 0)
    issues.push(faultAt(messages, noHeader(unmapped.slice(0, 6), hint), row));
  else {
    missingMembers(matcher.root, [...paths.values(), ...refusedPaths]).forEach((path, at) => {
      const text = pathText(path);
      const candidates = at < MAX_SUGGESTIONS ? unmapped : [];
      issues.push(faultAt(messages, missingColumn(text, matcher.statedHeaders.get(text), candidates), row));
    });
  }
  if (issues.length > 0) throw new TableError(issues, unmapped);
  return { paths, unmapped };
}

function noHeader(unmapped: string[], hint: string): Fault {
  const found =
    unmapped.length > 0
      ? `No header matches the schema: found ${unmapped.map(quote).join(', ')}. Map them with the columns option, or pass header: false if there are none.`
      : 'There is no header row.';
  return { path: '', code: 'no_header', message: found + hint, options: unmapped };
}

function missingColumn(path: string, stated: string | undefined, unmapped: string[]): Fault {
  const meant = (stated && nearestName(stated, unmapped)) || nearestName(path, unmapped);
  const cause = stated ? `no header matches it or ${quote(stated)}` : 'no header matches it';
  const remedy = meant ? `If it is ${quote(meant)}, say so in` : 'Add it, or map a header to it with';
  const message = `This column is required, and ${cause}. ${remedy} the columns option.`;
  return { path, code: 'missing_column', message, options: meant ? [meant] : [] };
}

/** Whether a path leads to a getter without a setter. */
function isComputed(root: Model, path: readonly Segment[]): boolean {
  return modelsAt(root, path).every((model) => model.isComputed);
}

/** Whether a wildcard stands for the keys of an object, which joined values do not keep. */
function losesKeys(root: Model, path: readonly Segment[]): boolean {
  return path.some(
    (key, at) => key === WILDCARD && modelsAt(root, path.slice(0, at)).every(({ type }) => type === 'object'),
  );
}
