import { getOrAdd } from '../../basics/get-or-add.js';
import { quote } from '../../basics/quote.js';
import { pathText } from '../../path/path-text.js';
import { type Segment, WILDCARD } from '../../path/segment.js';
import { toPattern } from '../../path/to-segments.js';
import { groupsOf } from '../model/field-groups.js';
import { type FieldDefinition, Flaw, holdsFields } from './definition.js';

/** A place in the data, with the definitions at it and below it. */
export interface Branch {
  readonly path: readonly Segment[];
  readonly children: Map<Segment, Branch>;
  /** The index of its definition, or else of the first that is below it. */
  index: number;
  definition?: FieldDefinition;
  /** What the `groups` of a field below it call it. */
  label?: string | undefined;
  /** Whether a path spells its wildcard `.*`. */
  hasStar?: boolean;
}

const MAX_STEPS = 100;
const QUOTED_KEY = /"(\\.|[^"\\])*"|'(\\.|[^'\\])*'/g;
const WILDCARDS = /\[\*\]|(?<=^|\.)\*(?=$|[.[])/g;

export function addDefinition(root: Branch, definition: FieldDefinition, index: number): void {
  const path = toPattern(definition.path);
  if (path.length > MAX_STEPS) throw new Flaw(`a path has at most ${MAX_STEPS} steps.`);
  if (path.includes('__proto__')) throw new Flaw('no member can be named "__proto__".');
  const spellings = definition.path.replace(QUOTED_KEY, '').match(WILDCARDS) ?? [];
  const labels = new Map(groupsOf(definition).map((group) => [group.path, group.label]));
  let branch = root;
  for (const [at, key] of path.entries()) {
    if (branch.definition && !holdsFields(branch.definition))
      throw new Flaw(`${quote(pathText(branch.path))} is a field itself, and cannot hold others.`);
    if (key === WILDCARD && spellings.shift() === '*') branch.hasStar = true;
    branch = getOrAdd(branch.children, key, () => ({
      path: path.slice(0, at + 1),
      children: new Map(),
      index,
    }));
    if (labels.size > 0) branch.label ??= labels.get(pathText(branch.path));
  }
  if (branch.definition) throw new Flaw(`definition ${branch.index} has the same path.`);
  if (branch.children.size > 0 && !holdsFields(definition))
    throw new Flaw(`it cannot be a field, as definition ${branch.index} is below it.`);
  branch.definition = definition;
  branch.index = index;
}

/** What a place that holds others is. Unless it is stated, names or `.*` make it a group, and else it is a list. */
export function isList({ definition, children, hasStar }: Branch): boolean {
  const hasNames = [...children.keys()].some((key) => typeof key === 'string');
  if (!definition) return children.size > 0 && !hasNames && !hasStar;
  if (definition.kind === 'list' && hasNames) throw new Flaw('a list holds "[*]", and no named members.');
  return definition.kind === 'list';
}

/** Whether every value has the place. A group is required if one of its members is, and an item always is. */
export function isRequired({ definition, children, path }: Branch): boolean {
  if (definition?.required != null) return definition.required;
  if (path.length === 0 || path.at(-1) === WILDCARD) return true;
  return [...children].some(([key, child]) => key !== WILDCARD && isRequired(child));
}
