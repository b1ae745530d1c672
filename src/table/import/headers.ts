import { getOrAdd } from '../../basics/get-or-add.js';
import { pathOfName } from '../../path/path-of-name.js';
import { pathText } from '../../path/path-text.js';
import { type Segment, type Segments, WILDCARD } from '../../path/segment.js';
import { toPattern } from '../../path/to-segments.js';
import { groupedLabel } from '../../schema/model/field-groups.js';
import type { Model } from '../../schema/model/model.js';
import { childModels, membersOf, modelsAt } from '../../schema/model/model-at.js';
import { foldWord } from '../../text/fold-word.js';
import { columnIndex, columnLetter } from '../column-letters.js';
import { type ColumnMap, statedColumns } from './column-map.js';
import { missingMembers } from './missing-members.js';
import { namedFields } from './named-fields.js';

/** How many rows may stand above the header. */
export const MAX_TITLE_ROWS = 50;

/** How well a row would do as the header. */
export interface HeaderFit {
  /** How many places its cells name, and how many of its cells have text. */
  readonly matches: number;
  readonly filled: number;
  /** Whether it has every column that is required. */
  readonly isComplete: boolean;
  /** Whether it also is mostly names. */
  readonly isSure: boolean;
  /** Whether it also has a column for every field, so that no row could do better. */
  readonly isWhole: boolean;
}

/** Says which paths of a schema a header may mean. */
export interface HeaderMatcher {
  readonly root: Model;
  /** The header that `columns` gives for each path. */
  readonly statedHeaders: ReadonlyMap<string, string>;
  /** How many columns there are up to the last that `columns` names by its letter. */
  readonly letteredWidth: number;
  /** One path is a match, and more are an ambiguity. The empty path is a column to leave out. */
  match(header: string): Segments[];
  /** As `match`, unless `columns` names the column by its letter, as `$C`. */
  matchAt(index: number, header: string): Segments[];
  fit(cells: readonly string[]): HeaderFit;
}

export function headerMatcher(root: Model, columns: ColumnMap = {}): HeaderMatcher {
  const byColumnsOption = new Map<string, Segments[]>();
  const bySchemaName = new Map<string, Segments[]>();
  const byGroupedLabel = new Map<string, Segments[]>();
  const foldedMembers = new Map<Model, Map<string, string[]>>();
  const statedHeaders = new Map<string, string>();
  let letteredWidth = 0;
  for (const [header, path] of statedColumns(root, columns)) {
    addName(byColumnsOption, header, path);
    statedHeaders.set(pathText(path), header);
    if (/^\$[A-Z]{1,3}$/.test(header))
      letteredWidth = Math.max(letteredWidth, columnIndex(header.slice(1)) + 1);
  }
  const fields = namedFields(root.schema).filter(({ path }) => path !== '');
  for (const field of fields) {
    const path = toPattern(field.path);
    for (const name of [field.label, ...(field.meta.aliases ?? [])]) addName(bySchemaName, name, path);
    addPath(bySchemaName, `path ${fold(field.path)}`, path);
    const grouped = groupedLabel(field);
    if (grouped) addName(byGroupedLabel, grouped, path);
  }

  function matchAt(index: number, header: string): Segments[] {
    return byColumnsOption.get(`exact $${columnLetter(index)}`) ?? match(header);
  }

  function match(header: string): Segments[] {
    if (header.trim() === '') return [];
    const exact = `exact ${header.trim()}`;
    const folded = `folded ${fold(header)}`;
    const writtenPath = asPath(header.trim());
    // A record at the top takes any header, so it comes last.
    const isRecordKey = writtenPath && root.type === 'object' && !root.members().has(String(writtenPath[0]));
    return (
      byColumnsOption.get(exact) ??
      byColumnsOption.get(folded) ??
      (writtenPath && !isRecordKey ? [writtenPath] : undefined) ??
      bySchemaName.get(exact) ??
      bySchemaName.get(`path ${fold(header)}`) ??
      bySchemaName.get(folded) ??
      byGroupedLabel.get(exact) ??
      byGroupedLabel.get(folded) ??
      asNumbered(header) ??
      asLoosePath(header) ??
      (writtenPath ? [writtenPath] : asRecordKey(header))
    );
  }

  function fit(cells: readonly string[]): HeaderFit {
    const named = cells.flatMap((cell) => match(cell).slice(0, 1));
    const filled = cells.filter((cell) => cell.trim() !== '').length;
    const places = new Set(named.map(pathText));
    const matches = places.size + Math.max(0, named.filter((path) => path.length === 0).length - 1);
    const isComplete = missingMembers(root, named).length === 0;
    const isSure = isComplete && named.length * 2 > filled && named.length >= Math.min(2, fields.length);
    return { matches, filled, isComplete, isSure, isWhole: isSure && matches >= fields.length };
  }

  function asRecordKey(header: string): Segments[] {
    const takesAnyKey = root.type === 'object' && root.rest()?.type === 'leaf';
    return takesAnyKey && header !== '__proto__' ? [[header]] : [];
  }

  function asPath(header: string): Segments | undefined {
    const path = pathOfName(header);
    return path && modelsAt(root, path).length > 0 ? path : undefined;
  }

  /** "Sku 2", as `lists: 'columns'` numbers a header. */
  function asNumbered(header: string): Segments[] | undefined {
    const [, name, numbers] =
      /^(.*\D)[ _]([1-9]\d{0,8}(?:\.[1-9]\d{0,8})*)$/.exec(header.length > 500 ? '' : header.trim()) ?? [];
    const [path, other] = name === undefined ? [] : match(name);
    const indexes = numbers?.split('.') ?? [];
    if (!path || other || path.filter((key) => key === WILDCARD).length !== indexes.length) return undefined;
    return [path.map((key) => (key === WILDCARD ? Number(indexes.shift()) - 1 : key))];
  }

  /** A path with indexes or keys of its own, whose names are in another case or spacing. */
  function asLoosePath(header: string): Segments[] | undefined {
    const path: Segment[] = [];
    let models = [root];
    for (const typed of pathOfName(header.trim()) ?? []) {
      const folded = fold(String(typed));
      const names = new Set(models.flatMap((model) => membersByFoldedName(model).get(folded) ?? []));
      const key = names.size === 1 ? [...names][0]! : typed;
      models = models.flatMap((model) => childModels(model, key));
      path.push(key);
    }
    return path.length > 1 && models.length > 0 ? [path] : undefined;
  }

  function membersByFoldedName(model: Model): Map<string, string[]> {
    return getOrAdd(foldedMembers, model, () => {
      const byName = new Map<string, string[]>();
      for (const name of membersOf(model).keys()) getOrAdd(byName, fold(name), () => []).push(name);
      return byName;
    });
  }

  return { root, statedHeaders, letteredWidth, match, matchAt, fit };
}

function addName(table: Map<string, Segments[]>, name: string, path: Segments): void {
  addPath(table, `exact ${name.trim()}`, path);
  addPath(table, `folded ${fold(name)}`, path);
}

function addPath(table: Map<string, Segments[]>, key: string, path: Segments): void {
  const known = table.get(key) ?? [];
  if (!known.some((other) => pathText(other) === pathText(path))) table.set(key, [...known, path]);
}

/** Drops case, accents, spacing and punctuation. */
function fold(name: string): string {
  return (
    foldWord(name.normalize('NFKD').replace(/\p{Mn}/gu, '')).replace(/[\s_.\-*/[\]"\u200b\ufeff]/g, '') ||
    name
  );
}
