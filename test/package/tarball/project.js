import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

const { devDependencies } = JSON.parse(readFileSync('package.json', 'utf8'));

/** A user's project, in a folder of its own. */
export class Project {
  constructor(folder, tarball) {
    this.folder = folder;
    this.tarball = tarball;
    this.write('package.json', '{}');
  }

  /** Installs the tarball and these packages. One that this repository uses comes in the same version. */
  install(...packages) {
    const pinned = packages.map((name) =>
      name in devDependencies ? `${name}@${devDependencies[name]}` : name,
    );
    this.run('npm', ['install', '--prefer-offline', '--no-audit', '--no-fund', this.tarball, ...pinned]);
  }

  has(name) {
    return existsSync(join(this.folder, 'node_modules', name));
  }

  write(file, text) {
    writeFileSync(join(this.folder, file), text);
  }

  /** Gives what a command printed, and throws with all of its output if it fails. */
  run(command, args) {
    const { status, stdout, stderr } = spawnSync(command, args, { cwd: this.folder, encoding: 'utf8' });
    if (status !== 0) throw new Error(`${command} ${args.join(' ')} failed:\n${stdout}${stderr}`);
    return stdout.trim();
  }

  node(file, text, flags = []) {
    this.write(file, text);
    return this.run(process.execPath, [...flags, file]);
  }
}
