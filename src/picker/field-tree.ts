import { getOrAdd } from '../basics/get-or-add.js';
import { patternText } from '../path/deep-pattern.js';
import { isFilter, listsChildren, type Pattern } from '../path/filter.js';
import { appendSegment, pathText } from '../path/path-text.js';
import type { Segment } from '../path/segment.js';
import { groupsOf } from '../schema/model/field-groups.js';
import { type Column, type ColumnSpec, toSpecs } from '../table/export/column.js';
import { columnFinder, columnKey } from '../table/export/column-key.js';
import { foldWord } from '../text/fold-word.js';
import { inWords } from '../text/in-words.js';

/** What the picker needs of a field. */
export interface PickerField {
  path: string;
  label?: string;
}

/** A picker is not told the type of its rows, so a function in a column may take any. */
// oxlint-disable-next-line typescript/no-explicit-any
export type OfferedColumn = PickerField | Column<any>;

/** A field, or a group of them. */
export class TreeNode {
  readonly level: number;
  readonly path: string;
  readonly isList: boolean;
  /** For a group. */
  readonly children: TreeNode[] | undefined;
  private readonly step: Segment | undefined;
  private cachedName: string | undefined;
  private cachedSearchText: string | undefined;

  constructor(
    readonly parent: TreeNode | undefined,
    { path, step, isList }: Level,
    public label: string,
    /** For a field: its column as it was offered, with the header that it begins with. */
    readonly column?: { header: string; groups?: unknown },
  ) {
    this.level = parent ? parent.level + 1 : 0;
    this.path = path;
    this.step = step;
    this.isList = isList;
    this.children = column ? undefined : [];
  }

  get key(): string {
    // A path with a last step is in the one spelling already.
    return this.step === undefined ? columnKey(this.path) : this.path;
  }

  /** The labels of the groups that a field is in. */
  get groupLabel(): string {
    return groupsOf(this.column ?? {})
      .map(({ label }) => label)
      .join(': ');
  }

  get name(): string {
    // A field's label that only puts the path in words would repeat the groups above it, so the last step stands for it.
    const isRedundant = (): boolean =>
      !this.children && this.step !== undefined && this.label === inWords(this.path);
    this.cachedName ??= this.label === '' || isRedundant() ? nameOf(this.step) : this.label;
    return this.cachedName;
  }

  get searchText(): string {
    this.cachedSearchText ??= foldWord(`${this.groupLabel} ${this.label || this.name} ${this.path}`);
    return this.cachedSearchText;
  }
}

function nameOf(step: Segment | undefined): string {
  return typeof step === 'string' && step !== '' ? inWords(step) : pathText([step ?? '']);
}

/** Groups fields by the steps that their paths share. */
export class FieldTree {
  readonly roots: TreeNode[] = [];
  /** By `columnKey`. */
  readonly leaves = new Map<string, TreeNode>();
  /** The field that a picked path with this key means. */
  readonly find: (key: string) => TreeNode | undefined;
  private readonly groups = new Map<string, TreeNode>();

  constructor(offered: readonly OfferedColumn[]) {
    const specs = toSpecs(offered);
    const leaves = specs.map((spec, at) => {
      const given = offered[at];
      const column: Stated =
        typeof given === 'object' && !Array.isArray(given) ? (given as Stated) : { path: given };
      return spec.value || spec.deepPattern ? this.addNamed(column, spec) : this.addPath(column, spec);
    });
    this.find = columnFinder(this.leaves, leaves, specs);
  }

  private addNamed(column: Stated, { header, deepPattern }: ColumnSpec): TreeNode {
    const name = typeof column.path === 'string' && column.path !== '' ? column.path : header;
    const path = deepPattern ? patternText(deepPattern) : name;
    const label = column.header ?? column.label ?? name;
    const level = { path, isList: deepPattern !== undefined };
    return this.add(
      new TreeNode(undefined, level, label, { ...column, header: deepPattern ? header : label }),
    );
  }

  private addPath(column: Stated, { header, path }: ColumnSpec): TreeNode {
    const levels = levelsOf(path);
    const last = levels.pop()!;
    const labels = new Map(groupsOf(column).map((group) => [group.path, group.label]));
    let parent: TreeNode | undefined;
    for (const level of levels) {
      parent = this.groups.get(level.path) ?? this.add(new TreeNode(parent, level, ''));
      parent.label ||= labels.get(level.listPath ?? level.path) ?? labels.get(level.path) ?? '';
    }
    return this.add(new TreeNode(parent, last, column.label ?? column.header ?? '', { ...column, header }));
  }

  /** Of two nodes with one path, the first stays. */
  private add(node: TreeNode): TreeNode {
    return getOrAdd(node.children ? this.groups : this.leaves, node.key, () => {
      (node.parent?.children ?? this.roots).push(node);
      return node;
    });
  }

  /** Whether it offers the same paths, in the same order. */
  isLike({ leaves }: FieldTree): boolean {
    const paths = [...leaves.keys()];
    return (
      paths.length === this.leaves.size && [...this.leaves.keys()].every((path, at) => path === paths[at])
    );
  }

  /** The fields whose label or path holds each word of the query, in the order of the tree. */
  matching(query: string): TreeNode[] {
    const terms = foldWord(query).split(/\s+/).filter(Boolean);
    return this.roots
      .flatMap(leavesOf)
      .filter((leaf) => terms.every((term) => leaf.searchText.includes(term)));
  }
}

/** What the tree reads of an offered column. */
interface Stated {
  path?: unknown;
  label?: string;
  header?: string | undefined;
  groups?: unknown;
}

interface Level {
  path: string;
  /** For a list, its path without the wildcard. */
  listPath?: string;
  step?: Segment;
  isList: boolean;
}

/** The levels of the tree that a path goes through. The empty path has one too. */
function levelsOf(segments: Pattern): Level[] {
  if (segments.length === 0) return [{ path: '', isList: false }];
  const levels: Level[] = [];
  let path = '';
  for (const step of segments) {
    path = isFilter(step) ? path + step.text : appendSegment(path, step);
    const last = levels.at(-1);
    // A wildcard or a filter is no level of its own: it marks the step before it as a list.
    if (listsChildren(step) && last) {
      last.listPath ??= last.path;
      last.path = path;
      last.isList = true;
    } else {
      levels.push({ path, step: isFilter(step) ? step.text : step, isList: false });
    }
  }
  return levels;
}

export function leavesOf(node: TreeNode): TreeNode[] {
  return node.children ? node.children.flatMap(leavesOf) : [node];
}
