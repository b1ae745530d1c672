import { execFileSync } from 'node:child_process';
import { beats, each } from '../targets.js';

const MODULES = { callbyname: 'callbyname', 'lodash/get': 'lodash/get.js' };

/** Times a statement in a process that has loaded nothing else. */
function timeOf(statement, flags) {
  const program = `const start = performance.now(); ${statement}; console.log(performance.now() - start);`;
  return {
    value: Number(execFileSync(process.execPath, [...flags, '--eval', program], { encoding: 'utf8' })),
  };
}

const WAYS = {
  import: (name) => timeOf(`await import('${name}')`, ['--input-type=module']),
  require: (name) => timeOf(`require('${name}')`, []),
  'require, as CommonJS': (name) => timeOf(`require('${name}')`, ['--no-experimental-require-module']),
};

export default Object.entries(WAYS).map(([way, load]) => ({
  name: `loading the core by ${way}`,
  unit: 'ms',
  rounds: 15,
  contenders: each(MODULES, load),
  targets: [beats('lodash/get')],
}));
