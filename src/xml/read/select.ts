import { FileError } from '../../io/file-error.js';
import { toDeepPattern } from '../../path/deep-pattern.js';
import { quote } from '../../path/path-error.js';
import { ANY_DEPTH, type Segment, WILDCARD } from '../../path/segment.js';
import { isSameName, localName } from '../names.js';
import { contentsOf, isFault } from './element-issues.js';
import { bestBy, isInNamespace, namespaceFit } from './namespace-fit.js';
import type { XmlNode } from './node.js';
import { isErrorName } from './other-document.js';

/** In XML, `line[*]` is each <line> and `lines.*` each child of <lines>, so the second gets a step of its own. */
const ANY_CHILD = '#any';

/** The `at` option. */
export interface Selector {
  readonly text: string;
  readonly steps: readonly Segment[];
  readonly isPattern: boolean;
}

export function selectorOf(text: string): Selector {
  if (typeof text !== 'string') throw new TypeError('at is a path as text, such as "Body.Reply".');
  // This is parsed first, so that an error quotes what the user wrote.
  const isPattern = toDeepPattern(text).some((step) => step === WILDCARD || step === ANY_DEPTH);
  return {
    text,
    isPattern,
    steps: toDeepPattern(text.replace(/(?<=^|\.)\*(?=$|[.[])|^\[\*?\]/g, ANY_CHILD)),
  };
}

/** The nodes at a path below the root, in the order of the document. */
export function select(
  root: XmlNode,
  { text, steps, isPattern }: Selector,
  isExact: boolean,
): readonly XmlNode[] {
  const refusal = (code: string, reason: string): FileError =>
    new FileError(code, `Cannot read at ${quote(text)}: ${reason}`);
  // A pattern may match nothing, but the way to where it begins must be there.
  const firstOpen = steps.findIndex((step) => typeof step === 'symbol' || step === ANY_CHILD);
  const neededSteps = isPattern ? firstOpen - Number(steps[firstOpen] === WILDCARD) : steps.length;
  let groups: (readonly XmlNode[])[] = [[root]];
  let lastFound = root;
  for (const [at, step] of steps.entries()) {
    if (step === WILDCARD) continue;
    groups = stepFrom(groups, step, isExact).filter(({ length }) => length > 0);
    if (groups.length === 0 && (at < neededSteps || reportsError(root)))
      throw refusal(
        'no_match',
        `the element ${quote(lastFound.name)} has no ${quote(String(step))}. It holds ${contentsOf(faultHolderIn(root) ?? lastFound)}.`,
      );
    lastFound = groups[0]?.[0] ?? lastFound;
  }
  const found = groups.flat();
  if (!isPattern && found.length > 1)
    throw refusal('ambiguous', `${found.length} elements are there. Add an index for one, or [*] for all.`);
  return found.sort((a, b) => offsetOf(a) - offsetOf(b));
}

/** A group is the namesakes under one parent, which an index chooses among. */
function stepFrom(
  groups: readonly (readonly XmlNode[])[],
  step: Segment,
  isExact: boolean,
): (readonly XmlNode[])[] {
  if (typeof step === 'number')
    return groups.map((group) =>
      group.slice(step, step + 1 || undefined).slice(0, Math.abs(step) > group.length ? 0 : 1),
    );
  if (step === ANY_DEPTH) return [withDescendants(groups.flat())];
  return groups
    .flat()
    .map((node) => (step === ANY_CHILD ? node.elements : childrenNamed(node, String(step), isExact)));
}

function childrenNamed(parent: XmlNode, step: string, isExact: boolean): readonly XmlNode[] {
  const name = step.replace(/^@/, '');
  const nodes = step === name ? parent.elements : parent.attributes;
  const named = nodes.filter((node) => isSameName(node.name, localName(name), { isExact }));
  // A path has no place to state a namespace, so even an exact one takes any, unless it has a prefix.
  if (isExact && name.includes(':')) return named.filter((node) => isInNamespace(node, { name }));
  return bestBy(named, (node) => namespaceFit(node, { name }) * 2 + Number(node.name === localName(name)));
}

function withDescendants(nodes: readonly XmlNode[]): XmlNode[] {
  const found = new Set(nodes);
  for (const node of found) for (const child of node.elements) found.add(child);
  return [...found];
}

function offsetOf(node: XmlNode): number {
  return node.isAttribute ? node.parent!.innerStart : node.innerStart;
}

function reportsError(root: XmlNode): boolean {
  return isErrorName(root.name) || faultHolderIn(root) !== undefined;
}

/** A fault stands in the root, or in a SOAP body. */
function faultHolderIn(root: XmlNode): XmlNode | undefined {
  return [root, ...root.elements.filter(({ name }) => name === 'Body')].find((node) =>
    node.elements.some(isFault),
  );
}
