import { readdirSync, readFileSync } from 'node:fs';
import { posix } from 'node:path';
import ts from 'typescript-5';
import { describe, expect, test } from 'vitest';

const page = readFileSync('docs/architecture.md', 'utf8');
const namesIn = (cell) => Array.from(cell.matchAll(/`([\w-]+)\/`/g), ([, name]) => name);

// The table of rooms, from the top down.
const rooms = Array.from(page.matchAll(/^\| `(\w+)\/`([^|]*)\|[^|]*\|([^|]*)\|([^|]*)\|$/gm), (row) => ({
  room: row[1],
  subfolders: namesIn(row[2]),
  builtOn: namesIn(row[3]),
  packages: row[4].match(/[\w-]+/g) ?? [],
}));
/** The formats and views. Nothing imports one of them, unless the table says that it is built on it. */
const SIDE_BY_SIDE = ['form', 'react', 'table', 'xlsx', 'picker', 'xml', 'compat', 'locales'];

const files = readdirSync('src', { recursive: true })
  .map((file) => file.replaceAll('\\', '/'))
  .filter((file) => file.endsWith('.ts'));

/** For each file, the files and the packages that it imports, for types alone too. */
const imports = new Map(
  files.map((file) => {
    const sources = ts
      .preProcessFile(readFileSync(`src/${file}`, 'utf8'))
      .importedFiles.map(({ fileName }) => fileName);
    const local = sources.filter((source) => source.startsWith('.'));
    return [
      file,
      {
        files: local.map((source) => posix.join(posix.dirname(file), source).replace(/\.js$/, '.ts')),
        packages: sources.filter((source) => !local.includes(source)).map((source) => source.split('/')[0]),
      },
    ];
  }),
);

const roomOf = (file) => file.split('/')[0];
const subfolderOf = (file) => file.split('/').slice(1, -1).join('/');
const edgesFrom = (room) =>
  files
    .filter((file) => roomOf(file) === room)
    .flatMap((from) => imports.get(from).files.map((to) => ({ from, to })));

function reachableFrom(file, found = new Set()) {
  for (const next of imports.get(file).files) {
    if (found.has(next)) continue;
    found.add(next);
    reachableFrom(next, found);
  }
  return found;
}

test('the architecture page lists every folder', () => {
  const listed = rooms.flatMap(({ room, subfolders }) => [
    room,
    ...subfolders.map((name) => `${room}/${name}`),
  ]);
  expect(new Set(files.map((file) => posix.dirname(file)))).toEqual(new Set(['.', ...listed]));
});

describe.each(rooms)('$room', ({ room, subfolders, builtOn, packages }) => {
  test('imports only from the rooms above it, and never sideways', () => {
    const above = rooms
      .slice(
        0,
        rooms.findIndex((row) => row.room === room),
      )
      .map((row) => row.room);
    const allowed = [room, ...above.filter((name) => !SIDE_BY_SIDE.includes(name) || builtOn.includes(name))];
    expect(edgesFrom(room).filter(({ to }) => !allowed.includes(roomOf(to)))).toEqual([]);
  });

  test('has subfolders that import only from those before them', () => {
    const rank = (file) => subfolders.indexOf(subfolderOf(file));
    const within = edgesFrom(room).filter(
      ({ from, to }) => roomOf(to) === room && from !== `${room}/index.ts`,
    );
    expect(within.filter(({ from, to }) => rank(to) > rank(from))).toEqual([]);
  });

  test('imports the packages that are listed for it', () => {
    const used = files.filter((file) => roomOf(file) === room).flatMap((file) => imports.get(file).packages);
    expect(new Set(used)).toEqual(new Set(packages));
  });
});

test('there are no circles, not even of types', () => {
  expect(files.filter((file) => reachableFrom(file).has(file))).toEqual([]);
});

test('the entry callbyname imports no package', () => {
  expect([...reachableFrom('index.ts')].filter((file) => imports.get(file).packages.length > 0)).toEqual([]);
});
