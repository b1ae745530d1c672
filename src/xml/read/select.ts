import { quote } from '../../basics/quote.js';
import { FileError } from '../../io/file-error.js';
import { toDeepPattern } from '../../path/deep-pattern.js';
import { type Filter, isFilter, listsChildren, type Pattern } from '../../path/filter.js';
import { ANY_DEPTH, type Segment, WILDCARD } from '../../path/segment.js';
import { isSameName, localName, prefixOf } from '../names.js';
import { contentsOf } from './element-issues.js';
import { bestBy, contradictsPrefix, isInNamespace, namespaceFit } from './namespace-fit.js';
import type { XmlNode } from './node.js';
import { nodeTestOf } from './node-filter.js';
import { faultHolderIn, reportsError } from './other-document.js';

/** In XML, `line[*]` is each <line> and `lines.*` each child of <lines>, so the second gets a step of its own. */
const ANY_CHILD = '#any';

/** The `at` option. */
export interface Selector {
  readonly text: string;
  readonly steps: Pattern;
  readonly isPattern: boolean;
}

export function selectorOf(text: string): Selector {
  const notAPath = (): TypeError =>
    new TypeError('at is a path as text, such as "Body.Reply" or "..item". It is not XPath.');
  // Only the quoted text in a filter may hold a slash.
  if (typeof text !== 'string' || text.split('[?')[0]!.includes('/')) throw notAPath();
  // This is parsed first, so that an error quotes what the user wrote.
  const written = toDeepPattern(text);
  if (written.some((step) => typeof step === 'string' && step.includes('/'))) throw notAPath();
  const marked = toDeepPattern(text.replace(/(?<=^|\.)\*(?=$|[.[])|^\[\*?\]/g, ANY_CHILD));
  const steps = marked.map((step, at) => (isFilter(step) ? written[at]! : step));
  return {
    text,
    isPattern: written.some((step) => listsChildren(step) || step === ANY_DEPTH),
    // With no name before it, a filter chooses among the children.
    steps: steps.flatMap((step, at) =>
      isFilter(step) && (at === 0 || steps[at - 1] === ANY_DEPTH) ? [ANY_CHILD, step] : [step],
    ),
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
  const firstOpen = steps.findIndex(
    (step) => typeof step === 'symbol' || isFilter(step) || step === ANY_CHILD,
  );
  const neededSteps = isPattern ? firstOpen - Number(listsChildren(steps[firstOpen])) : steps.length;
  let groups: (readonly XmlNode[])[] = [[root]];

  for (const [at, step] of steps.entries()) {
    if (step === WILDCARD || step === '#text') continue;
    if (isFilter(step)) {
      groups = passing(groups, step, isExact, refusal);
      continue;
    }
    const before = groups[0] ?? [];
    groups = stepFrom(groups, step, isExact).filter(({ length }) => length > 0);
    if (groups.length === 0 && (at < neededSteps || reportsError(root)))
      throw refusal('no_match', whyNothingAt(step, before, root));
  }
  const found = groups.flat();
  if (!isPattern && found.length > 1)
    throw refusal('ambiguous', `${found.length} elements are there. Add an index for one, or [*] for all.`);
  return found.sort((a, b) => offsetOf(a) - offsetOf(b));
}

/** Keeps the nodes that pass a filter. A member of `@` is found as a step of the path is. */
function passing(
  groups: readonly (readonly XmlNode[])[],
  filter: Filter,
  isExact: boolean,
  refusal: (code: string, reason: string) => FileError,
): (readonly XmlNode[])[] {
  const test = nodeTestOf(
    filter,
    (node, member) => {
      const steps = member.filter((step) => step !== '#text');
      return steps.reduce<(readonly XmlNode[])[]>((at, step) => stepFrom(at, step, isExact), [[node]]).flat();
    },
    refusal,
  );
  return groups.map((group) => group.filter(test)).filter(({ length }) => length > 0);
}

function whyNothingAt(step: Segment, before: readonly XmlNode[], root: XmlNode): string {
  const [last = root] = before;
  if (typeof step === 'number')
    return `the number of ${quote(last.name)} elements there is ${before.length}.`;
  const name = String(step);
  const reason = `the element ${quote(last.name)} has no ${quote(name)}. It holds ${contentsOf(faultHolderIn(root) ?? last)}.`;
  if (last === root && localName(name) === root.name) return `${reason} The path begins below the root.`;
  const dotted = last.elements.find((child) => child.name.startsWith(`${name}.`));
  return dotted ? `${reason} Write a name with a dot as ["${dotted.name}"].` : reason;
}

/** A group is the namesakes under one parent, which an index chooses among. */
function stepFrom(
  groups: readonly (readonly XmlNode[])[],
  step: Segment,
  isExact: boolean,
): (readonly XmlNode[])[] {
  if (typeof step === 'number') return groups.flatMap((group) => group.at(step) ?? []).map((node) => [node]);
  if (step === ANY_DEPTH) return [withDescendants(groups.flat())];
  const parents = groups.flat();
  if (step === ANY_CHILD) return parents.map((node) => node.elements);
  const name = String(step).replace(/^@/, '');
  const elements =
    name === step
      ? nodesNamed(
          parents.map((node) => node.elements),
          name,
          isExact,
        )
      : [];
  // A name that no element has may be an attribute's, as a member's may.
  if (elements.some(({ length }) => length > 0) || (isExact && name === step)) return elements;
  return nodesNamed(
    parents.map((node) => node.attributesWithXsi),
    name,
    isExact,
  );
}

/** Where some nodes have the very prefix of a name, or lack one as it does, only their namespaces count. */
function nodesNamed(families: readonly XmlNode[][], name: string, isExact: boolean): (readonly XmlNode[])[] {
  // A path has no place to state a namespace, so even an exact one takes any, unless it has a prefix.
  const mayBeMeant = (node: XmlNode): boolean =>
    isExact && name.includes(':') ? isInNamespace(node, { name }) : !contradictsPrefix(node, { name });
  const named = families.map((nodes) =>
    nodes.filter((node) => isSameName(node.name, localName(name), { isExact }) && mayBeMeant(node)),
  );
  const meant = new Set(
    named
      .flat()
      .filter(({ prefix }) => prefix === prefixOf(name))
      .map(({ namespace }) => namespace),
  );
  return named.map((nodes) =>
    bestBy(
      nodes.filter(({ namespace }) => meant.size === 0 || meant.has(namespace)),
      (node) => namespaceFit(node, { name }) * 2 + Number(node.name === localName(name)),
    ),
  );
}

function withDescendants(nodes: readonly XmlNode[]): XmlNode[] {
  const found = new Set(nodes);
  for (const node of found) for (const child of node.elements) found.add(child);
  return [...found];
}

function offsetOf(node: XmlNode): number {
  return node.isAttribute ? node.parent!.innerStart : node.innerStart;
}
