import assert from 'node:assert/strict';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { build } from 'esbuild';
import { ENTRIES, ROW, USES } from './uses.js';

/** With this, as on AWS Lambda, `require` cannot load ESM, and gets the CommonJS build. */
const NO_ESM_BY_REQUIRE = '--no-experimental-require-module';

const MOST_FILES = 890;

const requiring = (entry) => `const m = require('${entry}'), { z } = require('zod'); ${ROW}`;

async function bundled(project, contents) {
  const stdin = { contents, resolveDir: project.folder };
  const { outputFiles } = await build({ stdin, bundle: true, platform: 'browser', write: false });
  return outputFiles[0].text;
}

async function use(project, entry) {
  const printing = `(async () => console.log(String(${USES[entry]})))();`;
  const imported = `import * as m from '${entry}'; import { z } from 'zod'; ${ROW} ${printing}`;
  const required = requiring(entry) + printing;
  assert.equal(project.node('import.mjs', imported), '1', entry);
  assert.equal(project.node('require.cjs', required), '1', entry);
  assert.equal(project.node('require.cjs', required, [NO_ESM_BY_REQUIRE]), '1', entry);
  assert.equal(project.node('bundle.cjs', await bundled(project, imported)), '1', entry);
}

const BOTH_WAYS = `
  import * as imported from 'callbyname';
  import { required } from './required.cjs';
  const errorOf = ({ getOrThrow }) => { try { getOrThrow({}, 'a'); } catch (error) { return error; } };
  const generates = ({ accessor }, path) => accessor(path).get.name === 'generatedGet';
  class Subclass extends imported.PathError {}
  class Point { x = 1 }
  required.defineKind(Point, { kind: 'value' });
  imported.configure({ codegen: true });
  const before = generates(required, 'a');
  required.configure({ codegen: false });
  console.log(JSON.stringify({
    copies: new Set([imported.get, required.get]).size,
    instances: [errorOf(imported) instanceof required.PathError, errorOf(required) instanceof imported.PathError],
    others: [new Error() instanceof imported.PathError, errorOf(imported) instanceof Subclass],
    members: [imported, required].map(({ getAll }) => getAll(new Point(), '*').length),
    generates: [before, generates(imported, 'b')],
  }));`;

export default {
  'few files'(project) {
    project.install('zod');
    const folder = join(project.folder, 'node_modules/callbyname');
    const files = readdirSync(folder, { recursive: true, withFileTypes: true }).filter((file) =>
      file.isFile(),
    );
    assert.ok(files.length <= MOST_FILES, `The package installs as ${files.length} files.`);
  },

  'each file that the manual links to'(project) {
    project.install('zod');
    const folder = join(project.folder, 'node_modules/callbyname');
    const pages = readdirSync(folder, { recursive: true }).filter((file) => file.endsWith('.md'));
    const linked = pages.flatMap((page) => {
      const links = readFileSync(join(folder, page), 'utf8').match(/(?<=\]\()[\w./-]+(?=[)#])/g) ?? [];
      return links.map((link) => join(dirname(page), link));
    });
    assert.ok(linked.includes('examples/react/server.ts'));
    assert.deepEqual(
      [...new Set(linked)].filter((file) => !existsSync(join(folder, file))),
      [],
    );
  },

  async 'each entry point, by import, by require and in a bundle'(project) {
    project.install('zod');
    // React is an optional peer: every other entry point works without it.
    assert.equal(project.has('react'), false);
    for (const entry of ENTRIES) if (entry !== 'callbyname/react') await use(project, entry);
    project.install('react');
    await use(project, 'callbyname/react');
  },

  async 'one PathError, one configure and one defineKind, imported and required'(project) {
    project.install('zod');
    project.write('required.cjs', "exports.required = require('callbyname');");
    const expectOne = (printed, copies) =>
      assert.deepEqual(JSON.parse(printed), {
        copies,
        instances: [true, true],
        others: [false, false],
        members: [0, 0],
        generates: [true, false],
      });
    expectOne(project.node('both.mjs', BOTH_WAYS), 1);
    expectOne(project.node('both.mjs', BOTH_WAYS, [NO_ESM_BY_REQUIRE]), 2);
    expectOne(project.node('bundle.cjs', await bundled(project, BOTH_WAYS)), 1);
  },

  "under Jest's default settings, and its jsdom"(project) {
    project.install('zod', 'react', 'jest@30', 'jest-environment-jsdom@30');
    const tests = ENTRIES.map(
      (entry) => `test('${entry}', async () => { ${requiring(entry)} expect(${USES[entry]}).toBe(1); });`,
    );
    project.write('entries.test.js', tests.join('\n'));
    const passed = (...flags) => JSON.parse(project.run('npx', ['jest', '--json', ...flags])).numPassedTests;
    assert.equal(passed(), ENTRIES.length);
    assert.equal(passed('--env=jsdom', '--testNamePattern=^(?!.*xlsx)'), ENTRIES.length - 1);
    project.write('setup.js', /```cjs\n(.*?)```/s.exec(readFileSync('docs/install.md', 'utf8'))[1]);
    assert.equal(passed('--env=jsdom', '--setupFiles=./setup.js'), ENTRIES.length);
  },
};
