// Each operation on one path, in each way that a path can be run.
import fc from 'fast-check';
import { heat, withCodegen } from '../inputs/engines.js';
import { afterCopy, afterWrite } from '../inputs/observe.js';
import { fresh, make, oneOf, pathInto, plainValue, someOf, subjectWith } from '../inputs/subjects.js';

const reads = (call) => (library, input, path) => call(library, make(input), path, fresh(input.value));
const writes = (call) => (library, input, path) =>
  afterWrite(make(input), (target) => call(library, target, path, fresh(input.value)));
const copies = (call) => (library, input, path) =>
  afterCopy(input, (source) => call(library, source, path, fresh(input.value)));

const OF_FIRST_RELEASE = {
  get: reads(({ get }, target, path) => get(target, path)),
  'get with a fallback': reads(({ get }, target, path, value) => get(target, path, value)),
  getOrThrow: reads(({ getOrThrow }, target, path) => getOrThrow(target, path)),
  has: reads(({ has }, target, path) => has(target, path)),
  invoke: writes(({ invoke }, target, path) => invoke(target, path, 1)),
  set: writes(({ set }, target, path, value) => set(target, path, value)),
  update: writes(({ update }, target, path, value) => update(target, path, (old) => [old, value])),
  unset: writes(({ unset }, target, path) => unset(target, path)),
  setIn: copies(({ setIn }, source, path, value) => setIn(source, path, value)),
};
const OF_SECOND_RELEASE = {
  updateIn: copies(({ updateIn }, source, path, value) => updateIn(source, path, (old) => [old, value])),
  unsetIn: copies(({ unsetIn }, source, path) => unsetIn(source, path)),
};

const ENGINES = {
  cold: (library, { path }, run) => withCodegen(library, true, () => run(path)),
  'list of steps': ({ parsePath }, { path }, run) => run(parsePath(path)),
  generated: (library, { path }, run) => runHot(library, { codegen: true, path }, run),
  closures: (library, { path }, run) => runHot(library, { codegen: false, path }, run),
};

function runHot(library, { codegen, path }, run) {
  return withCodegen(library, codegen, () => {
    if (isOnePath(library, path)) heat(() => library.get({}, path));
    return run(path);
  });
}

function isOnePath({ get }, path) {
  try {
    get({}, path);
    return true;
  } catch {
    return false;
  }
}

const input = subjectWith((subject) => ({
  path: pathInto(subject),
  value: plainValue,
  engine: oneOf(...Object.keys(ENGINES)),
}));

const scenariosOf = (operations, since) =>
  Object.entries(operations).map(([name, operation]) => ({
    name,
    since,
    input,
    runs: 1200,
    run: (library, call) => ENGINES[call.engine](library, call, (path) => operation(library, call, path)),
  }));

const inSomeCase = (subject) =>
  fc.tuple(pathInto(subject), fc.boolean()).map(([path, isUpper]) => (isUpper ? path.toUpperCase() : path));

const OF_ACCESSOR = {
  get: reads((made, target) => [made.path, made.get(target)]),
  has: reads((made, target) => made.has(target)),
  invoke: writes((made, target) => made.invoke(target, 1)),
  set: writes((made, target, _, value) => made.set(target, value)),
  setIn: copies((made, source, _, value) => made.setIn(source, value)),
};
const MAKERS = {
  accessor: ({ accessor }, { path, options }) => accessor(path, options),
  accessorsFor: ({ accessorsFor }, { path, options }) => accessorsFor()(path, options),
  selector: ({ accessor, parsePath }, { path, options }) =>
    accessor((target) => parsePath(path).reduce((value, key) => value[key], target), options),
};

const ofAccessor = Object.entries(OF_ACCESSOR).map(([name, operation]) => ({
  name: `accessor.${name}`,
  input: subjectWith((subject) => ({
    path: fc.oneof(pathInto(subject), inSomeCase(subject)),
    value: plainValue,
    options: someOf({ ignoreCase: fc.boolean() }),
    codegen: fc.boolean(),
    maker: oneOf(...Object.keys(MAKERS)),
  })),
  runs: 1000,
  run: (library, call) =>
    withCodegen(library, call.codegen, () => operation(MAKERS[call.maker](library, call), call)),
}));

const callByName = {
  name: 'callByName',
  input: subjectWith((subject) => ({
    path: inSomeCase(subject),
    callType: oneOf('get', 'set', 'let', 'method'),
    engine: oneOf(...Object.keys(ENGINES)),
  })),
  runs: 1500,
  run(library, call) {
    const args = call.callType === 'get' ? [] : [1];
    const write = (path) =>
      afterWrite(make(call), (target) => library.callByName(target, path, call.callType, ...args));
    return ENGINES[call.engine](library, call, write);
  },
};

export default [
  ...scenariosOf(OF_FIRST_RELEASE, '0.1'),
  ...scenariosOf(OF_SECOND_RELEASE, '0.2'),
  ...ofAccessor,
  callByName,
];
