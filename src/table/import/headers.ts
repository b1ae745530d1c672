import { PathError, quote } from '../../path/path-error.js';
import { pathOfName } from '../../path/path-of-name.js';
import { pathText } from '../../path/path-text.js';
import { type Segment, WILDCARD } from '../../path/segment.js';
import { toPattern } from '../../path/to-segments.js';
import { MAX_BOUND_DEPTH } from '../../schema/bind/input-node.js';
import { type Field, fields } from '../../schema/model/fields.js';
import { isRequired, type Model } from '../../schema/model/model.js';
import { childModels, membersOf, modelsAt } from '../../schema/model/model-at.js';
import { requireRoute } from '../../schema/model/route.js';
import { foldWord } from '../../text/words.js';
import { columnLetter } from '../column-letters.js';

type Path = readonly Segment[];

/** `{ header: path }`, where `null` leaves a column out; or the columns that an export was given. */
export type ColumnMap =
  Readonly<Record<string, string | null>> | readonly { path: string; header?: string | undefined }[];

/** How many rows may stand above the header. */
export const MAX_TITLE_ROWS = 50;

/** Says which paths of a schema a header may mean. */
export class HeaderMatcher {
  private readonly mapped = new Map<string, Path[]>();
  private readonly named = new Map<string, Path[]>();
  private readonly fieldCount: number;

  constructor(
    readonly root: Model,
    columns: ColumnMap = {},
  ) {
    const pairs = Array.isArray(columns)
      ? columns.map(({ path, header }) => [header ?? path, path])
      : Object.entries(columns);
    for (const [header, text] of pairs as [string, string | null][]) {
      const path = text === null ? [] : toPattern(text);
      if (modelsAt(root, path).length === 0)
        requireRoute(root, undefined, path, `import ${quote(header)} to`);
      index(this.mapped, header, path);
    }
    const all = labelledFields(root).filter(({ path }) => path !== '');
    for (const { path, label, meta } of all)
      for (const name of [label, ...(meta.aliases ?? [])]) index(this.named, name, toPattern(path));
    for (const { path } of all) add(this.named, `path ${fold(path)}`, toPattern(path));
    this.fieldCount = all.length;
  }

  /** As `match`, unless `columns` names the column by its letter, as `$C`. */
  matchAt(index: number, header: string): Path[] {
    return this.mapped.get(`exact $${columnLetter(index)}`) ?? this.match(header);
  }

  /** One path is a match, and more are an ambiguity. The empty path is a column to leave out. */
  match(header: string): Path[] {
    const [exact, folded] = [`exact ${header.trim()}`, `folded ${fold(header)}`];
    if (header.trim() === '') return [];
    const written = this.written(header.trim());
    // A record at the top takes any header, so it comes last.
    const isOpen = written && this.root.type === 'object' && !this.root.members().has(String(written[0]));
    return (
      this.mapped.get(exact) ??
      this.mapped.get(folded) ??
      (written && !isOpen ? [written] : undefined) ??
      this.named.get(exact) ??
      this.named.get(`path ${fold(header)}`) ??
      this.named.get(folded) ??
      this.numbered(header) ??
      this.loose(header) ??
      (written
        ? [written]
        : this.root.type === 'object' && this.root.rest()?.type === 'leaf' && header !== '__proto__'
          ? [[header]]
          : [])
    );
  }

  /** How well a row would do as the header. */
  fit(cells: readonly string[]): { matches: number; isSure: boolean } {
    const paths = cells.flatMap((cell) => this.match(cell).slice(0, 1));
    const isMost = paths.length * 2 > cells.filter((cell) => cell.trim() !== '').length;
    return {
      matches: paths.length,
      isSure: isMost && paths.length >= Math.min(2, this.fieldCount) && this.missing(paths).length === 0,
    };
  }

  /** The members that every row would lack, given columns for these paths. */
  missing(paths: readonly Path[], model = this.root, at: Path = []): Path[] {
    const depth = at.length;
    if (paths.some((path) => path.length === depth && depth > 0)) return [];
    const below = (key: Segment, child: Model): Path[] =>
      this.missing(
        paths.filter(
          (path) =>
            path.length > depth &&
            (key === WILDCARD || path[depth] === WILDCARD || String(path[depth]) === String(key)),
        ),
        child,
        [...at, key],
      );
    if ((paths.length === 0 && !isRequired(model)) || depth > MAX_BOUND_DEPTH) return [];
    if (model.type === 'object') return [...model.members()].flatMap(([key, member]) => below(key, member));
    if (model.type === 'list' && model.positions().length > 0)
      return model.positions().flatMap((position, key) => below(key, position));
    if (model.type === 'list') return paths.length > 0 && model.rest() ? below(WILDCARD, model.rest()!) : [];
    const tag = model.type === 'union' ? model.tag() : undefined;
    return tag ? below(tag.key, tag.model) : paths.length === 0 ? [at] : [];
  }

  private written(header: string): Path | undefined {
    const path = pathOfName(header);
    return path && modelsAt(this.root, path).length > 0 ? path : undefined;
  }

  /** "Sku 2", as `lists: 'columns'` numbers a header. */
  private numbered(header: string): Path[] | undefined {
    const [, name, numbers] =
      /^(.*\D)[ _]([1-9]\d{0,8}(?:\.[1-9]\d{0,8})*)$/.exec(header.length > 500 ? '' : header.trim()) ?? [];
    const [path, other] = name === undefined ? [] : this.match(name);
    const indexes = numbers?.split('.') ?? [];
    if (!path || other || path.filter((key) => key === WILDCARD).length !== indexes.length) return undefined;
    return [path.map((key) => (key === WILDCARD ? Number(indexes.shift()) - 1 : key))];
  }

  /** A path with indexes or keys of its own, whose names are in another case or spacing. */
  private loose(header: string): Path[] | undefined {
    const path: Segment[] = [];
    let models = [this.root];
    for (const typed of pathOfName(header.trim()) ?? []) {
      const names = new Set(
        models
          .flatMap((model) => [...membersOf(model).keys()])
          .filter((name) => fold(name) === fold(String(typed))),
      );
      const key = names.size === 1 ? [...names][0]! : typed;
      models = models.flatMap((model) => childModels(model, key));
      path.push(key);
    }
    return path.length > 1 && models.length > 0 ? [path] : undefined;
  }
}

/** Types that all refer to each other have too many fields to list. Their deeper ones still match by path. */
function labelledFields({ schema }: Model): Field[] {
  try {
    return fields(schema);
  } catch (error) {
    if (!(error instanceof PathError)) throw error;
    return fields(schema, { maxDepth: 2 });
  }
}

function index(table: Map<string, Path[]>, name: string, path: Path): void {
  add(table, `exact ${name.trim()}`, path);
  add(table, `folded ${fold(name)}`, path);
}

function add(table: Map<string, Path[]>, key: string, path: Path): void {
  const known = table.get(key) ?? [];
  if (!known.some((other) => pathText(other) === pathText(path))) table.set(key, [...known, path]);
}

function fold(name: string): string {
  return (
    foldWord(name.normalize('NFKD').replace(/\p{Mn}/gu, '')).replace(/[\s_.\-*/[\]"\u200b\ufeff]/g, '') ||
    name
  );
}
