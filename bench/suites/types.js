// The compiler's work on typed programs, as its count of type instantiations.
import { spawnSync } from 'node:child_process';
import { mkdirSync, writeFileSync } from 'node:fs';
import { each } from '../targets.js';
import { GENERIC_TARGETS, manyReads, oneRead, pathFunctions, SCHEMA_HELPERS } from '../typed-programs.js';

const COMPILERS = { 'TypeScript 7': 'typescript', 'TypeScript 5.9': 'typescript-5' };
const FLAGS = '--noEmit --strict --skipLibCheck --module nodenext --target es2023 --extendedDiagnostics';
const FOLDER = 'node_modules/.cache/callbyname';
const SECONDS_ALLOWED = '60';

/** A program that does not finish counts as the largest number, and so as a miss. */
function instantiations(program, compiler) {
  mkdirSync(FOLDER, { recursive: true });
  const file = `${FOLDER}/typed.mts`;
  writeFileSync(file, program.replaceAll("from 'callbyname'", "from '../../../dist/index.js'"));
  const ownFlags =
    compiler === 'typescript' ? ['--ignoreConfig', '--singleThreaded'] : ['--types', 'json-schema'];
  const tsc = [process.execPath, `node_modules/${compiler}/bin/tsc`, ...FLAGS.split(' '), ...ownFlags, file];
  // `timeout` ends the child process of TypeScript 7 too.
  const { status, signal, stdout, error } = spawnSync('timeout', ['-s', 'KILL', SECONDS_ALLOWED, ...tsc], {
    encoding: 'utf8',
  });
  if (error) throw error;
  if (signal) return { value: Number.MAX_SAFE_INTEGER };
  if (status !== 0) throw new Error(`A typed program was refused:\n${stdout}`);
  return { value: Number(/Instantiations:\s+(\d+)/.exec(stdout)[1]) };
}

const workload = (name, program, limit) => ({
  name,
  unit: 'instantiations',
  rounds: 1,
  contenders: each(COMPILERS, (compiler) => instantiations(program, compiler)),
  targets: Object.keys(COMPILERS).map((compiler) => ({
    label: `at most ${limit} under ${compiler}`,
    isMet: (_, values) => values[compiler] <= limit,
  })),
});

export default [
  workload('200 typed reads over 8 recursive interfaces', manyReads(), 50_000),
  ...GENERIC_TARGETS.flatMap((target) => [
    workload(`one read on a generic ${target.name}`, oneRead(target), 10_000),
    workload(`each path function on a generic ${target.name}`, pathFunctions(target), 50_000),
  ]),
  workload('generic helpers over JSON Schema, as in @rjsf/utils', SCHEMA_HELPERS, 50_000),
];
