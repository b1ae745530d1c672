// The programs that suites/types.js compiles.

/** 200 different reads, each held to its exact type. */
export function manyReads() {
  const links = ['owner', 'items[0]', 'next', 'byName.x'];
  const lines = ["import { get } from 'callbyname';"];
  for (let n = 0; n < 8; n++) {
    const [a, b, c, d] = [1, 2, 3, 5].map((step) => `T${(n + step) % 8}`);
    lines.push(
      `interface T${n} { id${n}: number; label: string; at: Date; owner: ${a}; items: ${b}[]; next?: ${c}; byName: Record<string, ${d}> }`,
      `declare const t${n}: T${n};`,
    );
  }
  const reads = new Set();
  for (let seed = 1; reads.size < 200; ) {
    const random = (bound) => (seed = (seed * 48_271) % 2_147_483_647) % bound;
    const path = `${Array.from({ length: 1 + random(4) }, () => links[random(4)]).join('.')}.label`;
    if (path.split(/[.[]/).length <= 5)
      reads.add(`get(t${random(8)}, '${path}') satisfies string | undefined;`);
  }
  return [...lines, ...reads].join('\n');
}

const JSON_SCHEMA = "import type { JSONSchema7 } from 'json-schema';";

/** Types with too many paths to list. `near` and `far` lead to text. */
export const GENERIC_TARGETS = [
  {
    name: 'Rule',
    declaration: `interface Rule {
      id: string; not?: Rule; when?: Rule; then?: Rule; otherwise?: Rule; fallback?: Rule; parent?: Rule;
      each?: Rule | Rule[]; all?: Rule[]; any?: Rule[]; one?: Rule[];
      named?: Record<string, Rule>; byRole?: Record<string, Rule>; byRegion?: Record<string, Rule>;
    }`,
    near: 'id',
    far: 'not.all[0].named.x.id',
  },
  { name: 'JSONSchema7', declaration: JSON_SCHEMA, near: 'title', far: 'properties.a.anyOf[0].title' },
  { name: 'HTMLElement', declaration: '', near: 'id', far: 'parentElement.parentElement.style.color' },
];

export const oneRead = ({ name, declaration, near }) => `
  import { get } from 'callbyname';
  ${declaration}
  export const read = <T extends ${name}>(target: T): string | undefined => get(target, '${near}');`;

export const pathFunctions = ({ name, declaration, far }) => `
  import * as paths from 'callbyname';
  ${declaration}
  export function use<T extends ${name}>(target: T, text: string, listed: paths.Path<T>) {
    paths.get(target, '${far}', '') satisfies string;
    paths.get(target, text);
    paths.get(target, listed);
    paths.has(target, '${far}');
    paths.set(target, '${far}', text);
    paths.setIn(target, '${far}', text);
    paths.update(target, '${far}', (old) => old + text);
    paths.unset(target, '${far}');
    paths.invoke(target, '${far}.slice', 1) satisfies string;
    paths.getAll(target, '${far}') satisfies (string | undefined)[];
    paths.pick(target, ['${far}']);
    paths.omit(target, ['${far}']);
    paths.accessorsFor<T>()('${far}');
    [target].sort(paths.compareBy('${far}'));
  }`;

/** The kinds of call that a library of schema helpers makes: a schema and its data are both generic, and often optional. */
export const SCHEMA_HELPERS = `
  import { get, has, omit, set } from 'callbyname';
  ${JSON_SCHEMA}
  export const idOf = <S extends JSONSchema7>(schema: S, hash: string): string => get(schema, '$id', hash);
  export const memberOf = <S extends JSONSchema7>(schema: S, name: string) => get(schema, ['properties', name], {});
  export const itemRef = <S extends JSONSchema7>(schema: S): string | undefined => get(schema, ['items', '$ref']);
  export const limitOf = <S extends JSONSchema7>(schema?: S): number => get(schema, 'maxItems', -1);
  export const hasMembers = <S extends JSONSchema7>(schema?: S) => has(schema, 'properties');
  export const itemType = <S extends JSONSchema7>(schema?: S) => get(get(schema, 'items'), 'type');
  export const bare = <S extends JSONSchema7>(schema: S) => omit(schema, ['$ref', 'definitions']);
  export const retitle = <S extends JSONSchema7>(schema: S, name: string) => set(schema, ['properties', name, 'title'], name);
  export const dataAt = <T,>(data: T | T[] | undefined, key: string, index: number) => [get(data, key), get(data, [key]), get(data, [index])];`;
