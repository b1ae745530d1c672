// Each row under "Differences" on the three pages is run here as it is written, on the peer and on this package.
import { readFileSync } from 'node:fs';
import { compileFunction } from 'node:vm';
import * as core from 'callbyname';
import { flatten, unflatten } from 'callbyname/reflect';
import * as dotProp from 'dot-prop';
import lodash from 'lodash';
import fp from 'lodash/fp.js';
import objectPath from 'object-path';
import { afterEach, describe, expect, test } from 'vitest';

const ours = { ...core, flatten, unflatten };

/** Each peer's functions, under our names. */
const PEERS = {
  lodash: {
    ...lodash.pick(lodash, ['get', 'set', 'has', 'unset', 'invoke', 'pick', 'omit']),
    parsePath: lodash.toPath,
    setIn: (target, path, value) => fp.set(path, value, target),
    compareBy:
      ({ path, descending }) =>
      (a, b) =>
        lodash.orderBy([a, b], [path], [descending ? 'desc' : 'asc'])[0] === a ? -1 : 1,
  },
  'dot-prop': {
    get: dotProp.getProperty,
    set: dotProp.setProperty,
    has: dotProp.hasProperty,
    unset: dotProp.deleteProperty,
    parsePath: dotProp.parsePath,
    formatPath: dotProp.stringifyPath,
    flatten: (target) => Object.fromEntries(dotProp.deepKeys(target).map((key) => [key, true])),
    unflatten: dotProp.unflatten,
  },
  'object-path': { get: objectPath.get, set: objectPath.set, has: objectPath.has, unset: objectPath.del },
};

function differencesFrom(peer) {
  const [, section] = readFileSync(`docs/from-${peer}.md`, 'utf8').split('\n## Differences\n');
  const lines = section.split('\n').filter((line) => line.startsWith('| ') && !line.startsWith('| call |'));
  return lines.map((line) => {
    const [call, theirs, mine, advice] = line.slice(2, -2).split(' | ');
    return { call: call.slice(1, -1), theirs, mine, rewrite: /Write `([^`]+)`/.exec(advice)?.[1] };
  });
}

function evaluate(code, functions = {}) {
  return compileFunction(`return (${code});`, Object.keys(functions))(...Object.values(functions));
}

/** What a call gives, what it leaves of its target, or what it throws. */
function outcomeOf(call, functions) {
  let target;
  const watched = lodash.mapValues(functions, (run) => (...args) => {
    target = args[0];
    return run(...args);
  });
  try {
    const gives = evaluate(call, watched);
    return { gives, leaves: target };
  } catch (error) {
    return { throws: error.code ?? error.name };
  }
}

function expectCell(outcome, cell) {
  const [, verb = 'gives', code] = /^(?:(throws|leaves) )?`([^`]+)`$/.exec(cell);
  const expected = verb === 'throws' ? code : evaluate(code);
  expect(lodash.pick(outcome, [verb, 'throws'])).toStrictEqual({ [verb]: expected });
}

// One row shows lodash writing onto this function.
afterEach(() => Reflect.deleteProperty(Reflect.get(Object.prototype, 'valueOf'), 'a'));

describe.each(Object.entries(PEERS))('differences from %s', (peer, functions) => {
  test.each(differencesFrom(peer))('$call', ({ call, theirs, mine, rewrite }) => {
    expect(mine).not.toBe(theirs);
    expectCell(outcomeOf(call, functions), theirs);
    expectCell(outcomeOf(call, ours), mine);
    if (rewrite) expectCell(outcomeOf(rewrite, ours), theirs);
  });
});

describe('counterparts', () => {
  const { accessor, formatPath, get, invoke, set, unsetAll, update } = core;
  const shop = () => ({ name: 'Nook', tags: ['new', 'eco'], hours: { 'mon.am': 9 }, total: () => 3 });
  const paths = ['name', 'tags[1]', 'owner'];

  test.each([
    ['at', (o) => lodash.at(o, paths), (o) => paths.map((path) => get(o, path))],
    ['property', lodash.property('tags[0]'), accessor('tags[0]').get],
    ['result', (o) => lodash.result(o, 'total'), (o) => invoke(o, 'total')],
    [
      'a stored path with a backslash',
      (o) => dotProp.getProperty(o, 'hours.mon\\.am'),
      (o) => get(o, formatPath(dotProp.parsePath('hours.mon\\.am'))),
    ],
    [
      'coalesce',
      (o) => objectPath.coalesce(o, ['owner', 'name'], 'none'),
      (o) => get(o, 'owner', get(o, 'name', 'none')),
    ],
  ])('%s gives the same', (_, theirs, mine) => {
    expect(mine(shop())).toStrictEqual(theirs(shop()));
  });

  describe.each(['tags', 'staff.names'])('at %s', (path) => {
    test.each([
      ['setWith', (o) => lodash.setWith(o, `${path}.7`, 1, Object), (o) => set(o, `${path}["7"]`, 1)],
      ['ensureExists', (o) => objectPath.ensureExists(o, path, 1), (o) => update(o, path, (old = 1) => old)],
      ['push', (o) => objectPath.push(o, path, 1), (o) => update(o, path, (list = []) => [...list, 1])],
      [
        'insert',
        (o) => objectPath.insert(o, path, 1, 1),
        (o) => update(o, path, (list = []) => list.toSpliced(1, 0, 1)),
      ],
      ['empty', (o) => objectPath.empty(o, path), (o) => unsetAll(o, `${path}.*`)],
    ])('%s leaves the same', (_, theirs, mine) => {
      const [first, second] = [{ tags: ['new', 'eco'] }, { tags: ['new', 'eco'] }];
      theirs(first);
      mine(second);
      expect(second).toStrictEqual(first);
    });
  });
});
