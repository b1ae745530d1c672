import { appendSegment, pathText } from '../path/path-text.js';
import { type Segment, WILDCARD } from '../path/segment.js';
import { toSpecs } from '../table/export/column.js';
import { foldWord, inWords } from '../text/words.js';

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

  /** A label that only puts the path in words would repeat the groups above it, so the last step stands for it. */
  get name(): string {
    const { label, path, step } = this;
    return (this.cachedName ??=
      label !== '' && label !== inWords(path)
        ? label
        : typeof step === 'string' && step !== ''
          ? inWords(step)
          : pathText([step ?? '']));
  }

  get searchText(): string {
    return (this.cachedSearchText ??= foldWord(`${this.label || this.name} ${this.path}`));
  }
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
      let path = '';
      let depth = 0;
      do {
        const step = segments[depth];
        // A wildcard is no level of its own: it marks the step before it as a list.
        const isList = segments[depth + 1] === WILDCARD;
        do path = step === undefined ? '' : appendSegment(path, segments[depth]!);
        while (segments[++depth] === WILDCARD);
        const isLeaf = depth >= segments.length;
        const known = isLeaf ? this.leaves : groups;
        if (!known.has(path)) {
          const node = isLeaf
            ? new TreeNode(parent, path, step, isList, undefined, fields[at]!.label, header)
            : new TreeNode(parent, path, step, isList, []);
          (parent?.children ?? this.roots).push(node);
          known.set(path, node);
        }
        parent = known.get(path);
      } while (depth < segments.length);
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

export function leavesOf(node: TreeNode): TreeNode[] {
  return node.children ? node.children.flatMap(leavesOf) : [node];
}
