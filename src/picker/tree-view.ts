import { getOrAdd } from '../basics/get-or-add.js';
import { button, element } from '../dom/element.js';
import { leavesOf, type TreeNode } from './field-tree.js';
import { pathLabel, pathTooltip } from './path-label.js';
import type { Selection } from './selection.js';
import { type Row, STEPS, VirtualList } from './virtual-list.js';
import type { PickerWords } from './words.js';

/** A tree with no more fields than this starts with every group open. */
const FEW_FIELDS = 24;

/** How many fields a node holds, and how many of them are chosen. */
interface Tally {
  total: number;
  chosen: number;
}

/** The pane of fields: a search box, and a tree of checkboxes. */
export class TreeView {
  readonly node: HTMLElement;
  private readonly search: HTMLInputElement;
  private readonly count = element('span', { class: 'note', part: 'count', role: 'status' });
  private readonly empty = element('p', { class: 'empty', part: 'empty' });
  private readonly list: VirtualList<TreeNode>;
  /** The groups that are not as they start, apart for the whole tree and for a search. */
  private readonly toggled = new Set<string>();
  private readonly toggledInSearch = new Set<string>();
  private matches: TreeNode[] = [];
  /** For each node that the search leaves. */
  private tallies = new Map<TreeNode, Tally>();
  private visible: TreeNode[] = [];
  private places = new Map<TreeNode, { place: number; among: number }>();
  private lastId = 0;

  constructor(
    private readonly selection: Selection,
    private readonly words: PickerWords,
    private readonly onChange: () => void,
  ) {
    this.search = element('input', {
      type: 'search',
      part: 'search',
      placeholder: words.search,
      'aria-label': words.search,
      autocomplete: 'off',
    });
    this.list = new VirtualList(
      { role: 'tree', part: 'tree', tabindex: 0, 'aria-label': words.fields, 'aria-multiselectable': 'true' },
      (node) => this.rowFor(node),
    );
    const link = { class: 'link', part: 'button' };
    const all = button(link, words.selectAll, () => this.apply('select', this.matches));
    const none = button(link, words.selectNone, () => this.apply('deselect', this.matches));
    this.node = element(
      'div',
      { class: 'pane', part: 'pane fields' },
      element(
        'div',
        { class: 'bar' },
        element('span', { class: 'title', part: 'title' }, words.fields),
        this.count,
      ),
      element('div', { class: 'bar tools' }, this.search, all, none),
      this.list.node,
      this.empty,
    );
    this.list.node.addEventListener('keydown', (event) => this.onKey(event));
    this.search.addEventListener('input', () => {
      this.rewind();
      this.filter();
    });
    this.search.addEventListener('keydown', (event) => {
      if (event.key !== 'ArrowDown' || event.isComposing) return;
      event.preventDefault();
      this.list.node.focus();
    });
  }

  clearSearch(): void {
    if (this.search.value === '') return;
    this.search.value = '';
    this.rewind();
  }

  private rewind(): void {
    this.toggledInSearch.clear();
    this.list.node.scrollTop = 0;
    this.list.pinned = undefined;
  }

  /** Shows new fields, or a new search. */
  filter(): void {
    this.matches = this.selection.tree.matching(this.search.value);
    this.update();
  }

  update(): void {
    const { tree } = this.selection;
    const chosen = this.selection.chosen();
    this.tallies = talliesOf(this.matches, chosen);
    this.visible = [];
    this.places = new Map();
    this.unfold(tree.roots);
    this.count.textContent = this.words.count(chosen.size, tree.leaves.size);
    this.empty.textContent = tree.leaves.size === 0 ? this.words.noFields : this.words.noMatch;
    this.list.node.hidden = this.visible.length === 0;
    this.empty.hidden = !this.list.node.hidden;
    this.activate(this.places.has(this.list.pinned!) ? this.list.pinned : this.visible[0]);
  }

  private unfold(nodes: readonly TreeNode[]): void {
    const shown = nodes.filter((node) => this.tallies.has(node));
    shown.forEach((node, at) => {
      this.visible.push(node);
      this.places.set(node, { place: at + 1, among: shown.length });
      if (this.isOpen(node)) this.unfold(node.children!);
    });
  }

  private get isSearching(): boolean {
    return this.search.value.trim() !== '';
  }

