// Installs the packed tarball outside the checkout, and uses each entry point as a user would.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { build } from 'esbuild';
import { samples } from '../support/samples.js';

const USES = {
  callbyname: "m.get({ a: [1] }, 'a[0]')",
  'callbyname/reflect': 'm.diff({}, { a: 1 }).length',
  'callbyname/schema': "m.bind(Row, { n: '1' }).data.n",
  'callbyname/classes': 'm.schemaOf(class {}, { n: z.int() }).parse({ n: 1 }).n',
  'callbyname/form': "m.createForm(Row, { values: { n: 1 } }).get('n')",
  'callbyname/react': 'm.useStatus.length',
  'callbyname/table': 'm.fromCsv(m.toCsv([{ n: 1 }]), Row).rows[0].n',
  'callbyname/picker': 'm.defineColumnPicker() ?? 1',
  'callbyname/xlsx': '(await m.fromXlsx(await m.toXlsx([{ n: 1 }]), Row)).rows[0].n',
  'callbyname/xml': 'm.fromXml(m.toXml({ n: 1 }, Row), Row).data.n',
};

const { name, version, devDependencies } = JSON.parse(readFileSync('package.json', 'utf8'));
const folder = mkdtempSync(join(tmpdir(), 'callbyname-'));
const run = (command, args, cwd = folder) =>
  execFileSync(command, args, { cwd, encoding: 'utf8', stdio: ['ignore', 'pipe', 'inherit'] });
const install = (...packages) =>
  run('npm', ['install', '--prefer-offline', '--no-audit', '--silent', ...packages]);
const pinned = (peer) => `${peer}@${devDependencies[peer]}`;

async function use(entry) {
  const body = `const Row = z.object({ n: z.int() }); (async () => console.log(String(${USES[entry]})))();`;
  const contents = `import * as m from '${entry}'; import { z } from 'zod'; ${body}`;
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: folder },
    bundle: true,
    platform: 'browser',
    write: false,
  });
  const programs = {
    'import.mjs': contents,
    'require.cjs': `const m = require('${entry}'), { z } = require('zod'); ${body}`,
    'bundle.cjs': outputFiles[0].text,
  };
  for (const [file, text] of Object.entries(programs)) {
    writeFileSync(join(folder, file), text);
    assert.equal(run(process.execPath, [file]), '1\n', `${entry} by ${file}`);
  }
  console.log(`ok ${entry}`);
}

function compile(entries) {
  const typed = samples.filter(({ language }) => language === 'ts').map(({ code }) => code);
  const sources = [...typed, entries.map((entry, at) => `export * as e${at} from '${entry}';`).join('\n')];
  const files = sources.map((source, at) => {
    writeFileSync(join(folder, `${at}.mts`), source);
    return `${at}.mts`;
  });
  for (const compiler of ['typescript-5', 'typescript']) {
    const compilerOptions = { strict: true, noEmit: true, module: 'nodenext', target: 'es2022', types: [] };
    writeFileSync(join(folder, 'tsconfig.json'), JSON.stringify({ compilerOptions, files }));
    execFileSync(process.execPath, [resolve(`node_modules/${compiler}/bin/tsc`)], {
      cwd: folder,
      stdio: 'inherit',
    });
    console.log(`ok ${compiler}`);
  }
}

try {
  run('npm', ['pack', '--silent', '--pack-destination', folder], '.');
  writeFileSync(join(folder, 'package.json'), '{}');
  install(`./${name}-${version}.tgz`, pinned('zod'));
  // React is an optional peer: every other entry point works without it.
  assert.equal(existsSync(join(folder, 'node_modules/react')), false);
  for (const entry of Object.keys(USES)) if (entry !== 'callbyname/react') await use(entry);
  install(pinned('react'), pinned('@types/react'));
  await use('callbyname/react');
  compile(Object.keys(USES));
} finally {
  rmSync(folder, { recursive: true });
}
