/**
 * The picker's own words.
 *
 * @example
 * const words: Partial<PickerWords> = translations[language];
 *
 * @see `docs/languages.md`
 */
export interface PickerWords {
  fields: string;
  search: string;
  selectAll: string;
  selectNone: string;
  count: (selected: number, total: number) => string;
  noFields: string;
  noMatch: string;
  /** Marks a field or a group that holds several values. */
  list: string;
  columns: string;
  noColumns: string;
  unavailable: string;
  header: (path: string) => string;
  move: (header: string) => string;
  /** Names the button that moves a column one place up. Without it, `move` and an arrow do. */
  moveUp?: (header: string) => string;
  /** As `moveUp`. */
  moveDown?: (header: string) => string;
  moveHint: string;
  moved: (header: string, place: number, total: number) => string;
  remove: (header: string) => string;
  removed: (header: string) => string;
  preview: string;
  moreColumns: (count: number) => string;
  /** Says that the preview has only some of the rows. */
  firstRows?: (shown: number, total: number) => string;
  /** The same with `lists: 'rows'`, where the total is not known. */
  firstLines?: (shown: number) => string;
}

export type Words = Required<PickerWords>;

const ENGLISH: Words = {
  fields: 'Fields',
  search: 'Search fields',
  selectAll: 'Select all',
  selectNone: 'Select none',
  count: (selected, total) => `${selected} of ${total} selected`,
  noFields: 'There are no fields.',
  noMatch: 'No field matches.',
  list: 'list',
  columns: 'Columns',
  noColumns: 'Select fields to add them as columns.',
  unavailable: 'Not available',
  header: (path) => `Header of ${path}`,
  move: (header) => `Move ${header}`,
  moveUp: (header) => `Move ${header} up`,
  moveDown: (header) => `Move ${header} down`,
  moveHint: 'Reorder by drag or arrow keys',
  moved: (header, place, total) => `${header} is column ${place} of ${total}`,
  remove: (header) => `Remove ${header}`,
  removed: (header) => `${header} removed`,
  preview: 'Preview',
  moreColumns: (count) => `Not shown: ${count} more ${count === 1 ? 'column' : 'columns'}`,
  firstRows: (shown, total) => `First ${shown} of ${total} rows`,
  firstLines: (shown) => `First ${shown} rows only`,
};

/** The app's words, and English for the rest. A translation without the optional words stays in its language. */
export function wordsOf(given: Partial<PickerWords> = {}): Words {
  const { move } = given;
  const arrows = move && {
    moveUp: (header: string) => `${move(header)} ↑`,
    moveDown: (header: string) => `${move(header)} ↓`,
  };
  const figures = given.moreColumns && {
    firstRows: (shown: number, total: number) => `1–${shown} / ${total}`,
    firstLines: (shown: number) => `1–${shown} / …`,
  };
  const stated = Object.entries(given).filter(([, word]) => word !== undefined);
  return { ...ENGLISH, ...arrows, ...figures, ...Object.fromEntries(stated) };
}
