// Builds each released commit from git history, and loads a build's entry points.
import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';

/** Oldest first. `peers` are the optional peers that the release needs and this repository lacks. */
export const RELEASES = [
  { version: '0.1', commit: 'e256378', peers: ['hucre'] },
  { version: '0.2', commit: 'ce77093', peers: [] },
];

const SOURCES = ['src', 'package.json', 'tsconfig.json'];
const manifestOf = (folder) => JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));

/** Installs what the release depends on in the versions that it locked. zod and React are the repository's own. */
function install(folder, { commit, peers }) {
  const lock = execFileSync('git', ['show', `${commit}:package-lock.json`], { maxBuffer: 1e8 });
  const { packages } = JSON.parse(lock);
  const { name, type, exports, dependencies } = manifestOf(folder);
  const pinned = [...Object.keys(dependencies), ...peers].map((dependency) => [
    dependency,
    packages[`node_modules/${dependency}`].version,
  ]);
  const manifest = { name, type, exports, dependencies: Object.fromEntries(pinned) };
  writeFileSync(join(folder, 'package.json'), JSON.stringify(manifest));
  execFileSync('npm', ['install', '--prefer-offline', '--no-audit', '--no-fund'], { cwd: folder });
}

/** Gives the folder of a release's package. It is built once, and kept. */
export function build(release) {
  const folder = resolve('.releases', release.version);
  const stamp = join(folder, `${release.commit}.built`);
  if (existsSync(stamp)) return folder;

  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });
  const archive = execFileSync('git', ['archive', release.commit, ...SOURCES], { maxBuffer: 1e8 });
  execFileSync('tar', ['-x', '-C', folder], { input: archive });
  install(folder, release);
  execFileSync(process.execPath, ['node_modules/typescript/bin/tsc', '-p', folder], { stdio: 'inherit' });
  writeFileSync(stamp, '');
  return folder;
}

/** The files of a package's entry points, by the names that a program imports. */
export function entryPointsOf(folder) {
  return Object.entries(manifestOf(folder).exports)
    .filter(([, conditions]) => conditions.default)
    .map(([entry, conditions]) => [`callbyname${entry.slice(1)}`, resolve(folder, conditions.default)]);
}

/** The exports of every entry point in one object. Where two share a name, the earlier entry point has it. */
export async function load(folder) {
  const library = {};
  for (const [, file] of entryPointsOf(folder).reverse()) {
    Object.assign(library, await import(pathToFileURL(file).href));
  }
  return library;
}
