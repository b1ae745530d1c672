// Installs the packed tarball outside the checkout, and uses it in each way that people do.
// Usage: node test/package/check-tarball.js [<words that a check's name must hold>]
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import loading from './tarball/loading.js';
import neighbours from './tarball/neighbours.js';
import { Project } from './tarball/project.js';
import types from './tarball/types.js';

const filter = process.argv.slice(2).join(' ');
const folder = mkdtempSync(join(tmpdir(), 'callbyname-'));

try {
  const packed = execFileSync('npm', ['pack', '--silent', '--pack-destination', folder], {
    encoding: 'utf8',
  });
  const tarball = join(folder, packed.trim());
  for (const [name, check] of Object.entries({ ...loading, ...types, ...neighbours })) {
    if (!name.includes(filter)) continue;
    await check(new Project(mkdtempSync(join(folder, 'project-')), tarball));
    console.log(`ok ${name}`);
  }
} finally {
  rmSync(folder, { recursive: true });
}
