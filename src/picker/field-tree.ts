import { pathText } from '../path/path-text.js';
import { type Segment, WILDCARD } from '../path/segment.js';
import { foldWord } from '../schema/conventions.js';
import { inWords } from '../schema/label.js';
import { toSpecs } from '../table/column.js';

/** What the picker needs of a field. */
export interface PickerField {
  path: string;
  label?: string;
}

/** A field, or a group of them. */
export class TreeNode {
  readonly level: number;
  private spoken: string | undefined;
  private folded: string | undefined;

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
    return (this.spoken ??=
      label !== '' && label !== inWords(path)
        ? label
        : typeof step === 'string' && step !== ''
          ? inWords(step)
          : pathText([step ?? '']));
  }

  get searchText(): string {
    return (this.folded ??= foldWord(`${this.label || this.name} ${this.path}`));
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
      const whole = pathText(segments);
      if (this.leaves.has(whole)) return;
      // A wildcard is no level of its own: it marks the step before it as a list.
      const steps = segments.flatMap((key, depth) => (key === WILDCARD ? [] : [depth]));
      let parent: TreeNode | undefined;
      for (const [level, depth] of (steps.length > 0 ? steps : [0]).entries()) {
        const isLeaf = level >= steps.length - 1;
        const path = isLeaf ? whole : pathText(segments.slice(0, steps[level + 1]));
        let node = isLeaf ? undefined : groups.get(path);
        if (!node) {
          const isList = segments[depth + 1] === WILDCARD;
          node = isLeaf
            ? new TreeNode(parent, path, segments[depth], isList, undefined, fields[at]!.label, header)
            : new TreeNode(parent, path, segments[depth], isList, []);
          (parent?.children ?? this.roots).push(node);
          (isLeaf ? this.leaves : groups).set(path, node);
        }
        parent = node;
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

export function leavesOf(node: TreeNode): TreeNode[] {
  return node.children ? node.children.flatMap(leavesOf) : [node];
}
