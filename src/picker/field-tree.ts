import { isFilter, listsChildren, type Pattern } from '../path/filter.js';
import { appendSegment, pathText } from '../path/path-text.js';
import type { Segment } from '../path/segment.js';
import { toSpecs } from '../table/export/column.js';
import { foldWord } from '../text/fold-word.js';
import { inWords } from '../text/in-words.js';

/** What the picker needs of a field. */
export interface PickerField {
  path: string;
  label?: string;
}

/** A field, or a group of them. */
export class TreeNode {
  readonly level: number;
  private cachedName: string | undefined;
  private cachedSearchText: string | undefined;

  constructor(
    readonly parent: TreeNode | undefined,
    readonly path: string,
    private readonly step: Segment | undefined,
    readonly isList: boolean,
    /** For a group. */
    readonly children: TreeNode[] | undefined,
    private readonly label = '',
    /** For a field, the header that its column begins with. */
    readonly header = '',
  ) {
    this.level = parent ? parent.level + 1 : 0;
  }

  get name(): string {
    this.cachedName ??= nameOf(this.label, this.path, this.step);
    return this.cachedName;
  }

  get searchText(): string {
    this.cachedSearchText ??= foldWord(`${this.label || this.name} ${this.path}`);
    return this.cachedSearchText;
  }
}

/** A label that only puts the path in words would repeat the groups above it, so the last step stands for it. */
function nameOf(label: string, path: string, step: Segment | undefined): string {
  if (label !== '' && label !== inWords(path)) return label;
  return typeof step === 'string' && step !== '' ? inWords(step) : pathText([step ?? '']);
}

/** Groups fields by the steps that their paths share. */
export class FieldTree {
  readonly roots: TreeNode[] = [];
  /** By path, as `formatPath` writes it. */
  readonly leaves = new Map<string, TreeNode>();

  constructor(fields: readonly PickerField[]) {
    const groups = new Map<string, TreeNode>();
    toSpecs(fields).forEach(({ path: segments, header }, at) => {
      let parent: TreeNode | undefined;
      const levels = levelsOf(segments);
      for (const level of levels) {
        const { path, step, isList } = level;
        const isLeaf = level === levels.at(-1);
        const known = isLeaf ? this.leaves : groups;
        if (!known.has(path)) {
          const node = isLeaf
            ? new TreeNode(parent, path, step, isList, undefined, fields[at]!.label, header)
            : new TreeNode(parent, path, step, isList, []);
          (parent?.children ?? this.roots).push(node);
          known.set(path, node);
        }
        parent = known.get(path);
      }
    });
  }

  /** The fields whose label or path holds each word of the query, in the order of the tree. */
  matching(query: string): TreeNode[] {
    const terms = foldWord(query).split(/\s+/).filter(Boolean);
    return this.roots
      .flatMap(leavesOf)
      .filter((leaf) => terms.every((term) => leaf.searchText.includes(term)));
  }
}

interface Level {
  path: string;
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