  private isOpen({ children, path }: TreeNode): boolean {
    if (!children) return false;
    if (this.isSearching) return !this.toggledInSearch.has(path);
    const startsOpen = this.selection.tree.leaves.size <= FEW_FIELDS;
    return this.toggled.has(path) ? !startsOpen : startsOpen;
  }

  private toggleOpen({ path, children }: TreeNode): void {
    const toggled = this.isSearching ? this.toggledInSearch : this.toggled;
    if (children) {
      if (toggled.has(path)) toggled.delete(path);
      else toggled.add(path);
    }
    this.update();
  }

  private toggleChosen(node: TreeNode): void {
    const { chosen, total } = this.tallies.get(node)!;
    const leaves = leavesOf(node).filter((leaf) => this.tallies.has(leaf));
    this.apply(chosen < total ? 'select' : 'deselect', leaves);
  }

  private apply(action: 'select' | 'deselect', leaves: readonly TreeNode[]): void {
    const before = this.selection.items.length;
    this.selection[action](leaves);
    if (this.selection.items.length !== before) this.onChange();
  }

  /** The focus stays on the tree, which points at its active row, since rows come and go as it scrolls. */
  private activate(node: TreeNode | undefined): void {
    this.list.pinned = node;
    this.list.show(this.visible);
    const id = this.list.nodeOf(node)?.id;
    if (id) this.list.node.setAttribute('aria-activedescendant', id);
    else this.list.node.removeAttribute('aria-activedescendant');
  }

  private onKey(event: KeyboardEvent): void {
    const node = this.list.pinned;
    if (!node || event.altKey || event.ctrlKey || event.metaKey) return;
    const at = this.visible.indexOf(node);
    const [inward, outward] =
      getComputedStyle(this.node).direction === 'rtl'
        ? ['ArrowLeft', 'ArrowRight']
        : ['ArrowRight', 'ArrowLeft'];
    let next = at + (STEPS[event.key] ?? 0);
    if (event.key === ' ' || event.key === 'Enter') this.toggleChosen(node);
    else if (event.key === (this.isOpen(node) ? outward : inward)) this.toggleOpen(node);
    else if (event.key === inward) next++;
    else if (event.key === outward) next = this.visible.indexOf(node.parent ?? node);
    else if (next === at) return;
    event.preventDefault();
    next = Math.max(0, Math.min(this.visible.length - 1, next));
    this.activate(this.visible[next]);
    this.list.reveal(next);
  }

  private rowFor(field: TreeNode): Row {
    const box = element('span', { class: 'box', part: 'checkbox' });
    const detail = element(
      'span',
      { class: 'note detail', 'aria-hidden': 'true' },
      !field.children && pathLabel(field.path),
    );
    const node = element(
      'div',
      {
        id: `field-${++this.lastId}`,
        class: 'field',
        part: 'field',
        role: 'treeitem',
        title: pathTooltip(field.path),
        'aria-level': field.level + 1,
      },
      element('span', { class: 'twisty', part: 'twisty' }),
      box,
      element('span', { class: 'name', dir: 'auto' }, field.name),
      field.isList && element('span', { class: 'tag', part: 'tag' }, this.words.list),
      detail,
    );
    node.style.setProperty('--_level', String(field.level));
    node.addEventListener('click', ({ target }) => {
      this.list.pinned = field;
      if (field.children && target !== box) this.toggleOpen(field);
      else this.toggleChosen(field);
    });
    const update = (): void => {
      const { chosen, total } = this.tallies.get(field)!;
      const { place, among } = this.places.get(field)!;
      const isMixed = chosen > 0 && chosen < total;
      node.ariaChecked = isMixed ? 'mixed' : String(chosen > 0);
      node.ariaExpanded = field.children ? String(this.isOpen(field)) : null;
      node.ariaPosInSet = String(place);
      node.ariaSetSize = String(among);
      node.classList.toggle('active', field === this.list.pinned);
      if (field.children) detail.textContent = chosen > 0 ? `${chosen}/${total}` : String(total);
    };
    return { node, update };
  }
}

function talliesOf(leaves: readonly TreeNode[], chosen: ReadonlySet<TreeNode>): Map<TreeNode, Tally> {
  const tallies = new Map<TreeNode, Tally>();
  for (const leaf of leaves) {
    for (let node: TreeNode | undefined = leaf; node; node = node.parent) {
      const tally = getOrAdd(tallies, node, () => ({ total: 0, chosen: 0 }));
      tally.total++;
      tally.chosen += Number(chosen.has(leaf));
    }
  }
  return tallies;
}
